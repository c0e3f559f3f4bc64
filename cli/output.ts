import { fstatSync, statSync, type BigIntStats } from 'node:fs';
import { mkdir, realpath, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ok, problem, type Problem } from '../core/result.ts';
import { unusable } from '../services/command/terminal.ts';
import { fileProblem } from '../services/disk/file-problems.ts';
import { writeAtomically } from '../services/disk/files.ts';
import type { Outcome } from './batch.ts';

/** A path that cannot be examined is reported when it is read or written. */
function examine(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same for every name of one file: links, relative paths, and capitals where they do not count. */
function identityOf(path: string): string | undefined {
  const stats = examine(path);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

export const isFile = (path: string): boolean => identityOf(path) !== undefined;

/** By any of its names, such as /dev/stdout. Windows tells no pipe from another. */
export function isStandardOutput(path: string): boolean {
  const [named, own] = [examine(path), fstatSync(process.stdout.fd, { bigint: true })];
  return own.ino !== 0n && named?.dev === own.dev && named.ino === own.ino;
}

/** Gives the check that an output would not replace any of `inputs`. */
export function protectInputs(inputs: readonly string[]): (output: string) => Problem | undefined {
  const identities = new Set(inputs.map(identityOf).filter((identity) => identity !== undefined));
  return (output) =>
    identities.has(identityOf(output) ?? '')
      ? unusable(problem('cli.output.is-input', { output }))
      : undefined;
}

/** Writes a file whole or not at all, and makes its folder if need be. */
export async function writeOutput(
  path: string,
  bytes: Uint8Array,
  write = writeAtomically,
): Promise<Outcome<null>> {
  if (/[\\/]$/.test(path)) return { ok: false, error: unusable(problem('station.is-folder', { path })) };
  try {
    const existing = examine(path);
    if (!existing) {
      await mkdir(dirname(path), { recursive: true });
      await write(path, bytes);
    } else if (existing.isFile()) {
      // A link stays a link, and a private file stays private.
      await write(await realpath(path), bytes, Number(existing.mode) & 0o777);
    } else {
      // A device or a pipe must be written to, not replaced.
      await writeFile(path, bytes);
    }
    return ok(null);
  } catch (error) {
    return { ok: false, error: unusable(fileProblem(error, path)) };
  }
}
