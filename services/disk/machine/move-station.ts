// A login's station is copied to `arriving`, and its own folder is then renamed to `leaving`, which stops all
// use of it. Renaming `arriving` to the machine's folder decides the move. After a kill, `settleMove` puts
// `leaving` back if the move was not decided, and removes it if it was.

import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, ok, type Result } from '../../../core/result.ts';
import { withFiles } from '../file-problems.ts';
import { createAtomically, flushFolder, namesIn } from '../files.ts';
import { lockFolder } from '../folder-lock.ts';
import { rename, rm, rmdir } from '../held-files.ts';
import { copyStation, isExactCopy } from './copy-station.ts';
import { holdsStation, isIncidental, makeSharedParent, type WindowsFolders } from './folders.ts';

const clear = (path: string): Promise<void> => rm(path, { recursive: true, force: true });

function placesFor({ own, machine }: WindowsFolders): Record<'leaving' | 'arriving' | 'receipt', string> {
  const login = createHash('sha256').update(own.toLowerCase()).digest('hex').slice(0, 16);
  return {
    leaving: `${own}.leaving`,
    arriving: `${machine}.arriving-${login}`,
    // The name of a file that shows whose station arrived.
    receipt: `moved-${login}`,
  };
}

/** A file in the folder's place stops an older efcd, or a script, from starting new counters there. */
function blockOwnFolder({ own, machine }: WindowsFolders): Promise<boolean> {
  return createAtomically(own, `${machine}\r\n`);
}

/** It is renamed first, so that a move still under way can never decide on half of it. */
async function abandon(arriving: string): Promise<void> {
  const abandoned = `${arriving}.abandoned`;
  await clear(abandoned);
  if (existsSync(arriving)) await rename(arriving, abandoned);
  await clear(abandoned);
}

export function isMoving(folders: WindowsFolders): boolean {
  return existsSync(placesFor(folders).leaving);
}

/** Finishes or undoes a move that was cut short. Call it before choosing between the two folders. */
export async function settleMove(folders: WindowsFolders): Promise<void> {
  const { own, machine } = folders;
  const { leaving, arriving, receipt } = placesFor(folders);
  if (!isMoving(folders)) return;
  await abandon(arriving);
  // Listing it fails if it cannot be read, where `existsSync` would say that the move was not decided.
  if ((await namesIn(machine)).includes(receipt)) {
    await blockOwnFolder(folders);
    await clear(leaving);
    await flushFolder(dirname(own));
    await rm(join(machine, receipt), { force: true });
  } else {
    if (statSync(own, { throwIfNoEntry: false })?.isFile()) await rm(own);
    await rename(leaving, own);
  }
}

async function whileLocked(dataDir: string, work: () => Promise<Result<null>>): Promise<Result<null>> {
  // The lock is lost when its folder is renamed, which by then keeps others out instead.
  const release = await lockFolder(dataDir, () => {});
  if (!release.ok) return release;
  try {
    return await work();
  } finally {
    await release.value();
  }
}

/** Removes the machine's folder if efcd has only been started there. */
async function vacate(machine: string): Promise<Result<null>> {
  if (!existsSync(machine)) return ok(null);
  const cleared = await whileLocked(machine, async () => {
    if (await holdsStation(machine)) return fail('move.machine-has-station', { path: machine });
    for (const name of await namesIn(machine))
      if (isIncidental(name) && name !== 'station.lock') await clear(join(machine, name));
    return ok(null);
  });
  if (cleared.ok) await rmdir(machine);
  return cleared;
}

async function transfer(folders: WindowsFolders): Promise<Result<null>> {
  const { own, machine } = folders;
  const { leaving, arriving, receipt } = placesFor(folders);
  await abandon(arriving);
  try {
    await copyStation(own, arriving);
    await rename(own, leaving);
    // `efcd build` takes no lock, so it may have taken a number during the copy.
    if (!(await blockOwnFolder(folders)) || !(await isExactCopy(leaving, arriving)))
      return fail('move.changed');
    await createAtomically(join(arriving, receipt), '');
    const vacated = await vacate(machine);
    if (!vacated.ok) return vacated;
    await rename(arriving, machine);
    await flushFolder(dirname(machine));
    return ok(null);
  } finally {
    await settleMove(folders);
    await abandon(arriving);
  }
}

/** Makes this login's own station the machine's. */
export function moveStation(folders: WindowsFolders): Promise<Result<null>> {
  const { own, machine } = folders;
  return withFiles(machine, async () => {
    await settleMove(folders);
    if (!(await holdsStation(own))) return fail('move.nothing', { path: machine });
    if (await holdsStation(machine)) return fail('move.machine-has-station', { path: machine });
    await makeSharedParent(folders);
    return whileLocked(own, () => transfer(folders));
  });
}
