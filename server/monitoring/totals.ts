import { sql } from 'kysely';
import { errorCode } from '../../core/error-code.ts';
import { scheduleJob } from '../../services/scheduled-job.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import type { Store } from '../database/store.ts';

const EVERY_MS = 5000;

export function addChangesToTotals({ db }: Store): Promise<void> {
  return atomically(db, async (within) => {
    await takeTurn(within, 'packet-totals');
    await sql`
      with taken as (delete from packet_changes returning *)
      insert into packet_totals select mode, measure, day, key, sum(count) from taken group by 1, 2, 3, 4
      on conflict (mode, measure, day, key) do update set count = packet_totals.count + excluded.count
    `.execute(within);
  });
}

/** Keeps the changes few. Returns a function that stops it. */
export function keepTotals(store: Store): () => Promise<void> {
  const job = scheduleJob(async () => {
    await addChangesToTotals(store).catch((error: unknown) =>
      store.log('warn', 'totals-failed', { code: errorCode(error) }),
    );
    return EVERY_MS;
  });
  void job.run();
  return () => job.stop();
}
