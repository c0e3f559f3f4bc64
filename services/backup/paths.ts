import { randomBytes } from 'node:crypto';
import { access, constants, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { fail, ok, type Result } from '../../core/result.ts';
import { withFiles } from '../disk/file-problems.ts';
import { flushFolder } from '../disk/files.ts';
import type { Kind } from './header.ts';

export interface Destination {
  readonly path: string;
  /** Its name until it is whole. The same each time, so that what a crash leaves is replaced. */
  readonly partial: string;
}

/** Whether a path stays inside its folder on every system. Windows drops a name's last dots and spaces. */
export function staysInside(relativePath: string): boolean {
  return relativePath.split('/').every((name) => /^[^\\:]*[^\\:. ]$/.test(name));
}

/** Windows Explorer's "Copy as path" adds quotation marks. */
export function fullPath(typed: string): Result<string> {
  const path = typed.trim().replace(/^"(.*)"$/, '$1');
  return isAbsolute(path) && !path.includes('\0') ? ok(path) : fail('backup.not-full-path');
}

/** The folder is never made: one that is missing is most likely on a drive that is not connected. */
export async function outsideFolder(dataDir: string, typed: string): Promise<Result<string>> {
  const folder = fullPath(typed);
  if (!folder.ok) return folder;
  const path = folder.value;
  return withFiles(path, async () => {
    if (!(await stat(path)).isDirectory()) return fail('station.not-folder', { path });
    await access(path, constants.W_OK);
    const way = relative(await realpath(dataDir), await realpath(path));
    return way.split(sep)[0] === '..' || isAbsolute(way) ? folder : fail('backup.inside-station', { path });
  });
}

/** `label` tells apart those who share a folder. The random part keeps a clock set back from reusing a name. */
export function destinationIn(folder: string, kind: Kind, label: string, now: Date): Destination {
  const time = now.toISOString().replaceAll(/[-:]|\.\d+/g, '');
  return {
    path: join(folder, `efcd-${label}-${time}-${randomBytes(3).toString('hex')}.efcd-${kind}`),
    partial: join(folder, `.efcd-${label}.${kind}.partial`),
  };
}

/** Never fails: a drive or a share that holds a backup may refuse to flush a folder in any way. */
export function flushNames(folder: string): Promise<void> {
  return flushFolder(folder).catch(() => undefined);
}
