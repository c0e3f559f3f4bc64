// Gives what comes from the RCMP's side to the packet that it answers, or else to the tray.

import { randomUUID } from 'node:crypto';
import type { Updateable } from 'kysely';
import { isAnswer, isRejection } from '../../core/cases/dialogue/dialogue.ts';
import { mismatchBetween } from '../../core/cases/dialogue/mismatch.ts';
import { summariseReply } from '../../core/cases/dialogue/replies.ts';
import type { ReplySummary } from '../../core/cases/reply-summary.ts';
import { readUntilDamage } from '../../core/nist/read.ts';
import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { problem, type Problem } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Bounce, Incoming } from '../../services/transport/transport.ts';
import { atomically } from '../database/documents.ts';
import type { Tables } from '../database/schema.ts';
import type { Store } from '../database/store.ts';
import { noteReply } from '../lookup/notes.ts';
import { readText } from './contents.ts';
import { replyPlace } from './inbox.ts';
import { changePacket, packetNumbered, wakeRecipient, type PacketRow } from './rows.ts';
import { bounce, roundOf } from './sending.ts';

/** In characters, of a stranger's text that a message or a chart repeats. */
const MAX_QUOTED = 20;

const quoted = (text = ''): string =>
  text
    .replaceAll(/\p{Cc}/gu, '')
    .trim()
    .slice(0, MAX_QUOTED);

export interface Stray {
  readonly bytes: Uint8Array;
  readonly problem: Problem;
  /** The agencies that it may be for, the likeliest first. */
  readonly agencies?: readonly (string | undefined)[];
  /** It names a packet that this server never had. */
  readonly isUnmatched?: boolean;
}

/** Replies count whatever their order: an ERRT can follow an ACKT (ICD 3.4), and a result is final. */
function changeFor(
  packet: PacketRow,
  summary: ReplySummary,
  now: Date,
): Updateable<Tables['packets']> | undefined {
  const sentAt = packet.sentAt ?? now;
  const settled = { sentAt, settledAt: now, closedAt: now };
  if (packet.state === 'answered') return undefined;
  if (isAnswer(summary)) return { ...settled, state: 'answered', errorCode: null };
  if (packet.settledAt) return undefined;
  if (!isRejection(summary)) return { state: 'acknowledged', sentAt, closedAt: null };
  return { ...settled, state: 'rejected', errorCode: quoted(summary.errors[0]?.code) || null };
}

/** Drops a copy: the same bytes, or the same meaning under the same TCN of its own. Call it with the packet locked. */
export async function fileReply(
  store: Store,
  packet: PacketRow,
  bytes: Uint8Array,
  reply: Transaction,
): Promise<void> {
  const { db, keys, now } = store;
  const { id: packetId, mode, stationId } = packet;
  const [id, summary, ownTcn] = [randomUUID(), summariseReply(reply), textAt(reply, '1.009')];
  const digest = keys.hash('reply', ownTcn ? JSON.stringify([ownTcn, summary]) : bytes);
  const sealed = keys.seal(replyPlace(id), bytes);
  const added = await db
    .insertInto('replies')
    .values({ id, packetId, mode, stationId, type: summary.type, digest, receivedAt: now(), sealed })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();
  if (!added) return;
  const change = changeFor(packet, summary, now());
  if (change) await changePacket(store, packetId, change);
  await noteReply(store, packetId, reply);
  await wakeRecipient(store, stationId);
}

/** Why a reply cannot be taken for the answer to the packet that its TCR names. */
async function objectionTo(
  store: Store,
  packet: PacketRow,
  reply: Transaction,
): Promise<Problem | undefined> {
  const text = await readText(store, packet.id);
  const mismatch = text.ok ? mismatchBetween(packet.type, text.value, reply) : text.error;
  return mismatch ?? (packet.tryId ? undefined : problem('relay.never-left', { tcr: packet.tcn }));
}

/** The TCN of the packet that it has ended the wait for, or why it belongs in the tray. */
type Filing = { readonly answers?: string; readonly stray?: Stray };

async function filePacket(store: Store, mode: LinkMode, bytes: Uint8Array): Promise<Filing> {
  const { transaction: reply, damage } = readUntilDamage(bytes);
  const [tcr, addressee] = [quoted(textAt(reply, '1.010')), quoted(textAt(reply, '1.007')).toUpperCase()];
  const packet = await packetNumbered(store, mode, tcr);
  const stray = (why: Problem): Filing => ({
    stray: { bytes, problem: why, agencies: [addressee, packet?.agency], isUnmatched: tcr !== '' && !packet },
  });
  if (damage) return stray(damage);
  if (!packet) return stray(tcr ? problem('relay.unmatched', { tcr }) : problem('post.no-tcr'));
  const objection = await objectionTo(store, packet, reply);
  if (objection) return stray(objection);
  await fileReply(store, packet, bytes, reply);
  return { answers: tcr };
}

async function fileBounce(
  store: Store,
  mode: LinkMode,
  { tcn, round = Infinity, reason }: Bounce,
): Promise<Filing> {
  const packet = await packetNumbered(store, mode, tcn);
  if (!packet) {
    const bytes = Buffer.from(JSON.stringify({ tcn, reason }));
    return { stray: { bytes, problem: problem('relay.stray-bounce', { tcn }), isUnmatched: true } };
  }
  if (round < roundOf(packet)) return {};
  // If it is held again, the bounce is about an earlier try. If it has a reply, it did arrive.
  if (['sending', 'sent', 'unknown'].includes(packet.state)) await bounce(store, packet, reason);
  return { answers: tcn };
}

export function file(store: Store, mode: LinkMode, incoming: Incoming): Promise<Filing> {
  return atomically(store.db, (db) => {
    if (incoming.kind === 'packet') return filePacket({ ...store, db }, mode, incoming.bytes);
    if (incoming.kind === 'bounce') return fileBounce({ ...store, db }, mode, incoming);
    return Promise.resolve({ stray: incoming });
  });
}
