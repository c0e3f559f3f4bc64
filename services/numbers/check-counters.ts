import { ok, type Result } from '../../core/result.ts';
import { readCounters, storedSeries } from './series.ts';

/** A station that joins a server must be able to report what it has used. */
export async function checkCounters(dataDir: string): Promise<Result<null>> {
  for (const series of await storedSeries(dataDir)) {
    const counters = await readCounters(dataDir, series);
    if (!counters.ok) return counters;
  }
  return ok(null);
}
