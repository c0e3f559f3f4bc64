import { mkdtemp, stat, statfs } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode } from '../../core/error-code.ts';
import { RESERVE_MEGABYTES } from '../../electron/station/flats/keep-flat.ts';
import { fileProblem, hasCode } from '../../services/disk/file-problems.ts';
import { writeAtomically } from '../../services/disk/files.ts';
import { discard, link } from '../../services/disk/held-files.ts';
import { verdict, type Verdict } from './check.ts';

/** Below this, there is time to make room before capture stops. */
const COMFORTABLE_MEGABYTES = 5 * RESERVE_MEGABYTES;

/** A folder that is not there yet is judged by the one in which it would be made. */
async function nearestExisting(path: string): Promise<string> {
  try {
    await stat(path);
    return path;
  } catch (error) {
    if (!hasCode(error, 'ENOENT') || dirname(path) === path) throw error;
    return nearestExisting(dirname(path));
  }
}

/** Control numbers are claimed with hard links, which FAT and some network drives lack. */
async function tryWriting(folder: string): Promise<Verdict> {
  const trial = await mkdtemp(join(folder, '.efcd-doctor-'));
  try {
    await writeAtomically(join(trial, 'file'), 'trial');
    return await link(join(trial, 'file'), join(trial, 'link')).then(
      () => verdict('ok', 'data-folder.links'),
      (error: unknown) => verdict('broken', 'data-folder.no-links', { reason: errorCode(error) }),
    );
  } finally {
    await discard(trial);
  }
}

export function judgeSpace(bytes: number): Verdict {
  const params = { free: Math.floor(bytes / 1e6), needed: RESERVE_MEGABYTES };
  if (params.free < RESERVE_MEGABYTES) return verdict('broken', 'data-folder.full', params);
  if (params.free < COMFORTABLE_MEGABYTES) return verdict('warning', 'data-folder.filling', params);
  return verdict('ok', 'data-folder.space', params);
}

/** Leaves nothing behind, and is safe while a station runs. */
export async function checkDataFolder(dataDir: string): Promise<Verdict[]> {
  try {
    const folder = await nearestExisting(dataDir);
    const links = await tryWriting(folder);
    const { bavail, bsize } = await statfs(folder);
    const key = folder === dataDir ? 'data-folder.writable' : 'data-folder.new';
    return [verdict('ok', key, { path: dataDir }), links, judgeSpace(bavail * bsize)];
  } catch (error) {
    return [{ state: 'broken', ...fileProblem(error, dataDir) }];
  }
}
