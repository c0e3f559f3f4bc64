// What an officer, or the console's operator, may decide about a packet that has no result.

import { fail, ok, type Result } from '../../core/result.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import { inTurn, type Address } from './intake.ts';
import { addStep, changePacket, NOTICE_KINDS, packetNumbered, queueTopic, type PacketRow } from './rows.ts';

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

/** Call it with the packet locked. */
export async function requeue(store: Store, packet: PacketRow, by?: string): Promise<Result<null>> {
  if (packet.erasedAt) return fail('relay.erased');
  const isDoubtful = packet.isDoubtful || packet.state !== 'bounced';
  await changePacket(store, packet.id, { state: 'held', resentAt: store.now(), isDoubtful, closedAt: null });
  await addStep(store, packet, 'resent', by === undefined ? undefined : { by });
  await signal(store.db, queueTopic(packet.mode, packet.isUrgent));
  return ok(null);
}

/** It does nothing if anything has happened to the packet since the notice that the officer acted on. */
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
    return latest?.id === noticeId && latest.kind === packet.state ? requeue(within, packet) : ok(null);
  });
}

/** Ends its alarm. Its station may still send it again, and a reply is still delivered. Call it with the packet locked. */
export async function dismiss(store: Store, packet: PacketRow, by: string): Promise<Result<null>> {
  await changePacket(store, packet.id, { closedAt: store.now() });
  await addStep(store, packet, 'dismissed', { by });
  return ok(null);
}
