import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { traitsOf } from '../../../core/case-types.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import { isHandover } from '../../../core/cases/dialogue/at-server.ts';
import { isAnswer, statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { fileNumbersIn } from '../../../core/cases/dialogue/known-file.ts';
import { summariseReply } from '../../../core/cases/dialogue/replies.ts';
import type { EventOf } from '../../../core/cases/events.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';
import { readTransaction, readUntilDamage } from '../../../core/nist/read.ts';
import { textAt, type Transaction } from '../../../core/nist/transaction.ts';
import { fail, ok, problem, type Problem, type Result } from '../../../core/result.ts';
import type { Bounce, Incoming } from '../../../services/transport/transport.ts';
import { replyName } from '../vault/attachment-store.ts';
import { tidyCase } from '../vault/tidying.ts';
import { applyToEnrolments } from './apply-to-enrolments.ts';
import { asSent } from './as-sent.ts';
import { meaningFor, objectionTo, type IncomingPacket } from './check-reply.ts';
import { addEvent, bounceOf, clipped, timeAt, withCase, type ModeStore } from './mode-store.ts';
import { afterAnySend, roundOf } from './sending.ts';

type Filing =
  | { readonly outcome: 'filed' | 'duplicate'; readonly caseId: string; readonly answers?: string }
  | { readonly outcome: 'tray' | 'not-ours' };

interface Reply {
  readonly bytes: Uint8Array;
  readonly transaction: Transaction;
  readonly summary: ReplySummary;
  readonly tcr: string;
  readonly handling: Pick<EventOf<'reply'>, 'operatorId' | 'attachedDespite'>;
}

/** The case that last built a packet with this TCN, which comes round again after 999,999 (ICD 2.2.3). */
export async function findSender(store: ModeStore, tcn: string): Promise<Result<Case | undefined>> {
  let latest: { record: Case; at: string } | undefined;
  for (const caseId of await store.numberIndex.find('tcn', tcn)) {
    const read = await store.turns.take(caseId, () => store.cases.read(caseId));
    if (!read.ok) return read;
    const record = read.value;
    const at = record && eventsOf(record, 'packet-built').find((packet) => packet.tcn === tcn)?.at;
    if (at && at > (latest?.at ?? '')) latest = { record, at };
  }
  return ok(latest?.record);
}

/** The same bytes, or the same reply written anew: one that means the same, under the same TCN of its own. */
async function isRepeat({ attachments }: ModeStore, record: Case, reply: Reply): Promise<boolean> {
  // A partner may send several candidates under one TCN.
  const ownTcn = !record.draft.request && textAt(reply.transaction, '1.009');
  for (const { tcn, replyId, summary } of eventsOf(record, 'reply')) {
    if (tcn !== reply.tcr || summary.type !== reply.summary.type) continue;
    const kept = await attachments.read(record.id, replyName(replyId));
    if (!kept?.ok) continue;
    const earlier = readTransaction(kept.value);
    if (Buffer.compare(kept.value, reply.bytes) === 0) return true;
    if (!ownTcn || !earlier.ok || textAt(earlier.value, '1.009') !== ownTcn) continue;
    if (isDeepStrictEqual(summariseReply(earlier.value), summariseReply(reply.transaction))) return true;
  }
  return false;
}

/** The reply's own event comes last. After a crash before it, the reply is collected again and all is redone. */
async function fileReply(store: ModeStore, sender: Case, reply: Reply): Promise<Result<Filing>> {
  const { id: caseId, draft } = sender;
  const { summary, tcr, bytes, handling } = reply;
  const concludes = (record: Case): boolean => isAnswer(summary) && latestPacket(record)?.tcn === tcr;
  // What the RCMP has done stands even where the packet has been replaced, unless a later amendment has undone it.
  const isUndone = summary.type === 'IMAR' && !concludes(sender) && statusOf(sender) === 'answered';
  if (isAnswer(summary) && !isUndone) {
    const request = await asSent(store, sender, tcr);
    if (!request.ok) return request;
    if (summary.type === `${draft.type}R`) await applyToEnrolments(store, request.value);
    if (traitsOf(draft.type).enrols)
      for (const number of fileNumbersIn(summary)) await store.numberIndex.note('file', number, caseId);
  }
  const filing = await withCase<Filing>(store, caseId, async (record) => {
    if (await isRepeat(store, record, reply)) return ok({ outcome: 'duplicate', caseId });
    const answered = concludes(record) ? await asSent(store, record, tcr) : ok(record);
    if (!answered.ok) return answered;
    const replyId = randomUUID();
    await store.attachments.write(caseId, replyName(replyId), bytes);
    const event = { kind: 'reply', at: timeAt(store), tcn: tcr, replyId, summary, ...handling } as const;
    const filed = await addEvent(store, answered.value, event);
    // A correction may hold a new print that its saved draft does not name yet.
    if (statusOf(filed) !== 'draft') await tidyCase(store.log, store, caseId);
    return ok({ outcome: 'filed', caseId, ...(summary.type !== 'ACKT' && { answers: tcr }) });
  });
  // A reply to a packet that waits for a second try shows that the first arrived.
  if (store.queue.entryOf(caseId)) await afterAnySend(store, caseId, (record) => ok(record));
  return filing;
}

async function toTray({ tray }: ModeStore, bytes: Uint8Array, why: Problem): Promise<Filing> {
  await tray.put(bytes, why);
  return { outcome: 'tray' };
}

/** It may be another station's, so a shared mailbox keeps it too. */
async function fileStray(
  store: ModeStore,
  bytes: Uint8Array,
  why: Problem,
  isShared: boolean,
): Promise<Filing> {
  if (!isShared) return toTray(store, bytes, why);
  await store.tray.putOnce(bytes, why);
  return { outcome: 'not-ours' };
}

async function filePacket(store: ModeStore, arrival: IncomingPacket, isShared: boolean): Promise<Filing> {
  const { bytes } = arrival;
  // A reply once judged to be another station's stays so, even if we later send a packet with that TCN.
  if (isShared && (await store.tray.wasCopied(bytes))) return { outcome: 'not-ours' };
  const { transaction, damage } = readUntilDamage(bytes);
  if (damage) return fileStray(store, bytes, damage, isShared);
  const tcr = textAt(transaction, '1.010')?.trim();
  if (!tcr) return fileStray(store, bytes, problem('post.no-tcr'), isShared);

  const sender = await findSender(store, tcr);
  if (!sender.ok) return toTray(store, bytes, sender.error);
  if (!sender.value)
    return isShared ? { outcome: 'not-ours' } : toTray(store, bytes, problem('post.unmatched', { tcr }));

  // A reply can come back before the send that drew it has ended.
  const record = await afterAnySend(store, sender.value.id, (settled) => ok(settled));
  if (!record.ok) return toTray(store, bytes, record.error);
  const summary = meaningFor(record.value, tcr, transaction);
  if (!summary.ok) return toTray(store, bytes, summary.error);
  const objection = await objectionTo(store.attachments, record.value, tcr, transaction, arrival);
  if (objection) return fileStray(store, bytes, objection, isShared);

  const handling = arrival.importer ? { operatorId: arrival.importer.operatorId } : {};
  const filing = await fileReply(store, record.value, {
    bytes,
    transaction,
    summary: summary.value,
    tcr,
    handling,
  });
  if (!filing.ok) return toTray(store, bytes, filing.error);
  await store.tray.removeCopyOf(bytes);
  // The agency's server may read this mailbox too, and would wait for ever for the reply to a packet that it sent.
  const isServersToo =
    isShared && record.value.events.some((event) => isHandover(event) && 'tcn' in event && event.tcn === tcr);
  return isServersToo ? { outcome: 'not-ours' } : filing.value;
}

/** Files a tray item as the reply to packet `tcr`, on a supervisor's decision and whatever the item says. */
export function attach(
  store: ModeStore,
  itemId: string,
  caseId: string,
  tcr: string,
  operatorId: string,
): Promise<Result<Case>> {
  const read = (): Promise<Result<Case>> => afterAnySend(store, caseId, (record) => ok(record));
  return store.turns.take('filing', async () => {
    const [item, record] = [await store.tray.read(itemId), await read()];
    if (!item.ok) return item;
    if (!record.ok) return record;
    if (!eventsOf(record.value, 'packet-built').some(({ tcn }) => tcn === tcr))
      return fail('host.no-such-packet', { tcn: tcr });
    const transaction = readTransaction(item.value);
    if (!transaction.ok) return transaction;
    const summary = meaningFor(record.value, tcr, transaction.value);
    if (!summary.ok) return summary;

    const handling = { operatorId, attachedDespite: clipped((await store.tray.describe(itemId)).problem) };
    const reply = {
      bytes: item.value,
      transaction: transaction.value,
      summary: summary.value,
      tcr,
      handling,
    };
    const filing = await fileReply(store, record.value, reply);
    if (!filing.ok) return filing;
    await store.tray.remove(itemId);
    return read();
  });
}

async function fileBounce(
  store: ModeStore,
  { tcn, round = Infinity, reason }: Bounce,
  isShared: boolean,
): Promise<Filing> {
  const stray = (why: Problem): Promise<Filing> =>
    toTray(store, Buffer.from(JSON.stringify({ tcn, reason })), why);
  const sender = await findSender(store, tcn);
  if (!sender.ok) return stray(sender.error);
  if (!sender.value) return isShared ? { outcome: 'not-ours' } : stray(problem('post.stray-bounce', { tcn }));

  const caseId = sender.value.id;
  // A bounce can come back before the send that caused it has ended.
  const filing = await afterAnySend<Filing>(store, caseId, async (record) => {
    // If the packet is queued again, the bounce must be about an earlier try.
    const isNews = latestPacket(record)?.tcn !== tcn || !['queued', 'bounced'].includes(statusOf(record));
    if (!isNews || round < roundOf(record, tcn)) return ok({ outcome: 'duplicate', caseId });
    await addEvent(store, record, bounceOf(store, tcn, reason));
    return ok({ outcome: 'filed', caseId, answers: tcn });
  });
  return filing.ok ? filing.value : stray(filing.error);
}

/** Once this resolves, anything but `not-ours` is safe on disk. Things are filed one at a time. */
export function file(
  store: ModeStore,
  incoming: Incoming | IncomingPacket,
  isShared: boolean,
): Promise<Filing> {
  return store.turns.take('filing', () => {
    if (incoming.kind === 'bounce') return fileBounce(store, incoming, isShared);
    if (incoming.kind === 'packet') return filePacket(store, incoming, isShared);
    return fileStray(store, incoming.bytes, incoming.problem, isShared);
  });
}
