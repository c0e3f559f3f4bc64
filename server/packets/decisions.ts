// What an officer, or the console's operator, may decide about a packet that has no result.

import { fail, ok, type Result } from '../../core/result.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import { inTurn, type Address } from './intake.ts';
import {
  addStep,
  changePacket,
  mayHaveArrived,
  NOTICE_KINDS,
  packetNumbered,
  queueTopic,
  wakeRecipient,
  type PacketRow,
} from './rows.ts';

async function ownPacket(store: Store, { station, mode, tcn }: Address): Promise<PacketRow | undefined> {
  const packet = await packetNumbered(store, mode, tcn);
  return packet?.stationId === station.id && packet.holdsTcn ? packet : undefined;
}

/** A packet that has not come is refused when it does. */
export function recall(store: Store, address: Address): Promise<Result<null>> {
  const { station, mode, tcn } = address;
  return inTurn(store, address, async (within) => {
    const [packet, at] = [await ownPacket(within, address), store.now()];
    if (!packet) {
      const early = within.db.insertInto('earlyRecalls').values({ mode, tcn, stationId: station.id, at });
      await early.onConflict((conflict) => conflict.doNothing()).execute();
    } else if (packet.state === 'bounced' || (packet.state === 'held' && !packet.isDoubtful)) {
      await changePacket(within, packet.id, { state: 'recalled', settledAt: at, closedAt: at });
      await addStep(within, packet, 'recalled');
    } else if (packet.state !== 'recalled') return fail('relay.already-sent');
    return ok(null);
  });
}

/** Call it with the packet locked. One whose bytes were erased bounces, and can then be recalled. */
export async function requeue(store: Store, packet: PacketRow, by?: string): Promise<Result<null>> {
  const isDoubtful = mayHaveArrived(packet);
  await changePacket(store, packet.id, { state: 'held', resentAt: store.now(), isDoubtful, closedAt: null });
  await addStep(store, packet, 'resent', by === undefined ? undefined : { by });
  await signal(store.db, queueTopic(packet.mode, packet.isUrgent));
  return ok(null);
}

/** A station that was restored from a backup has lost what it once confirmed. Any other drops the copies. */
async function tellAgain(store: Store, packet: PacketRow, noticeId: string | undefined): Promise<void> {
  const { db } = store;
  if (noticeId)
    await db.updateTable('packetSteps').set({ isWaiting: true }).where('id', '=', noticeId).execute();
  await db
    .updateTable('replies')
    .set({ confirmedAt: null })
    .where('packetId', '=', packet.id)
    .where('sealed', 'is not', null)
    .execute();
  await wakeRecipient(store, packet.stationId);
}

/** If anything has happened to the packet since the notice that the officer acted on, the station is told that instead. */
export function resend(store: Store, address: Address, noticeId: string): Promise<Result<null>> {
  return inTurn(store, address, async (within) => {
    const packet = await ownPacket(within, address);
    if (!packet) return fail('central.not-found');
    if (packet.state === 'recalled') return fail('relay.recalled', { tcn: packet.tcn });
    const latest = await within.db
      .selectFrom('packetSteps')
      .select(['id', 'kind'])
      .where('packetId', '=', packet.id)
      .where('kind', 'in', NOTICE_KINDS)
      .orderBy('sequence', 'desc')
      .executeTakeFirst();
    if (latest?.id === noticeId && latest.kind === packet.state) return requeue(within, packet);
    await tellAgain(within, packet, latest?.id === noticeId ? undefined : latest?.id);
    return ok(null);
  });
}

/** Ends its alarm. Its station may still send it again, and a reply is still delivered. Call it with the packet locked. */
export async function dismiss(store: Store, packet: PacketRow, by: string): Promise<Result<null>> {
  await changePacket(store, packet.id, { closedAt: store.now() });
  await addStep(store, packet, 'dismissed', { by });
  return ok(null);
}
