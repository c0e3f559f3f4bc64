import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { z } from 'zod';
import type { FolderEntry, FolderListing, FolderRequest } from '../../core/contract/folders.ts';
import { ok, type Result } from '../../core/result.ts';
import { withFiles } from './file-problems.ts';

const MAX_ENTRIES = 1000;
const DRIVES = Array.from('CDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => `${letter}:\\`);

export const folderRequestSchema = z.object({
  path: z.string().max(1000),
  extension: z.string().max(40).optional(),
});

const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (found) => found.isDirectory(),
    () => false,
  );

async function nearestFolder(path: string): Promise<string | undefined> {
  if (await isFolder(path)) return path;
  return dirname(path) === path ? undefined : nearestFolder(dirname(path));
}

async function otherDrives(root: string): Promise<FolderEntry[]> {
  const others = process.platform === 'win32' ? DRIVES.filter((drive) => drive !== root.toUpperCase()) : [];
  const present = await Promise.all(others.map(isFolder));
  return others.filter((_, index) => present[index]).map((path) => ({ name: path, path, isFile: false }));
}

async function entriesOf(folder: string, extension: string | undefined): Promise<FolderEntry[]> {
  const entries: FolderEntry[] = [];
  for (const found of await readdir(folder, { withFileTypes: true })) {
    const { name } = found;
    if (name.startsWith('.')) continue;
    const path = join(folder, name);
    const isFile = !(found.isSymbolicLink() ? await isFolder(path) : found.isDirectory());
    if (!isFile || (extension && name.endsWith(extension))) entries.push({ name, path, isFile });
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return entries.sort((a, b) => Number(a.isFile) - Number(b.isFile) || compare(a.name, b.name));
}

export async function listFolder({ path: typed, extension }: FolderRequest): Promise<Result<FolderListing>> {
  const path = (isAbsolute(typed) && (await nearestFolder(resolve(typed)))) || homedir();
  const parent = dirname(path) === path ? undefined : dirname(path);
  return withFiles(path, async () => {
    const entries = [...(parent ? [] : await otherDrives(path)), ...(await entriesOf(path, extension))];
    return ok({ path, parent, entries: entries.slice(0, MAX_ENTRIES), isCut: entries.length > MAX_ENTRIES });
  });
}
