import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { synthesiseFlat, PLATEN } from '../../core/imaging/synthetic/flat.ts';
import type { Measurement, Suite } from './suite.ts';

const AREAS = [1, 2, 5, 10];

/** Each size has a process of its own, since a peak of memory can only rise. */
export const measure: Suite = async (scratch) => {
  const outDir = resolve('dist/bench-scaling');
  await build({ configFile: false, logLevel: 'warn', build: { ssr: 'test/bench/one-area.ts', outDir } });
  const flat = join(scratch, 'flat.raw');
  writeFileSync(flat, synthesiseFlat({ person: 1, position: 13 }).image.pixels);

  return AREAS.flatMap((area): Measurement[] => {
    const args = [join(outDir, 'one-area.js'), flat, String(PLATEN.width), String(area)];
    const { time, megabytes } = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    const memory = `peak ${megabytes.toFixed(0)} MB, or ${(megabytes / area).toFixed(0)} MB a flat`;
    return [{ stage: `${area} × a flat’s area: processor time a flat (${memory})`, ours: time / area }];
  });
};
