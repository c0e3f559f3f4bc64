import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { ok } from '../../../../core/result.ts';
import { withPort } from '../../../../electron/devices/serial/ports.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { ef01Module } from './ef01-module.ts';
import { hasPseudoTerminals } from './emulator.ts';
import { acquire, finger, setUp } from './rig.ts';
import { sfmModule } from './sfm-module.ts';

describe.skipIf(!hasPseudoTerminals)('discovery', () => {
  it('names an EF01 module in its own words, less any control characters', async () => {
    const product = { model: 'R503\x1e', serialNumber: '20240117', width: 192, height: 192 };
    const { find, path } = await setUp(ef01Module([], { product }));
    expect((await find()).info).toEqual({
      id: `ef01:${path}`,
      kind: 'ef01',
      takes: 'fingers',
      equipment: { make: '?', model: 'R503', serialNumber: '20240117' },
    });
  });

  it('names an SFM module', async () => {
    const { find } = await setUp(sfmModule([], { serialNumber: 4711 }));
    expect((await find()).info).toMatchObject({
      kind: 'suprema-sfm',
      equipment: { make: 'Suprema', model: 'SFM', serialNumber: '4711' },
    });
  });

  it('goes on probing other baud rates without holding discovery up', async () => {
    const { driver, find } = await setUp(ef01Module([finger(1)], { baudRate: 9600 }), { discovery: 10 });
    expect(await driver.discover()).toEqual(ok([]));
    expect((await acquire(await vi.waitUntil(find, { timeout: 30_000 }))).ok).toBe(true);
  });

  it('writes nothing to a port that the settings do not name', async () => {
    const { driver, ports, plug, path } = await setUp(ef01Module([]));
    const stranger = await plug(ef01Module([]), `${path}-2`);
    expect(valueOf(await driver.discover())).toHaveLength(1);
    ports.pop();
    expect(await driver.discover()).toEqual(ok([]));
    expect(stranger.heard).toEqual([]);
  });

  it.each([57_600, 115_200])('probes once a device that only echoes at %i baud', async (baudRate) => {
    const { driver, emulator } = await setUp({ baudRate, hear: (bytes) => [bytes] }, { probe: 40 });
    expect(errorOf(await driver.discover()).code).toBe('serial.no-reader');
    expect(emulator.heard.splice(0)).not.toEqual([]);
    expect(errorOf(await driver.discover()).code).toBe('serial.no-reader');
    expect(emulator.heard).toEqual([]);
  });

  it('probes afresh when another module takes the port, and retires the old scanner', async () => {
    const { emulator, find, plug } = await setUp(ef01Module([]));
    const old = await find();
    await emulator.unplug();
    const newcomer = await plug(sfmModule([]));
    expect(errorOf(await acquire(old)).code).toBe('device.disconnected');
    expect(newcomer.heard).toEqual([]);
    expect((await find()).info.kind).toBe('suprema-sfm');
  });

  it('leaves a file alone, and still finds the reader on the next port', async () => {
    const { driver, ports, path } = await setUp(ef01Module([]));
    writeFileSync(`${path}.txt`, 'notes');
    ports.unshift(`${path}.txt`);
    expect(valueOf(await driver.discover())).toHaveLength(1);
    expect(readFileSync(`${path}.txt`, 'utf8')).toBe('notes');
  });

  it('says that a port is in use, and finds the reader once it is free', async () => {
    const { driver, find, path } = await setUp(ef01Module([]));
    expect(errorOf(valueOf(await withPort(path, 9600, () => driver.discover()))).code).toBe('serial.busy');
    expect((await find()).info.kind).toBe('ef01');
  });

  it('says that a module has a password', async () => {
    const { driver } = await setUp(ef01Module([], { hasPassword: true }));
    expect(errorOf(await driver.discover()).code).toBe('serial.locked');
  });

  it('disturbs no acquisition, but closing ends it', async () => {
    const { driver, find } = await setUp(ef01Module([]));
    const scanner = await find();
    const acquiring = acquire(scanner);
    expect(await find()).toBe(scanner);
    expect(errorOf(await acquire(scanner)).code).toBe('serial.busy');
    await driver.close();
    expect(errorOf(await acquiring).code).toBe('device.cancelled');
  });
});
