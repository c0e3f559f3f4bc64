import { traitsOf } from '../../../core/case-types.ts';
import { awaitingSince, isOverdue } from '../../../core/cases/attention.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { isOvertaken, statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { transactionOf } from '../../../core/cases/request.ts';
import { fail, ok, type Problem, type Result } from '../../../core/result.ts';
import type { Outgoing, SendOutcome, Transport } from '../../../services/transport/transport.ts';
import { storedPacket } from '../vault/attachment-store.ts';
import { checkRecipient, checkSource } from './disclosure.ts';
import { addEvent, bounceOf, timeAt, withCase, type ModeStore } from './mode-store.ts';
import type { QueueEntry } from './queue.ts';

/** Call it in the case's turn, and before the case says that it is queued. */
export async function enqueue({ queue, numberIndex, now }: ModeStore, record: Case): Promise<void> {
  const { tcn, dcn } = latestPacket(record)!;
  await numberIndex.note('tcn', tcn, record.id);
  if (dcn) await numberIndex.note('dcn', dcn, record.id);
  await queue.add({
    caseId: record.id,
    isUrgent: traitsOf(record.draft.type).isUrgent,
    since: now().getTime(),
  });
}

/** Brings a case and its entry into agreement, as after a crash. Call it between sends, in the case's turn. */
async function settle(store: ModeStore, record: Case): Promise<Case> {
  const entry = store.queue.entryOf(record.id);
  if (!entry) return record;
  const wasCutShort = statusOf(record) === 'queued' && (await store.queue.isLeaving(entry));
  const settled = wasCutShort
    ? await addEvent(store, record, {
        kind: 'send-unknown',
        at: timeAt(store),
        tcn: latestPacket(record)!.tcn,
      })
    : record;
  if (statusOf(settled) !== 'queued') await store.queue.remove(entry);
  return settled;
}

/** A send can last, so it has a turn of its own: the case can be read meanwhile, but not recalled. */
function betweenSends<T>({ turns }: ModeStore, caseId: string, work: () => Promise<T>): Promise<T> {
  return turns.take(`sending/${caseId}`, work);
}

/** Waits for any send of the case's packet to end, so that `work` knows whether it has left. */
export function afterAnySend<T>(
  store: ModeStore,
  caseId: string,
  work: (record: Case) => Promise<Result<T>> | Result<T>,
): Promise<Result<T>> {
  return betweenSends(store, caseId, () =>
    withCase(store, caseId, async (record) => work(await settle(store, record))),
  );
}

/** Every packet leaves by way of this, whether sent or exported. */
export async function readQueuedPacket(store: ModeStore, record: Case): Promise<Result<Outgoing>> {
  const source = await checkSource(store.cases, record.draft);
  const cleared = source.ok ? await checkRecipient(store.vault, record) : source;
  if (!cleared.ok) return cleared;
  const { tcn, partner } = latestPacket(record)!;
  const bytes = await storedPacket(store.attachments, record.id, tcn);
  if (!bytes.ok) return bytes;
  return ok({
    tcn,
    type: transactionOf(record.draft),
    bytes: bytes.value,
    ...(partner && { partnerId: partner.id }),
  });
}

/** Records how a packet's wait ended. Call it in the case's turn. */
export async function dequeue(store: ModeStore, record: Case, event: CaseEvent): Promise<Case> {
  return settle(store, await addEvent(store, record, event));
}

/** Why a packet that was right to queue must now wait for an officer's decision. */
function reasonToHold(store: ModeStore, record: Case): Result<never> | undefined {
  if (isOvertaken(record)) return fail('post.overtaken');
  const settings = store.settings();
  // The officer has been told that it timed out, and the traveller has moved on.
  const isLate =
    traitsOf(record.draft.type).isUrgent &&
    isOverdue(record.draft.type, awaitingSince(record), store.now(), settings);
  return isLate ? fail('post.verification-expired', { seconds: settings.verificationSeconds }) : undefined;
}

/** The packet to send, unless it no longer waits or cannot go. */
async function prepare(store: ModeStore, unsettled: Case): Promise<Outgoing | undefined> {
  const record = await settle(store, unsettled);
  if (statusOf(record) !== 'queued') return undefined;
  const packet = reasonToHold(store, record) ?? (await readQueuedPacket(store, record));
  if (packet.ok) return packet.value;
  await dequeue(store, record, bounceOf(store, latestPacket(record)!.tcn, packet.error));
  return undefined;
}

function eventFor(store: ModeStore, tcn: string, by: Transport['kind'], outcome: SendOutcome): CaseEvent {
  if (outcome.kind === 'refused') return bounceOf(store, tcn, outcome.problem);
  const at = timeAt(store);
  return outcome.kind === 'sent' ? { kind: 'sent', at, tcn, by } : { kind: 'send-unknown', at, tcn };
}

type Attempt =
  | (SendOutcome & Pick<Outgoing, 'tcn' | 'partnerId'>)
  /** There was nothing to send. With a problem, the case is unreadable and keeps its entry. */
  | { readonly kind: 'skipped'; readonly problem?: Problem };

/** Tries to send one entry. Without a transport, or for a `stalled` partner, it only settles the entry. */
export function attempt(
  store: ModeStore,
  entry: QueueEntry,
  transport: Transport | undefined,
  stalled: ReadonlySet<string | undefined>,
): Promise<Attempt> {
  const { caseId } = entry;
  const { queue } = store;
  return betweenSends(store, caseId, async (): Promise<Attempt> => {
    const packet = await withCase(store, caseId, async (record) => {
      if (queue.entryOf(caseId) !== entry) return ok(undefined);
      if (transport && !stalled.has(latestPacket(record)?.partner?.id))
        return ok(await prepare(store, record));
      await settle(store, record);
      return ok(undefined);
    });
    if (!packet.ok && packet.error.code !== 'host.no-such-case')
      return { kind: 'skipped', problem: packet.error };
    if (!packet.ok) await queue.remove(entry);
    if (!packet.ok || !packet.value || !transport) return { kind: 'skipped' };

    const { tcn, partnerId } = packet.value;
    const outcome = await transport.send(packet.value, () => queue.setLeaving(entry, true));
    if (outcome.kind === 'not-sent') await queue.setLeaving(entry, false);
    else {
      const event = eventFor(store, tcn, transport.kind, outcome);
      await withCase(store, caseId, async (record) => ok(await dequeue(store, record, event)));
    }
    return { ...outcome, tcn, partnerId };
  });
}
