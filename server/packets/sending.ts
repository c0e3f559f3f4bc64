// One try at sending one packet. Every change is a compare-and-set, as a process that has lost the link may not know it yet.

import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { problem, type Problem } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Outgoing, SendOutcome, Transport } from '../../services/transport/transport.ts';
import type { Database } from '../database/schema.ts';
import type { Store } from '../database/store.ts';
import { POLICY } from '../settings/documents.ts';
import { readBytes } from './contents.ts';
import { addStep, changePacket, withPacket, type PacketRow } from './rows.ts';

const RECORD_AGAIN_MS = 200;

/** A transport that ends in our own database may set the write-ahead mark in its own transaction. */
export interface LinkTransport extends Omit<Transport, 'send'> {
  send(packet: Outgoing, onCommit: (within?: Database) => Promise<void>): Promise<SendOutcome>;
}

/** When someone last chose to send it again, which tells that try's bounce from an earlier one's. */
export const roundOf = ({ resentAt }: PacketRow): number => Number(resentAt);

/** The oldest that is held. Before it comes any that another process left marked as `sending`. */
export function nextToSend({ db }: Store, mode: LinkMode, isUrgent: boolean): Promise<PacketRow | undefined> {
  return db
    .selectFrom('packets')
    .selectAll()
    .where((eb) => eb.and({ mode, isUrgent }))
    .where('state', 'in', ['held', 'sending'])
    .orderBy('state', 'desc')
    .orderBy('id')
    .limit(1)
    .executeTakeFirst();
}

/** Call it with the packet locked. Nobody waits for a verification that failed, so that raises no alarm. */
export async function bounce(store: Store, packet: PacketRow, reason: Problem): Promise<void> {
  const closedAt = packet.isUrgent ? store.now() : null;
  await changePacket(store, packet.id, { state: 'bounced', sentAt: null, closedAt });
  await addStep(store, packet, 'bounced', { reason });
}

async function markUnknown(store: Store, packet: PacketRow, reason: Problem): Promise<void> {
  await changePacket(store, packet.id, { state: 'unknown' });
  await addStep(store, packet, 'unknown', { reason });
}

/** Runs `work` unless the packet has moved on since it was `seen`. */
function ifUnchanged(store: Store, seen: PacketRow, work: (within: Store) => Promise<void>): Promise<void> {
  return withPacket(store, seen.id, async (within, { state, tryId, resentAt }) => {
    if (state === seen.state && tryId === seen.tryId && Number(resentAt) === Number(seen.resentAt))
      await work(within);
  });
}

/** Takes out of the queue a packet that was cut short, or a verification whose traveller has moved on. */
export async function setAsideIfDue(store: Store, packet: PacketRow): Promise<boolean> {
  if (packet.state === 'sending') {
    await ifUnchanged(store, packet, (within) => markUnknown(within, packet, problem('relay.cut-short')));
    return true;
  }
  if (!packet.isUrgent) return false;
  const seconds = (await POLICY.read(store)).verificationSeconds;
  if (store.now().getTime() - (packet.resentAt ?? packet.receivedAt).getTime() <= seconds * 1000)
    return false;
  const reason = problem('post.verification-expired', { seconds });
  await ifUnchanged(store, packet, (within) => bounce(within, packet, reason));
  return true;
}

/** A reply or a bounce that came meanwhile outweighs what the transport says. */
function recordOutcome(store: Store, seen: PacketRow, tryId: string, outcome: SendOutcome): Promise<void> {
  return withPacket(store, seen.id, async (within, packet) => {
    const { id, state } = packet;
    if (packet.tryId !== tryId || state === 'bounced' || state === 'recalled') return;
    const isOpen = state === 'sending' || state === 'unknown';
    if (outcome.kind === 'sent') {
      // If an officer has asked for it again, that was for want of this news.
      if (isOpen || state === 'held')
        await changePacket(within, id, { state: 'sent', sentAt: store.now(), resentAt: seen.resentAt });
      await addStep(within, packet, 'sent');
    }
    if (outcome.kind === 'unknown' && state === 'sending') await markUnknown(within, packet, outcome.problem);
    if (outcome.kind === 'refused' && isOpen) await bounce(within, packet, outcome.problem);
    if (outcome.kind === 'not-sent' && isOpen)
      await changePacket(within, id, { state: 'held', tryId: seen.tryId, closedAt: null });
  });
}

/** Only this process knows the outcome, so it waits for a database that is away. */
async function insist(record: () => Promise<void>, stopping: AbortSignal): Promise<void> {
  for (;;) {
    try {
      return await record();
    } catch {
      await delay(RECORD_AGAIN_MS, undefined, { signal: stopping });
    }
  }
}

/** Undefined if the packet was recalled, or taken by another process, before it could leave. */
export async function attempt(
  store: Store,
  packet: PacketRow,
  transport: LinkTransport,
  stopping: AbortSignal,
): Promise<SendOutcome | undefined> {
  const { id, tcn, type } = packet;
  const tryId = randomUUID();
  let mark: 'untried' | 'tried' | 'lost' = 'untried';

  async function setMark(db = store.db): Promise<void> {
    mark = 'tried';
    const { numUpdatedRows } = await db
      .updateTable('packets')
      .set({ state: 'sending', tryId })
      .where((eb) => eb.and({ id, state: 'held' }))
      .executeTakeFirstOrThrow();
    if (numUpdatedRows > 0) return;
    mark = 'lost';
    throw new Error('The packet is no longer held');
  }

  const bytes = await readBytes(store, id);
  const outcome: SendOutcome = bytes.ok
    ? await transport.send({ tcn, type, bytes: bytes.value, round: roundOf(packet) }, setMark)
    : { kind: 'refused', problem: bytes.error };
  if (mark !== 'untried') {
    if (mark === 'lost') return undefined;
    await insist(() => recordOutcome(store, packet, tryId, outcome), stopping);
  } else if (outcome.kind === 'refused')
    await ifUnchanged(store, packet, (within) => bounce(within, packet, outcome.problem));
  return outcome;
}
