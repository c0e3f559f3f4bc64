import { SIGN_IN_MODES } from '../../core/contract/session.ts';
import { ok, type Result } from '../../core/result.ts';
import { withFiles } from '../disk/file-problems.ts';
import { movedForward, numbersToSkip, setHold } from './hold.ts';
import { dropLeases } from './lease-record.ts';
import { skipSerials } from './serials.ts';
import { changeCounters, storedSeries } from './series.ts';

/** Moves every counter of a restored data folder forward, drops its leases, and stops all numbers until they are confirmed. */
export function holdNumbersAfterRestore(
  folder: string,
  { backupAt, now }: { readonly backupAt: Date; readonly now: Date },
): Promise<Result<null>> {
  const hold = { backupAt: backupAt.toISOString(), restoredAt: now.toISOString() };
  return withFiles(folder, async () => {
    const held = await setHold(folder, hold);
    if (!held.ok) return held;
    const moves: Result<unknown>[] = [];
    for (const series of await storedSeries(folder))
      moves.push(await changeCounters(folder, series, (counters) => ok(movedForward(counters, hold))));
    // Also where the backup has no serials: the first may have been taken since it was made.
    for (const mode of SIGN_IN_MODES) moves.push(await skipSerials(folder, mode, numbersToSkip(hold)));
    for (const mode of SIGN_IN_MODES) moves.push(await dropLeases(folder, mode));
    // Damaged counters issue nothing, and are no reason to give up the cases.
    for (const moved of moves) if (!moved.ok && moved.error.code !== 'station.counters-damaged') return moved;
    return held;
  });
}
