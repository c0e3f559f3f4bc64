import { ok, type Result } from '../../core/result.ts';
import { withFiles } from '../station/files.ts';
import { movedForward, setHold } from './hold.ts';
import { changeCounters, storedSeries } from './series.ts';

/** Moves every counter of a restored data folder forward, and stops all numbers until they are confirmed. */
export function holdNumbersAfterRestore(
  folder: string,
  { backupAt, now }: { readonly backupAt: Date; readonly now: Date },
): Promise<Result<null>> {
  const hold = { backupAt: backupAt.toISOString(), restoredAt: now.toISOString() };
  return withFiles(folder, async () => {
    const held = await setHold(folder, hold);
    if (!held.ok) return held;
    for (const series of await storedSeries(folder)) {
      const moved = await changeCounters(folder, series, (counters) => ok(movedForward(counters, hold)));
      // Damaged counters issue nothing, and are no reason to give up the cases.
      if (!moved.ok && moved.error.code !== 'station.counters-damaged') return moved;
    }
    return held;
  });
}
