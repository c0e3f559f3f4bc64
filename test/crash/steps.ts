// Watches every change that this process makes to the file system, so the product needs no test hook.

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

/** What to do in place of a step. It may throw, or end the process. */
type Interruption = () => void;

/** Asked before each step. `takesSpace` is false for a removal or a renaming. */
type Watcher = (takesSpace: boolean) => Interruption | undefined;

type Call = (...args: never[]) => unknown;

const { existsSync, writeFileSync, appendFileSync, writeSync } = fs;

/** The process's own writes, which are not steps. */
let isAside = false;

export function aside<T>(work: () => T) {
  isAside = true;
  try {
    return work();
  } finally {
    isAside = false;
  }
}

const always = () => true;
const REARRANGING = ['rename', 'rm', 'rmdir', 'unlink'];

/** Whether a call would change anything: a kill before one that would not is no new case. */
const CHANGES: Record<string, (...args: never[]) => boolean> = {
  open: (_path: string, flags: unknown) => /[wa]/.test(String(flags)) && typeof flags === 'string',
  mkdir: (path: string) => !existsSync(path),
  rm: existsSync,
  rmdir: always,
  unlink: always,
  rename: always,
  link: always,
  copyFile: always,
  truncate: always,
  writeFile: always,
  appendFile: always,
  write: always,
  writev: always,
};

/** A write is interrupted half-way through. */
function writeHalf(name: string, target: string | number, data: unknown, rest: unknown[]) {
  const parts = [data].flat().filter((part) => typeof part === 'string' || part instanceof Uint8Array);
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const half = bytes.subarray(0, bytes.length >> 1);
  const position = name === 'write' && typeof rest[2] === 'number' ? rest[2] : null;
  if (typeof target === 'number') writeSync(target, half, 0, half.length, position);
  else (name === 'appendFile' ? appendFileSync : writeFileSync)(target, half);
}

export async function watchSteps(watcher: Watcher) {
  const handle = await fs.promises.open(process.execPath);
  const handles = Object.getPrototypeOf(handle);
  await handle.close();

  function watch(owner: Record<string, Call>, key: string, name: string, isPromised: boolean) {
    const real = owner[key];
    if (!real) return;
    owner[key] = function (this: { fd: number }, ...args: never[]) {
      const [target, data, ...rest] = owner === handles ? [this.fd, ...args] : args;
      const isStep = !isAside && CHANGES[name]!(...args);
      const interrupt = isStep ? watcher(!REARRANGING.includes(name)) : undefined;
      if (!interrupt) return real.apply(this, args);
      if (/^(write|append)/.test(name)) aside(() => writeHalf(name, target!, data, rest));
      const outcome = async () => interrupt();
      if (isPromised) return outcome();
      return key.endsWith('Sync') ? interrupt() : void outcome().catch(args.at(-1));
    };
  }

  for (const name of Object.keys(CHANGES)) {
    watch(handles, name, name, true);
    watch(fs.promises as never, name, name, true);
    watch(fs as never, name, name, false);
    watch(fs as never, `${name}Sync`, name, false);
  }
  syncBuiltinESMExports();
}
