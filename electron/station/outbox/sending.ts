import { traitsOf } from '../../../core/case-types.ts';
import { awaitingSince, isOverdue } from '../../../core/cases/attention.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import { isHandoverInDoubt, lastNoticeId, mayBeAtServer } from '../../../core/cases/dialogue/at-server.ts';
import { isOvertaken, statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import type { CaseEvent, EventOf } from '../../../core/cases/events.ts';
import { transactionOf } from '../../../core/cases/request.ts';
import { fail, ok, type Problem, type Result } from '../../../core/result.ts';
import type { CentralTransport } from '../../../services/central/transport.ts';
import type { Outgoing, SendOutcome, Transport } from '../../../services/transport/transport.ts';
import { storedPacket } from '../vault/attachment-store.ts';
import { checkRecipient, checkSource } from './disclosure.ts';
import { addEvent, bounceOf, clipped, timeAt, withCase, type ModeStore } from './mode-store.ts';
import type { QueueEntry } from './queue.ts';
import { recipientOf, routeTo, type Routes } from './routes.ts';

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
  const cutShort = statusOf(record) === 'queued' ? await store.queue.leavingBy(entry) : undefined;
  const isNews = cutShort === 'own' || (cutShort === 'server' && !isHandoverInDoubt(record));
  const settled = isNews
    ? await addEvent(store, record, {
        kind: cutShort === 'own' ? 'send-unknown' : 'handover-unknown',
        at: timeAt(store),
        tcn: latestPacket(record)!.tcn,
      })
    : record;
  if (statusOf(settled) !== 'queued') await store.queue.remove(entry);
  else if (cutShort) await store.queue.setLeaving(entry, cutShort, false);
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

/**
 * As `afterAnySend`, for work that takes the packet out of the server's hands if `withdraws`. A server that may have it
 * must agree first. If the station dies just then, the server's notice of the recall finishes the work.
 */
export function afterWithdrawal<T>(
  store: ModeStore,
  caseId: string,
  server: CentralTransport | undefined,
  withdraws: (record: Case) => boolean,
  work: (record: Case) => Promise<Result<T>>,
): Promise<Result<T>> {
  return betweenSends(store, caseId, async () => {
    const before = await withCase(store, caseId, async (record) => ok(await settle(store, record)));
    if (!before.ok) return before;
    if (withdraws(before.value) && mayBeAtServer(before.value)) {
      const agreed =
        (await server?.recall(latestPacket(before.value)!.tcn)) ?? fail('post.server-not-in-use');
      if (!agreed.ok) {
        const { code, params } = agreed.error;
        return code === 'relay.already-sent'
          ? fail('post.recall-too-late')
          : fail('post.server-must-agree', { ...params, cause: code });
      }
    }
    return withCase(store, caseId, work);
  });
}

/** How many times an officer has chosen to send this packet again. */
export function roundOf(record: Case, tcn: string): number {
  return eventsOf(record, 'requeued').filter((event) => event.tcn === tcn).length;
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
    round: roundOf(record, tcn),
    ...(partner && { partnerId: partner.id }),
  });
}

/** Records how a packet's wait ended. Call it in the case's turn. */
export async function dequeue(store: ModeStore, record: Case, event: CaseEvent): Promise<Case> {
  return settle(store, await addEvent(store, record, event));
}

/** The officer has been told that it timed out, and the traveller has moved on. */
function isExpired(store: ModeStore, record: Case): boolean {
  const { type } = record.draft;
  return traitsOf(type).isUrgent && isOverdue(type, awaitingSince(record), store.now(), store.settings());
}

/** Why a packet that was right to queue must now wait for an officer's decision. */
function reasonToHold(store: ModeStore, record: Case): Result<never> | undefined {
  if (isOvertaken(record)) return fail('post.overtaken');
  const seconds = store.settings().verificationSeconds;
  return isExpired(store, record) ? fail('post.verification-expired', { seconds }) : undefined;
}

/** The packet to send, unless it cannot go. */
async function prepare(store: ModeStore, record: Case, isForServer: boolean): Promise<Outgoing | undefined> {
  const { tcn } = latestPacket(record)!;
  // Only another try at the server would end the doubt, and any other route could deliver a second copy.
  if (isHandoverInDoubt(record) && (!isForServer || isExpired(store, record))) {
    await dequeue(store, record, { kind: 'send-unknown', at: timeAt(store), tcn });
    return undefined;
  }
  const packet = reasonToHold(store, record) ?? (await readQueuedPacket(store, record));
  if (packet.ok) return packet.value;
  await dequeue(store, record, bounceOf(store, tcn, packet.error));
  return undefined;
}

/** How a try ended, and what its case must record. Without an event, the packet stays queued. */
interface Try {
  readonly outcome: SendOutcome;
  readonly event?: CaseEvent;
}

async function tryOwn(store: ModeStore, entry: QueueEntry, packet: Outgoing, own: Transport): Promise<Try> {
  const outcome = await own.send(packet, () => store.queue.setLeaving(entry, 'own', true));
  const [at, tcn] = [timeAt(store), packet.tcn];
  if (outcome.kind === 'sent') return { outcome, event: { kind: 'sent', at, tcn, by: own.kind } };
  if (outcome.kind === 'refused') return { outcome, event: bounceOf(store, tcn, outcome.problem) };
  if (outcome.kind === 'unknown') return { outcome, event: { kind: 'send-unknown', at, tcn } };
  await store.queue.setLeaving(entry, 'own', false);
  return { outcome };
}

/** After an unknown outcome the mark stays, and is settled as a crash would be. */
async function tryServer(
  store: ModeStore,
  entry: QueueEntry,
  packet: Outgoing,
  server: CentralTransport,
  noticeId: string | undefined,
): Promise<Try> {
  const { tcn } = packet;
  const outcome = await server.send(packet, () => store.queue.setLeaving(entry, 'server', true), noticeId);
  if (outcome.kind === 'sent') return { outcome, event: { kind: 'handed-over', at: timeAt(store), tcn } };
  if (outcome.kind === 'not-sent') await store.queue.setLeaving(entry, 'server', false);
  if (outcome.kind !== 'refused') return { outcome };
  const refusal = { findings: outcome.findings.map((finding) => ({ ...finding, ...clipped(finding) })) };
  return { outcome, event: { ...bounceOf(store, tcn, outcome.problem), refusal } };
}

type Built = EventOf<'packet-built'>;

type Attempt =
  | (SendOutcome & { readonly built: Built })
  /** There was nothing to send. With a problem, the case is unreadable and keeps its entry. */
  | { readonly kind: 'skipped'; readonly built?: Built; readonly problem?: Problem };

/** Tries to send one entry. If it has no route, or its recipient is `stalled`, it only settles the entry. */
export function attempt(
  store: ModeStore,
  entry: QueueEntry,
  routes: Routes,
  stalled: ReadonlySet<string>,
): Promise<Attempt> {
  const { caseId } = entry;
  const { queue } = store;
  return betweenSends(store, caseId, async (): Promise<Attempt> => {
    const prepared = await withCase(store, caseId, async (unsettled) => {
      if (queue.entryOf(caseId) !== entry) return ok(undefined);
      const record = await settle(store, unsettled);
      if (statusOf(record) !== 'queued') return ok(undefined);
      const built = latestPacket(record)!;
      const recipient = recipientOf(routes, built);
      const route = stalled.has(recipient) ? undefined : routeTo(routes, recipient);
      const packet = route && (await prepare(store, record, route.kind === 'server'));
      return ok({ built, route, packet, noticeId: lastNoticeId(record) });
    });
    if (!prepared.ok && prepared.error.code !== 'host.no-such-case')
      return { kind: 'skipped', problem: prepared.error };
    if (!prepared.ok) await queue.remove(entry);
    if (!prepared.ok || !prepared.value) return { kind: 'skipped' };
    const { built, route, packet, noticeId } = prepared.value;
    if (!route || !packet) return { kind: 'skipped', built };

    const { outcome, event } = await (route.kind === 'server'
      ? tryServer(store, entry, packet, route, noticeId)
      : tryOwn(store, entry, packet, route));
    if (outcome.kind !== 'not-sent')
      await withCase(store, caseId, async (record) =>
        ok(await (event ? dequeue(store, record, event) : settle(store, record))),
      );
    return { ...outcome, built };
  });
}
