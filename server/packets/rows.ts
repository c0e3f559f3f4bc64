// Finding a packet, and recording what becomes of it.

import { sql, type Selectable, type Updateable } from 'kysely';
import { z } from 'zod';
import { problemSchema, type LinkMode } from '../../services/central/protocol/common.ts';
import { atomically } from '../database/documents.ts';
import type { Tables } from '../database/schema.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import type { StepKind } from '../database/tables/packets.ts';
import { stationTopic } from '../stations/callers.ts';

export type PacketRow = Selectable<Tables['packets']>;

/** `by` is the console's user. The station's own acts have none. */
const detailsSchema = z.object({ reason: problemSchema.optional(), by: z.string().optional() });

export type StepDetails = z.infer<typeof detailsSchema>;

export const NOTICE_KINDS = ['sent', 'unknown', 'bounced', 'recalled'] as const satisfies StepKind[];

/** Of a packet that has been tried. A bounce says nothing of an earlier try. */
export const mayHaveArrived = ({ state, isDoubtful }: PacketRow): boolean =>
  isDoubtful || state !== 'bounced';

/** Signalled when a mode's link has a packet to send. */
export const queueTopic = (mode: LinkMode, isUrgent: boolean): string =>
  `queue/${mode}/${isUrgent ? 'urgent' : 'routine'}`;

/** The latest, as a TCN comes round again (ICD 2.2.3). In a transaction, it is locked. */
export function packetNumbered({ db }: Store, mode: LinkMode, tcn: string): Promise<PacketRow | undefined> {
  return db
    .selectFrom('packets')
    .selectAll()
    .where('tcn', '=', tcn.replaceAll('\0', '?'))
    .where('mode', '=', mode)
    .orderBy('id', 'desc')
    .limit(1)
    .$if(db.isTransaction, (query) => query.forNoKeyUpdate())
    .executeTakeFirst();
}

/** Runs `work` in a transaction, during which nothing else can change the packet. */
export function withPacket<T>(
  store: Store,
  id: string,
  work: (within: Store, packet: PacketRow) => Promise<T>,
): Promise<T> {
  return atomically(store.db, async (db) => {
    const found = db.selectFrom('packets').selectAll().where('id', '=', id).forNoKeyUpdate();
    return work({ ...store, db }, await found.executeTakeFirstOrThrow());
  });
}

export async function changePacket(
  { db }: Store,
  id: string,
  change: Updateable<Tables['packets']>,
): Promise<void> {
  await db.updateTable('packets').set(change).where('id', '=', id).execute();
}

/** Ends the long poll of the station that collects this one's replies. */
export async function wakeRecipient({ db }: Store, stationId: string): Promise<void> {
  const recipient = sql`select coalesce(case when revoked_at is not null then successor_id end, id) from stations where id = ${stationId}`;
  await signal(db, sql`${stationTopic('')} || (${recipient})`);
}

/** Adds to the packet's trail, and tells its station if that is due. Call it in the transaction that takes the step. */
export async function addStep(
  store: Store,
  { id: packetId, mode, stationId }: PacketRow,
  kind: StepKind,
  details?: StepDetails,
): Promise<void> {
  const isWaiting = NOTICE_KINDS.some((each) => each === kind);
  const sealedDetails = details && store.keys.seal(`steps/${packetId}`, JSON.stringify(details));
  await store.db
    .insertInto('packetSteps')
    .values({ packetId, mode, stationId, at: store.now(), kind, sealedDetails, isWaiting })
    .execute();
  if (isWaiting) await wakeRecipient(store, stationId);
}

export function detailsOf(
  { keys }: Store,
  step: { packetId: string; sealedDetails: Buffer | null },
): StepDetails {
  const json = step.sealedDetails && keys.unseal(`steps/${step.packetId}`, step.sealedDetails);
  return json ? detailsSchema.parse(JSON.parse(json.toString())) : {};
}
