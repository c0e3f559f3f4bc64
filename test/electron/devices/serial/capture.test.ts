import { describe, expect, it, vi } from 'vitest';
import type { GreyImage } from '../../../../core/imaging/image.ts';
import type { Scanner } from '../../../../electron/devices/scanner.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { ef01Module } from './ef01-module.ts';
import { hasPseudoTerminals } from './emulator.ts';
import { acquire, finger, hex, setUp } from './rig.ts';
import { sfmModule } from './sfm-module.ts';

const PATIENTLY = { timeout: 30_000, interval: 2 };
const wholeSfm = (fingers: GreyImage[]) => sfmModule(fingers, { chunks: false });

/** As text, which is far quicker to compare than an array. */
const asText = ({ width, height, pixels }: GreyImage) =>
  `${width} x ${height} ${Buffer.from(pixels).toString('hex')}`;
const captureFrom = async (scanner: Scanner) => asText(valueOf(await acquire(scanner)).image);

describe.skipIf(!hasPseudoTerminals)('capture over a pseudo-terminal', () => {
  describe.each([
    ['EF01', (fingers: GreyImage[]) => ef01Module(fingers)],
    ['SFM in chunks', (fingers: GreyImage[]) => sfmModule(fingers)],
    ['SFM whole', wholeSfm],
  ])('%s', (_, moduleWith) => {
    it('gives one finger after another, however the bytes are split', async () => {
      const { emulator, find } = await setUp(moduleWith([finger(1), finger(2)]));
      emulator.pieceBytes = 1;
      const scanner = await find();
      emulator.pieceBytes = 211;
      expect(await captureFrom(scanner)).toBe(asText(finger(1)));
      emulator.pieceBytes = Infinity;
      expect(await captureFrom(scanner)).toBe(asText(finger(2)));
    });

    it('reports a stall in the upload, and captures again', async () => {
      const { emulator, find } = await setUp(moduleWith([finger(1), finger(2)]), { reply: 1500 });
      const scanner = await find();
      emulator.fault = { kind: 'stall', after: 9000 };
      expect(errorOf(await acquire(scanner)).code).toBe('device.silent');
      expect(await captureFrom(scanner)).toBe(asText(finger(2)));
    });

    it('reports a disconnection, and captures once it is plugged in again', async () => {
      const { emulator, find, plug, driver } = await setUp(moduleWith([finger(1)]), { reply: 1500 });
      const scanner = await find();
      emulator.fault = { kind: 'disconnect', after: 9000 };
      expect(errorOf(await acquire(scanner)).code).toBe('device.disconnected');
      expect(errorOf(await driver.discover()).code).toBe('serial.absent');
      await plug(moduleWith([finger(2)]));
      const again = await find();
      expect(again.info.id).toBe(scanner.info.id);
      expect(await captureFrom(again)).toBe(asText(finger(2)));
    });

    it.each([
      ['before it starts', 0, 0],
      ['while it waits for a finger', 0, 120],
      ['during the upload', 1, 5000],
    ])('can be cancelled %s, and captures again', async (_when, presented, afterBytes) => {
      const fingers = [finger(1)].slice(0, presented);
      const { emulator, find } = await setUp(moduleWith(fingers), { quiet: 300 });
      const scanner = await find();
      Object.assign(emulator, { sentBytes: 0, pieceBytes: 100 });
      const cancel = new AbortController();
      const acquiring = acquire(scanner, cancel.signal);
      await vi.waitUntil(() => emulator.sentBytes >= afterBytes, PATIENTLY);
      cancel.abort();
      expect(errorOf(await acquiring).code).toBe('device.cancelled');
      // Twice, since a request that was already on its way may take one.
      fingers.push(finger(2), finger(2));
      expect(await captureFrom(scanner)).toBe(asText(finger(2)));
    });
  });

  it.each([
    ['EF01', 'corrupt', ef01Module],
    ['EF01', 'drop', ef01Module],
    ['SFM', 'corrupt', sfmModule],
  ] as const)('%s notices a byte that the line would %s, and captures again', async (_, kind, moduleWith) => {
    const { emulator, find } = await setUp(moduleWith([finger(1), finger(2)]));
    const scanner = await find();
    emulator.fault = { kind, after: 9000 };
    expect(errorOf(await acquire(scanner)).code).toBe('serial.garbled');
    expect(await captureFrom(scanner)).toBe(asText(finger(2)));
  });

  it('does not take a finger left on an EF01 reader for the next', async () => {
    const { find } = await setUp(ef01Module([finger(1), finger(2)], { lingers: 20 }));
    const scanner = await find();
    expect(await captureFrom(scanner)).toBe(asText(finger(1)));
    expect(await captureFrom(scanner)).toBe(asText(finger(2)));
  });

  it.each([32, 256])('reads the size that an EF01 module states, in packets of %i', async (packetBytes) => {
    const product = { model: 'R999', serialNumber: 'A1', width: 160, height: 120 };
    const { find } = await setUp(ef01Module([finger(1, 160, 120)], { product, packetBytes }));
    expect(await captureFrom(await find())).toBe(asText(finger(1, 160, 120)));
  });

  it('scans again when an SFM module times out or asks to, but reports a fake finger', async () => {
    const { find } = await setUp(sfmModule([finger(1)], { scanResults: [0xb0, 0x60, 0x6c, 0x6b, 0x63] }));
    const scanner = await find();
    expect(errorOf(await acquire(scanner)).code).toBe('serial.not-live');
    expect(errorOf(await acquire(scanner))).toEqual({ code: 'serial.refused', params: { code: '0x60' } });
    expect(await captureFrom(scanner)).toBe(asText(finger(1)));
  });

  it.each([
    [
      'EF01',
      ef01Module,
      ['EF01FFFFFFFF0100071300000000001B', 'EF01FFFFFFFF010003010005', 'EF01FFFFFFFF0100030A000E'],
    ],
    [
      'SFM',
      sfmModule,
      ['400100000000300000006CDD0A', '4083000000000010000000D30A', '4083000000000000000083460A'],
    ],
    ['SFM without chunks', wholeSfm, ['4015000000000000000000550A']],
  ])('sends %s the documented requests', async (_, moduleWith, requests) => {
    const { emulator, find } = await setUp(moduleWith([finger(1)]));
    valueOf(await acquire(await find()));
    expect(requests.filter((request) => !Buffer.from(emulator.heard).includes(hex(request)))).toEqual([]);
  });
});
