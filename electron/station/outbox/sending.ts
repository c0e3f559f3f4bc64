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
import { addEvent, bounceOf, timeAt, withCase, type Desk } from './mode-store.ts';
import type { Place } from './queue.ts';

/** Call it in the case's turn, and before the case says that it is queued. */
export async function enqueue({ queue, register, now }: Desk, record: Case): Promise<void> {
  const { tcn, dcn } = latestPacket(record)!;
  await register.note('tcn', tcn, record.id);
  if (dcn) await register.note('dcn', dcn, record.id);
  await queue.add({
    caseId: record.id,
    isUrgent: traitsOf(record.draft.type).isUrgent,
    since: now().getTime(),
  });
}

/** Brings a case and its place into agreement, as after a crash. Call it between sends, in the case's turn. */
async function settle(desk: Desk, record: Case): Promise<Case> {
  const place = desk.queue.placeOf(record.id);
  if (!place) return record;
  const wasCutShort = statusOf(record) === 'queued' && (await desk.queue.isLeaving(place));
  const settled = wasCutShort
    ? await addEvent(desk, record, { kind: 'send-unknown', at: timeAt(desk), tcn: latestPacket(record)!.tcn })
    : record;
  if (statusOf(settled) !== 'queued') await desk.queue.remove(place);
  return settled;
}

/** A send can last, so it has a turn of its own: the case can be read meanwhile, but not recalled. */
function betweenSends<T>({ turns }: Desk, caseId: string, work: () => Promise<T>): Promise<T> {
  return turns.take(`sending/${caseId}`, work);
}

/** Waits for any send of the case's packet to end, so that `work` knows whether it has left. */
export function whenAtRest<T>(
  desk: Desk,
  caseId: string,
  work: (record: Case) => Promise<Result<T>> | Result<T>,
): Promise<Result<T>> {
  return betweenSends(desk, caseId, () =>
    withCase(desk, caseId, async (record) => work(await settle(desk, record))),
  );
}

/** Every packet leaves by way of this, whether sent or exported. */
export async function readQueuedPacket(desk: Desk, record: Case): Promise<Result<Outgoing>> {
  const source = await checkSource(desk, record.draft);
  const cleared = source.ok ? await checkRecipient(desk, record) : source;
  if (!cleared.ok) return cleared;
  const { tcn, partner } = latestPacket(record)!;
  const bytes = await storedPacket(desk.attachments, record.id, tcn);
  if (!bytes.ok) return bytes;
  return ok({
    tcn,
    type: transactionOf(record.draft),
    bytes: bytes.value,
    ...(partner && { partnerId: partner.id }),
  });
}

/** Records how a packet's wait ended. Call it in the case's turn. */
export async function dequeue(desk: Desk, record: Case, event: CaseEvent): Promise<Case> {
  return settle(desk, await addEvent(desk, record, event));
}

/** Why a packet that was right to queue must now wait for an officer's word. */
function holdOn(desk: Desk, record: Case): Result<never> | undefined {
  if (isOvertaken(record)) return fail('post.overtaken');
  const settings = desk.settings();
  // The officer has been told that it timed out, and the traveller has moved on.
  const isLate =
    traitsOf(record.draft.type).isUrgent &&
    isOverdue(record.draft.type, awaitingSince(record), desk.now(), settings);
  return isLate ? fail('post.verification-expired', { seconds: settings.verificationSeconds }) : undefined;
}

/** The packet to send, unless it no longer waits or cannot go. */
async function prepare(desk: Desk, unsettled: Case): Promise<Outgoing | undefined> {
  const record = await settle(desk, unsettled);
  if (statusOf(record) !== 'queued') return undefined;
  const packet = holdOn(desk, record) ?? (await readQueuedPacket(desk, record));
  if (packet.ok) return packet.value;
  await dequeue(desk, record, bounceOf(desk, latestPacket(record)!.tcn, packet.error));
  return undefined;
}

function eventFor(desk: Desk, tcn: string, by: Transport['kind'], outcome: SendOutcome): CaseEvent {
  if (outcome.kind === 'refused') return bounceOf(desk, tcn, outcome.problem);
  const at = timeAt(desk);
  return outcome.kind === 'sent' ? { kind: 'sent', at, tcn, by } : { kind: 'send-unknown', at, tcn };
}

type Attempt =
  | (SendOutcome & Pick<Outgoing, 'tcn' | 'partnerId'>)
  /** There was nothing to send. With a problem, the case is unreadable and keeps its place. */
  | { readonly kind: 'skipped'; readonly problem?: Problem };

/** One attempt at one place in the queue. Without a transport, it only settles the place, as it does for a `stalled` partner. */
export function attempt(
  desk: Desk,
  place: Place,
  transport: Transport | undefined,
  stalled: ReadonlySet<string | undefined>,
): Promise<Attempt> {
  const { caseId } = place;
  const { queue } = desk;
  return betweenSends(desk, caseId, async (): Promise<Attempt> => {
    const packet = await withCase(desk, caseId, async (record) => {
      if (queue.placeOf(caseId) !== place) return ok(undefined);
      if (transport && !stalled.has(latestPacket(record)?.partner?.id))
        return ok(await prepare(desk, record));
      await settle(desk, record);
      return ok(undefined);
    });
    if (!packet.ok && packet.error.code !== 'host.no-such-case')
      return { kind: 'skipped', problem: packet.error };
    if (!packet.ok) await queue.remove(place);
    if (!packet.ok || !packet.value || !transport) return { kind: 'skipped' };

    const { tcn, partnerId } = packet.value;
    const outcome = await transport.send(packet.value, () => queue.setLeaving(place, true));
    if (outcome.kind === 'not-sent') await queue.setLeaving(place, false);
    else {
      const event = eventFor(desk, tcn, transport.kind, outcome);
      await withCase(desk, caseId, async (record) => ok(await dequeue(desk, record, event)));
    }
    return { ...outcome, tcn, partnerId };
  });
}
