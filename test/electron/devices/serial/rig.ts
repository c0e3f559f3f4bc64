import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { GreyImage } from '../../../../core/imaging/image.ts';
import type { Scanner } from '../../../../electron/devices/scanner.ts';
import { createSerialDriver } from '../../../../electron/devices/serial/driver.ts';
import type { TimeLimits } from '../../../../electron/devices/serial/limits.ts';
import { valueOf } from '../../../support/results.ts';
import { plugIn, type Module } from './emulator.ts';

export const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');

/** In the 16 greys that survive an EF01 upload. */
export function finger(seed: number, width = 192, height = 192): GreyImage {
  const pixels = new Uint8Array(width * height).map((_, i) => ((i * 7 + (i >> 6) + seed) % 16) * 17);
  return { width, height, pixels };
}

/** A driver whose settings name one port, with `module` plugged into it. */
export async function setUp(module: Module, limits: Partial<TimeLimits> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'efcd-serial-'));
  const path = join(folder, 'port');
  const ports = [path];
  const driver = createSerialDriver({
    ports: () => ports,
    limits: { poll: 5, discovery: 60_000, ...limits },
  });
  onTestFinished(async () => {
    await driver.close();
    rmSync(folder, { recursive: true });
  });

  async function plug(another: Module, at = path) {
    const emulator = await plugIn(at, another);
    onTestFinished(() => emulator.unplug());
    return emulator;
  }
  const find = async () => valueOf(await driver.discover())[0]!;
  return { path, ports, driver, plug, find, emulator: await plug(module) };
}

export function acquire(scanner: Scanner, signal = new AbortController().signal) {
  return scanner.acquire({
    position: 13,
    fingers: [2],
    onPreview() {},
    trigger: new Promise(() => {}),
    signal,
  });
}
