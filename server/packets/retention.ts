import { DAY_MS } from '../../core/dates.ts';
import { atomically } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { PERIODS } from './periods.ts';

const BATCH = 500;

/** Erases some of the bytes whose period has run out, and says whether more may be due. Rows stay, for the trail. */
export async function eraseExpired(store: Store): Promise<boolean> {
  const now = store.now();
  const limit = new Date(now.getTime() - (await PERIODS.read(store)).keepDays * DAY_MS);
  return atomically(store.db, async (db) => {
    const packets = await db
      .selectFrom('packets')
      .select('id')
      .where('closedAt', '<', limit)
      .where('erasedAt', 'is', null)
      .limit(BATCH)
      .forNoKeyUpdate()
      .skipLocked()
      .execute();
    const ids = packets.map(({ id }) => id);
    if (ids.length > 0) {
      await db.updateTable('packets').set({ erasedAt: now }).where('id', 'in', ids).execute();
      await db.deleteFrom('packetContents').where('packetId', 'in', ids).execute();
      // Another vendor's station never confirms these.
      await db
        .updateTable('packetSteps')
        .set({ isWaiting: false })
        .where('packetId', 'in', ids)
        .where('kind', '=', 'sent')
        .where('isWaiting', '=', true)
        .execute();
    }
    const due = db
      .selectFrom('replies')
      .select('id')
      .where('confirmedAt', '<', limit)
      .where('sealed', 'is not', null);
    const replies = await db
      .updateTable('replies')
      .set({ sealed: null })
      .where('id', 'in', due.limit(BATCH).forUpdate().skipLocked())
      .executeTakeFirstOrThrow();
    await db.deleteFrom('earlyRecalls').where('at', '<', limit).execute();
    return ids.length === BATCH || Number(replies.numUpdatedRows) === BATCH;
  });
}
