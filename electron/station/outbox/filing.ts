import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { traitsOf } from '../../../core/case-types.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import { isAnswer, statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { fileNumbersIn } from '../../../core/cases/dialogue/known-file.ts';
import { summariseReply } from '../../../core/cases/dialogue/replies.ts';
import type { EventOf } from '../../../core/cases/events.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';
import { readTransaction, readUntilDamage } from '../../../core/nist/read.ts';
import { textAt, type Transaction } from '../../../core/nist/transaction.ts';
import { fail, ok, problem, type Problem, type Result } from '../../../core/result.ts';
import type { Incoming } from '../../../services/transport/transport.ts';
import { replyName } from '../vault/attachment-store.ts';
import { tidyCase } from '../vault/tidying.ts';
import { applyToEnrolments } from './apply-to-enrolments.ts';
import { asSent } from './as-sent.ts';
import { meaningFor, objectionTo, type Arrival } from './check-reply.ts';
import { addEvent, bounceOf, clipped, timeAt, withCase, type Desk } from './mode-store.ts';
import { whenAtRest } from './sending.ts';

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
async function findSender(desk: Desk, tcn: string): Promise<Result<Case | undefined>> {
  let latest: { record: Case; at: string } | undefined;
  for (const caseId of await desk.register.find('tcn', tcn)) {
    const read = await desk.turns.take(caseId, () => desk.cases.read(caseId));
    if (!read.ok) return read;
    const record = read.value;
    const at = record && eventsOf(record, 'packet-built').find((packet) => packet.tcn === tcn)?.at;
    if (at && at > (latest?.at ?? '')) latest = { record, at };
  }
  return ok(latest?.record);
}

/** The same bytes, or the same reply written anew: one that means the same, under the same TCN of its own. */
async function isRepeat({ attachments }: Desk, record: Case, reply: Reply): Promise<boolean> {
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
async function fileReply(desk: Desk, sender: Case, reply: Reply): Promise<Result<Filing>> {
  const { id: caseId, draft } = sender;
  const { summary, tcr, bytes, handling } = reply;
  const concludes = (record: Case): boolean => isAnswer(summary) && latestPacket(record)?.tcn === tcr;
  // What the RCMP has done stands even where the packet has been replaced, unless a later amendment has undone it.
  const isUndone = summary.type === 'IMAR' && !concludes(sender) && statusOf(sender) === 'answered';
  if (isAnswer(summary) && !isUndone) {
    const request = await asSent(desk, sender, tcr);
    if (!request.ok) return request;
    if (summary.type === `${draft.type}R`) await applyToEnrolments(desk, request.value);
    if (traitsOf(draft.type).enrols)
      for (const number of fileNumbersIn(summary)) await desk.register.note('file', number, caseId);
  }
  const filing = await withCase<Filing>(desk, caseId, async (record) => {
    if (await isRepeat(desk, record, reply)) return ok({ outcome: 'duplicate', caseId });
    const answered = concludes(record) ? await asSent(desk, record, tcr) : ok(record);
    if (!answered.ok) return answered;
    const replyId = randomUUID();
    await desk.attachments.write(caseId, replyName(replyId), bytes);
    const event = { kind: 'reply', at: timeAt(desk), tcn: tcr, replyId, summary, ...handling } as const;
    const filed = await addEvent(desk, answered.value, event);
    // A correction may hold a new print that its saved draft does not name yet.
    if (statusOf(filed) !== 'draft') await tidyCase(desk, desk, caseId);
    return ok({ outcome: 'filed', caseId, ...(summary.type !== 'ACKT' && { answers: tcr }) });
  });
  // A reply to a packet that waits for a second try shows that the first arrived.
  if (desk.queue.placeOf(caseId)) await whenAtRest(desk, caseId, (record) => ok(record));
  return filing;
}

async function toTray({ tray }: Desk, bytes: Uint8Array, why: Problem): Promise<Filing> {
  await tray.put(bytes, why);
  return { outcome: 'tray' };
}

/** It may be another station's, so a shared mailbox keeps it too. */
async function fileStray(desk: Desk, bytes: Uint8Array, why: Problem, isShared: boolean): Promise<Filing> {
  if (!isShared) return toTray(desk, bytes, why);
  await desk.tray.putOnce(bytes, why);
  return { outcome: 'not-ours' };
}

async function filePacket(desk: Desk, arrival: Arrival, isShared: boolean): Promise<Filing> {
  const { bytes } = arrival;
  // What was another station's does not become ours when our packet of that TCN leaves.
  if (isShared && (await desk.tray.wasCopied(bytes))) return { outcome: 'not-ours' };
  const { transaction, damage } = readUntilDamage(bytes);
  if (damage) return fileStray(desk, bytes, damage, isShared);
  const tcr = textAt(transaction, '1.010')?.trim();
  if (!tcr) return fileStray(desk, bytes, problem('post.no-tcr'), isShared);

  const sender = await findSender(desk, tcr);
  if (!sender.ok) return toTray(desk, bytes, sender.error);
  if (!sender.value)
    return isShared ? { outcome: 'not-ours' } : toTray(desk, bytes, problem('post.unmatched', { tcr }));

  // A reply can come back before the send that drew it has ended.
  const record = await whenAtRest(desk, sender.value.id, (settled) => ok(settled));
  if (!record.ok) return toTray(desk, bytes, record.error);
  const summary = meaningFor(record.value, tcr, transaction);
  if (!summary.ok) return toTray(desk, bytes, summary.error);
  const objection = await objectionTo(desk.attachments, record.value, tcr, transaction, arrival);
  if (objection) return fileStray(desk, bytes, objection, isShared);

  const handling = arrival.importer ? { operatorId: arrival.importer.operatorId } : {};
  const filing = await fileReply(desk, record.value, {
    bytes,
    transaction,
    summary: summary.value,
    tcr,
    handling,
  });
  if (!filing.ok) return toTray(desk, bytes, filing.error);
  await desk.tray.removeCopyOf(bytes);
  return filing.value;
}

/** A supervisor's word that an item in the tray answers packet `tcr` of a case, whatever it says itself. */
export function attach(
  desk: Desk,
  itemId: string,
  caseId: string,
  tcr: string,
  operatorId: string,
): Promise<Result<Case>> {
  const read = (): Promise<Result<Case>> => whenAtRest(desk, caseId, (record) => ok(record));
  return desk.turns.take('filing', async () => {
    const [item, record] = [await desk.tray.read(itemId), await read()];
    if (!item.ok) return item;
    if (!record.ok) return record;
    if (!eventsOf(record.value, 'packet-built').some(({ tcn }) => tcn === tcr))
      return fail('host.no-such-packet', { tcn: tcr });
    const transaction = readTransaction(item.value);
    if (!transaction.ok) return transaction;
    const summary = meaningFor(record.value, tcr, transaction.value);
    if (!summary.ok) return summary;

    const handling = { operatorId, attachedDespite: clipped((await desk.tray.describe(itemId)).problem) };
    const reply = {
      bytes: item.value,
      transaction: transaction.value,
      summary: summary.value,
      tcr,
      handling,
    };
    const filing = await fileReply(desk, record.value, reply);
    if (!filing.ok) return filing;
    await desk.tray.remove(itemId);
    return read();
  });
}

async function fileBounce(desk: Desk, tcn: string, reason: Problem, isShared: boolean): Promise<Filing> {
  const stray = (why: Problem): Promise<Filing> =>
    toTray(desk, Buffer.from(JSON.stringify({ tcn, reason })), why);
  const sender = await findSender(desk, tcn);
  if (!sender.ok) return stray(sender.error);
  if (!sender.value) return isShared ? { outcome: 'not-ours' } : stray(problem('post.stray-bounce', { tcn }));

  const caseId = sender.value.id;
  // A bounce can come back before the send that caused it has ended.
  const filing = await whenAtRest<Filing>(desk, caseId, async (record) => {
    // Of a packet that is queued again, it can only speak of an earlier try.
    const isNews = latestPacket(record)?.tcn !== tcn || !['queued', 'bounced'].includes(statusOf(record));
    if (!isNews) return ok({ outcome: 'duplicate', caseId });
    await addEvent(desk, record, bounceOf(desk, tcn, reason));
    return ok({ outcome: 'filed', caseId, answers: tcn });
  });
  return filing.ok ? filing.value : stray(filing.error);
}

/** Once this resolves, anything but `not-ours` is safe on disk. Things are filed one at a time. */
export function file(desk: Desk, incoming: Incoming | Arrival, isShared: boolean): Promise<Filing> {
  return desk.turns.take('filing', () => {
    if (incoming.kind === 'bounce') return fileBounce(desk, incoming.tcn, incoming.reason, isShared);
    if (incoming.kind === 'packet') return filePacket(desk, incoming, isShared);
    return fileStray(desk, incoming.bytes, incoming.problem, isShared);
  });
}
