import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { hasCode } from './file-problems.ts';
import { discard, link, rename } from './held-files.ts';

/** For a station's own files, which no other account on the machine may read. */
export const PRIVATE_FILE = 0o600;
export const PRIVATE_FOLDER = 0o700;

const LONGEST_WRITE_MS = 3_600_000;

async function unlessAbsent<T>(reading: Promise<T>): Promise<T | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

export function readIfPresent(path: string): Promise<Buffer | undefined> {
  return unlessAbsent(readFile(path));
}

/** A folder that does not exist yet holds nothing. */
export async function namesIn(folder: string): Promise<string[]> {
  return (await unlessAbsent(readdir(folder))) ?? [];
}

/** Makes a folder's list of names durable. Windows cannot flush a folder; NTFS journals its names. */
export async function flushFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } catch (error) {
    // Some network and virtual file systems have no such operation.
    if (!hasCode(error, 'EINVAL') && !hasCode(error, 'ENOTSUP')) throw error;
  } finally {
    await handle.close();
  }
}

/** Makes a private folder and its parents, durably. */
export async function makeFolder(path: string): Promise<void> {
  const folder = resolve(path);
  const firstMade = await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER });
  if (firstMade === undefined) return;
  for (let made = folder; made.length >= firstMade.length; made = dirname(made)) {
    await flushFolder(dirname(made));
  }
}

/** Whether a file is what remains of a write that was cut short. */
export function isTemporary(name: string): boolean {
  return /^\.[0-9a-f-]{36}\.tmp$/.test(name);
}

/** Clears up after processes that ended with a temporary file still held. A new one may be another's write. */
export async function removeOldTemporaries(folder: string): Promise<void> {
  const names = await namesIn(folder).catch(() => []);
  await Promise.allSettled(
    names.filter(isTemporary).map(async (name) => {
      const path = join(folder, name);
      if ((await stat(path)).mtimeMs < Date.now() - LONGEST_WRITE_MS) await discard(path);
    }),
  );
}

async function publish(
  path: string,
  bytes: Uint8Array | string,
  permissions: number | undefined,
  giveName: (temporary: string, path: string) => Promise<void>,
  isFlushed = true,
): Promise<void> {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  const handle = await open(temporary, 'wx', permissions);
  try {
    try {
      await handle.writeFile(bytes);
      if (isFlushed) await handle.sync();
    } finally {
      await handle.close();
    }
    await giveName(temporary, path);
  } finally {
    await discard(temporary);
  }
  if (isFlushed) await flushFolder(dirname(path));
}

/**
 * After a crash or a power cut, `path` holds its old bytes or all the new ones. Its folder must exist.
 * Rejects with Node's own error, which `fileProblem` explains.
 */
export function writeAtomically(
  path: string,
  bytes: Uint8Array | string,
  permissions?: number,
): Promise<void> {
  return publish(path, bytes, permissions, rename);
}

/** As `writeAtomically`, without waiting for the disk: for a file that can be made again after a power cut. */
export function writeWhole(path: string, bytes: Uint8Array | string, permissions?: number): Promise<void> {
  return publish(path, bytes, permissions, rename, false);
}

/** As `writeAtomically`, for a private file that must be new: false if the name is taken. */
export async function createAtomically(path: string, bytes: Uint8Array | string): Promise<boolean> {
  try {
    await publish(path, bytes, PRIVATE_FILE, link);
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST')) return false;
    throw error;
  }
}
