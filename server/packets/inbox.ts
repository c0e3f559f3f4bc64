// What waits for a station: replies, and notices of what has become of its packets.

import { sql, type RawBuilder } from 'kysely';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Notice } from '../../services/central/protocol/packets.ts';
import type { Store } from '../database/store.ts';
import { detailsOf } from './rows.ts';

/** For one answer. The rest follow once these are confirmed. */
const MAX_LISTED = 1000;

/** The station itself, and the lost stations whose replies it was given. */
const collectedBy = (stationId: string): RawBuilder<string> =>
  sql`any(array(select id from stations where successor_id = ${stationId} and revoked_at is not null) || ${stationId}::uuid)`;

export function waitingReplies(
  { db }: Store,
  stationId: string,
  mode: LinkMode,
): Promise<{ id: string; tcr: string }[]> {
  return db
    .selectFrom('replies')
    .innerJoin('packets', 'packets.id', 'packetId')
    .select(['replies.id', 'tcn as tcr'])
    .where('replies.stationId', '=', collectedBy(stationId))
    .where('replies.mode', '=', mode)
    .where('confirmedAt', 'is', null)
    .orderBy('sequence')
    .limit(MAX_LISTED)
    .execute();
}

export async function waitingNotices(store: Store, stationId: string, mode: LinkMode): Promise<Notice[]> {
  const steps = await store.db
    .selectFrom('packetSteps')
    .innerJoin('packets', 'packets.id', 'packetId')
    .select(['packetSteps.id', 'tcn', 'at', 'kind', 'packetId', 'sealedDetails'])
    .where('packetSteps.stationId', '=', stationId)
    .where('packetSteps.mode', '=', mode)
    .where('isWaiting', '=', true)
    .orderBy('sequence')
    .limit(MAX_LISTED)
    .$narrowType<{ kind: Notice['kind'] }>()
    .execute();
  return steps.map((step) => {
    const { id, tcn, at, kind } = step;
    return { id, tcn, at: at.toISOString(), kind, reason: detailsOf(store, step).reason };
  });
}

export const replyPlace = (id: string): string => `replies/${id}`;

export async function readReply(
  { db, keys }: Store,
  stationId: string,
  id: string,
): Promise<Buffer | undefined> {
  const reply = await db
    .selectFrom('replies')
    .select(['id', 'sealed'])
    .where('id', '=', id)
    .where('stationId', '=', collectedBy(stationId))
    .where('confirmedAt', 'is', null)
    .executeTakeFirst();
  return reply?.sealed ? keys.unseal(replyPlace(reply.id), reply.sealed) : undefined;
}

/** False if it is not this station's. */
export async function confirmReply({ db, now }: Store, stationId: string, id: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('replies')
    .set({ confirmedAt: sql`coalesce(confirmed_at, ${now()})` })
    .where('id', '=', id)
    .where('stationId', '=', collectedBy(stationId))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

/** False if it is not this station's. */
export async function confirmNotice({ db }: Store, stationId: string, id: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('packetSteps')
    .set({ isWaiting: false })
    .where((eb) => eb.and({ id, stationId }))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}
