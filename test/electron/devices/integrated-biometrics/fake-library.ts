// Nothing here depends on a test runner, so that browser tests can use it too.

import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GreyImage } from '../../../../core/imaging/image.ts';
import { writePgm } from '../../../../services/imaging/formats/write-image.ts';

export const canBuildFakeLibrary =
  process.platform !== 'win32' && spawnSync('cc', ['--version']).status === 0;

/** How the library behaves. A function is named without its prefix, as in `crash.BGetImageEx`. */
export interface Script {
  [fault: `${'crash' | 'hang'}.${string}`]: boolean;
  [fault: `status.${string}`]: number;
  unplugged?: boolean;
  /** A change spoils the open handle, as a cable pulled and put back does. */
  plugging?: number;
  bottomUp?: boolean;
  /** Bytes after each row. */
  padding?: number;
  format?: number;
  lacksType?: number;
  resultStatus?: number;
  /** From 1 to 4. It is noticed only while the check is switched on. */
  artificialFinger?: number;
  ignoresTrigger?: boolean;
  /** A capture's first frame is a result that nobody asked for. */
  staleResult?: boolean;
}

let compiled: Buffer | undefined;

/** Puts a library with one Kojak attached into a folder that exists. It has no frames until `show`. */
export function buildFakeLibrary(folder: string) {
  const path = join(folder, 'libIBScanUltimate.so');
  const source = join(import.meta.dirname, 'fake-library.c');
  if (compiled) writeFileSync(path, compiled, { mode: 0o755 });
  else execFileSync('cc', ['-shared', '-fPIC', '-o', path, source, '-ldl']);
  compiled ??= readFileSync(path);

  /** The library never sees half a file. */
  function replace(name: string, contents: string | Uint8Array) {
    writeFileSync(join(folder, 'next'), contents);
    renameSync(join(folder, 'next'), join(folder, name));
  }
  replace('calls', '');

  return {
    /** For `libraryPath` or EFCD_IB_LIBRARY. */
    path,
    /** What is on the platen from now on: an image, or the bytes of a binary PGM with no comments. */
    show: (image: GreyImage | Uint8Array) =>
      replace('platen.pgm', 'pixels' in image ? writePgm(image) : image),
    /** Replaces the last script, even during a capture. */
    script(script: Script) {
      const lines = Object.entries(script).map(([key, value]) => `${key} ${Number(value)}\n`);
      replace('control', lines.join(''));
    },
    calls: () => readFileSync(join(folder, 'calls'), 'utf8').split('\n').filter(Boolean),
  };
}
