import { readdir, readFile, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { makeFolder, PRIVATE_FILE, writeAtomically } from '../files.ts';

/** Electron's old profile is a login's own, and the lock is the mover's. */
const LEFT_BEHIND = ['desktop', 'station.lock'];

interface Entry {
  readonly path: string;
  readonly isFolder: boolean;
}

/** In a fixed order, with each folder before what it holds. */
async function entriesIn(root: string, folder = ''): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const name of (await readdir(join(root, folder))).sort()) {
    const path = join(folder, name);
    if (LEFT_BEHIND.includes(path)) continue;
    const isFolder = (await stat(join(root, path))).isDirectory();
    entries.push({ path, isFolder });
    if (isFolder) for (const inner of await entriesIn(root, path)) entries.push(inner);
  }
  return entries;
}

/** The files are made anew, so that they take the permissions of their new folder. A rename would keep the old ones. */
export async function copyStation(from: string, to: string): Promise<void> {
  await makeFolder(to);
  for (const { path, isFolder } of await entriesIn(from)) {
    const [source, copy] = [join(from, path), join(to, path)];
    if (isFolder) {
      await makeFolder(copy);
      continue;
    }
    await writeAtomically(copy, await readFile(source), PRIVATE_FILE);
    const { atime, mtime } = await stat(source);
    await utimes(copy, atime, mtime);
  }
}

export async function isExactCopy(from: string, to: string): Promise<boolean> {
  const entries = await entriesIn(from);
  if (!isDeepStrictEqual(entries, await entriesIn(to))) return false;
  for (const { path } of entries.filter(({ isFolder }) => !isFolder))
    if (!(await readFile(join(from, path))).equals(await readFile(join(to, path)))) return false;
  return true;
}
