// On Windows, every login shares one station, and with it one set of counters.

import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { hasCode } from '../file-problems.ts';
import { isTemporary, makeFolder, namesIn } from '../files.ts';
import { discard, rename } from '../held-files.ts';

export interface WindowsFolders {
  /** Where efcd 0.1.0 kept this login's station. */
  readonly own: string;
  readonly machine: string;
}

/** Modify, inherited by files and folders, for the group Users. Its name differs by language, but its SID does not. */
const FOR_USERS = '*S-1-5-32-545:(OI)(CI)M';

/** Whether a name is one that merely starting efcd, or training, leaves in a data folder. */
export function isIncidental(name: string): boolean {
  return /^(desktop|training|station\.lock|host\.log.*)$/.test(name) || isTemporary(name);
}

/** Counters alone count, since `efcd build` takes numbers without a set-up. */
export async function holdsStation(dataDir: string): Promise<boolean> {
  try {
    return !(await namesIn(dataDir)).every(isIncidental);
  } catch (error) {
    if (hasCode(error, 'ENOTDIR')) return false;
    throw error;
  }
}

/**
 * Under ProgramData, one login cannot change another's files unless their folder allows it. The MSI makes such
 * a folder. Without it, the first login does, and names the folder only once it has its permissions.
 */
export async function makeSharedParent({ machine }: WindowsFolders): Promise<void> {
  const parent = dirname(machine);
  if (existsSync(parent)) return;
  const unnamed = `${parent}-${randomUUID()}`;
  const icacls = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'icacls.exe');
  try {
    await makeFolder(unnamed);
    await promisify(execFile)(icacls, [unnamed, '/grant', FOR_USERS], { windowsHide: true }).catch(() => {
      // Where policy forbids icacls, this login can still work, and the others are told that they lack permission.
    });
    if (!existsSync(parent)) await rename(unnamed, parent);
  } finally {
    await discard(unnamed);
  }
}
