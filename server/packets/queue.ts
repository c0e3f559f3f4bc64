// The packets that have no result yet, for the console.

import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import { fail, type Problem, type Result } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { atomically } from '../database/documents.ts';
import type { Tables } from '../database/schema.ts';
import type { Store } from '../database/store.ts';
import { POLICY } from '../settings/documents.ts';
import { HOUR_MS } from './periods.ts';
import { detailsOf, mayHaveArrived, packetNumbered, type PacketRow } from './rows.ts';

const MAX_LISTED = 50;

type Condition = (eb: ExpressionBuilder<Tables, 'packets'>) => Expression<SqlBool>;

export interface QueuedPacket extends Pick<PacketRow, 'mode' | 'tcn' | 'type' | 'state'> {
  readonly station: string;
  readonly receivedAt: string;
  readonly reason?: Problem;
  readonly canResend: boolean;
  readonly mayHaveArrived: boolean;
}

/** A verification's traveller has moved on, and what was acknowledged has arrived. */
export const canResend = ({ isUrgent, state }: PacketRow): boolean => !isUrgent && state !== 'acknowledged';

/** A packet that was not delivered, or may not have been, or whose result is overdue. */
export async function stuckCondition(store: Store): Promise<Condition> {
  const limit = new Date(store.now().getTime() - (await POLICY.read(store)).overdueHours * HOUR_MS);
  return (eb) =>
    eb('closedAt', 'is', null).and(
      eb('state', 'in', ['unknown', 'bounced']).or(
        eb('state', 'in', ['sent', 'acknowledged']).and('receivedAt', '<', limit).and('sentAt', '<', limit),
      ),
    );
}

async function oldest(store: Store, condition: Condition): Promise<QueuedPacket[]> {
  const packets = await store.db
    .selectFrom('packets')
    .selectAll()
    .select((eb) => [
      eb
        .selectFrom('stations')
        .select('name')
        .whereRef('stations.id', '=', 'packets.stationId')
        .as('station'),
      eb
        .selectFrom('packetSteps')
        .select('sealedDetails')
        .whereRef('packetId', '=', 'packets.id')
        .orderBy('sequence', 'desc')
        .limit(1)
        .as('sealedDetails'),
    ])
    .where(condition)
    .orderBy('receivedAt')
    .limit(MAX_LISTED)
    .execute();
  return packets.map((packet) => {
    const { id: packetId, mode, tcn, type, state, station, sealedDetails } = packet;
    const { reason } = detailsOf(store, { packetId, sealedDetails });
    const receivedAt = packet.receivedAt.toISOString();
    const choices = { canResend: canResend(packet), mayHaveArrived: mayHaveArrived(packet) };
    return { mode, tcn, type, state, station: station!, receivedAt, reason, ...choices };
  });
}

export const heldPackets = (store: Store): Promise<QueuedPacket[]> =>
  oldest(store, (eb) => eb('state', '=', 'held').and('closedAt', 'is', null));

export const stuckPackets = async (store: Store): Promise<QueuedPacket[]> =>
  oldest(store, await stuckCondition(store));

/** So that a decision made on a page that is out of date does nothing. */
export function ifStuck(
  store: Store,
  { mode, tcn }: { mode: LinkMode; tcn: string },
  decide: (within: Store, packet: PacketRow) => Promise<Result<null>>,
): Promise<Result<null>> {
  return atomically(store.db, async (db) => {
    const within = { ...store, db };
    const packet = await packetNumbered(within, mode, tcn);
    const stuck = db
      .selectFrom('packets')
      .select('id')
      .where(await stuckCondition(within));
    const isStuck = packet && (await stuck.where('id', '=', packet.id).executeTakeFirst());
    return isStuck ? decide(within, packet) : fail('packets-console.stuck.moved-on');
  });
}
