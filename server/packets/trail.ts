import type { Problem } from '../../core/result.ts';
import type { Store } from '../database/store.ts';
import type { StepKind } from '../database/tables/packets.ts';
import { detailsOf, type PacketRow } from './rows.ts';

/** A TCN may have been used in both modes, and again after each rollover. */
const MAX_PACKETS = 20;

export interface TrailStep {
  readonly at: string;
  readonly kind: StepKind | 'received' | 'reply' | 'confirmed' | 'erased';
  /** A station, or the console's user. */
  readonly by?: string;
  readonly replyType?: string;
  readonly reason?: Problem;
}

/** It names no applicant, and gives no result. */
export interface Trail extends Pick<PacketRow, 'id' | 'mode' | 'type' | 'state' | 'agency' | 'errorCode'> {
  readonly station: string;
  readonly steps: readonly TrailStep[];
}

async function stepsOf(store: Store, packet: PacketRow, station: string): Promise<TrailStep[]> {
  const { db } = store;
  const steps = await db
    .selectFrom('packetSteps')
    .selectAll()
    .where('packetId', '=', packet.id)
    .orderBy('sequence')
    .execute();
  const replies = await db
    .selectFrom('replies')
    .select(['type as replyType', 'receivedAt', 'confirmedAt'])
    .where('packetId', '=', packet.id)
    .orderBy('sequence')
    .execute();
  const all: (Omit<TrailStep, 'at'> & { at: Date | null })[] = [
    { at: packet.receivedAt, kind: 'received', by: station },
    ...steps.map((step) => {
      const isOfStation = step.kind === 'recalled' || step.kind === 'resent';
      return { at: step.at, kind: step.kind, ...(isOfStation && { by: station }), ...detailsOf(store, step) };
    }),
    ...replies.flatMap(({ replyType, receivedAt, confirmedAt }) => [
      { at: receivedAt, kind: 'reply' as const, replyType },
      { at: confirmedAt, kind: 'confirmed' as const, replyType },
    ]),
    { at: packet.erasedAt, kind: 'erased' },
  ];
  return all
    .flatMap(({ at, ...step }) => (at ? [{ ...step, at: at.toISOString() }] : []))
    .sort((one, other) => one.at.localeCompare(other.at));
}

/** Newest first. */
export async function trailsOf(store: Store, tcn: string): Promise<Trail[]> {
  const packets = await store.db
    .selectFrom('packets')
    .innerJoin('stations', 'stations.id', 'stationId')
    .selectAll('packets')
    .select('name as station')
    .where('tcn', '=', tcn)
    .orderBy('packets.id', 'desc')
    .limit(MAX_PACKETS)
    .execute();
  return Promise.all(
    packets.map(async (packet) => {
      const { id, mode, type, state, agency, errorCode, station } = packet;
      return {
        id,
        mode,
        type,
        state,
        agency,
        errorCode,
        station,
        steps: await stepsOf(store, packet, station),
      };
    }),
  );
}
