// Makes a database that has gone back in time safe to work on.

import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { errorCode } from '../core/error-code.ts';
import { problem } from '../core/result.ts';
import { readIfPresent, writeAtomically } from '../services/disk/files.ts';
import { scheduleJob } from '../services/scheduled-job.ts';
import { record } from './audit/record.ts';
import { atomically, takeTurn } from './database/documents.ts';
import type { Store } from './database/store.ts';
import { dayAfter, DAYS_AHEAD } from './numbers/dcns.ts';
import { isRestored, ORIGIN, originOf, RESTORE_TOPIC } from './numbers/origin.ts';
import { LATEST_RESTORE } from './numbers/restores.ts';
import { skipTcns } from './numbers/tcns.ts';
import { addStep } from './packets/rows.ts';

const CHECK_MS = 10_000;

/** Also counted outside the database, which forgets a restore when the same backup is restored again. */
async function countRestore({ dataDir }: Store, known: number): Promise<number> {
  const path = join(dataDir, 'restores');
  const count = Math.max(known, Number(await readIfPresent(path)) || 0) + 1;
  await writeAtomically(path, String(count));
  return count;
}

async function passOverLostLeases(store: Store): Promise<void> {
  const restore = await LATEST_RESTORE.change(store, async ({ count }) => ({
    id: randomUUID(),
    count: await countRestore(store, count),
    at: store.now().toISOString(),
    closedUntil: dayAfter(store.now(), DAYS_AHEAD),
  }));
  for (const series of await store.db.selectFrom('tcnCursors').select(['agency', 'mode']).execute())
    await skipTcns(store, series, restore);
}

/** Any that could still leave may have left since. Each counts as tried, so that a reply to it is believed. */
async function doubtUnsentPackets(store: Store): Promise<number> {
  const packets = await store.db
    .updateTable('packets')
    .set({ state: 'unknown', tryId: randomUUID() })
    .where('state', 'in', ['held', 'sending', 'bounced'])
    .where('closedAt', 'is', null)
    .returningAll()
    .execute();
  for (const packet of packets)
    await addStep(store, packet, 'unknown', { reason: problem('leases.restored') });
  return packets.length;
}

/** Does nothing unless the database was restored. Only one process acts on each restore. */
export function makeUpForRestore(outer: Store): Promise<void> {
  return atomically(outer.db, async (db) => {
    const store = { ...outer, db };
    await takeTurn(db, RESTORE_TOPIC);
    if (await isRestored(store)) {
      await passOverLostLeases(store);
      const count = await doubtUnsentPackets(store);
      // Either may have been used up or ended since.
      await db.deleteFrom('invitations').execute();
      await db.deleteFrom('consoleSessions').execute();
      await record(store, { action: 'restore', details: { count } });
      store.log('warn', 'database-restored', { count });
    } else if (await ORIGIN.read(store)) return;
    await ORIGIN.change(store, () => originOf(store));
  });
}

/** Looks before it resolves, and again whenever the database has been away. Gives a function that stops it. */
export async function watchForRestore(store: Store): Promise<() => Promise<void>> {
  await makeUpForRestore(store);
  const watching = scheduleJob(async () => {
    await makeUpForRestore(store).catch((error: unknown) =>
      store.log('warn', 'restore-check-failed', { code: errorCode(error) }),
    );
    return CHECK_MS;
  });
  const stopListening = store.signals.listen(RESTORE_TOPIC, () => void watching.run());
  void watching.run();
  return () => {
    stopListening();
    return watching.stop();
  };
}
