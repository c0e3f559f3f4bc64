import { createHash } from 'node:crypto';
import { dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { ok, type Result } from '../../core/result.ts';
import { withFiles } from './file-problems.ts';
import { holdsStation, makeSharedParent, type WindowsFolders } from './machine/folders.ts';
import { isMoving, settleMove } from './machine/move-station.ts';

const ownDataDir = (): string => resolve(envPaths('efcd', { suffix: '' }).data);

const chosenDataDir = (): string | undefined =>
  process.env.EFCD_DATA_DIR ? resolve(process.env.EFCD_DATA_DIR) : undefined;

/** Undefined on other systems, and when EFCD_DATA_DIR names the folder. */
export function windowsFolders(): WindowsFolders | undefined {
  if (process.platform !== 'win32' || chosenDataDir()) return undefined;
  return { own: ownDataDir(), machine: join(process.env.ProgramData || 'C:\\ProgramData', 'efcd', 'Data') };
}

/** A login that already has a station keeps it until it is moved. */
export function dataDirAmong(folders: WindowsFolders): Promise<Result<string>> {
  return withFiles(folders.machine, async () => {
    do {
      await settleMove(folders);
      if (await holdsStation(folders.own)) return ok(folders.own);
      // Another process may have begun a move just now.
    } while (isMoving(folders));
    await makeSharedParent(folders);
    return ok(folders.machine);
  });
}

/** Where both shells and the command keep a station, so that they share its control numbers. */
export async function defaultDataDir(): Promise<Result<string>> {
  const folders = windowsFolders();
  return folders ? dataDirAmong(folders) : ok(chosenDataDir() ?? ownDataDir());
}

/** Electron's profile holds its single-instance lock, so each data folder has its own. Logins never share one. */
export function desktopProfileDir(): string {
  const chosen = chosenDataDir();
  if (process.platform !== 'win32') return join(chosen ?? ownDataDir(), 'desktop');
  const name = chosen
    ? createHash('sha256').update(chosen.toLowerCase()).digest('hex').slice(0, 16)
    : 'Station';
  return join(dirname(ownDataDir()), 'Desktop', name);
}
