// The dialogue's state machine (ICD 2.2.3 to 2.2.5, and 3). All of it follows from a case's events.

import { eventsOf, latestPacket, type Case } from '../case.ts';
import type { CaseEvent } from '../events.ts';
import type { ReplySummary } from '../reply-summary.ts';
import { isDcnTaken, isHandover } from './at-server.ts';

export type CaseStatus =
  | 'draft'
  | 'queued'
  | 'held'
  | 'unknown'
  | 'bounced'
  | 'sent'
  | 'acknowledged'
  | 'rejected'
  | 'answered'
  | 'abandoned'
  | 'outdated';

type History = Pick<Case, 'events'>;

/** What the events that move a packet along make of its case. */
const MOVES: Partial<Record<CaseEvent['kind'], CaseStatus>> = {
  'packet-built': 'queued',
  requeued: 'queued',
  'handed-over': 'held',
  sent: 'sent',
  'send-unknown': 'unknown',
  bounced: 'bounced',
};

/** Stands for the type of an attached reply that its packet cannot have drawn. It is kept, and decides nothing. */
export const OTHER_TYPE = 'other';

const isOfOtherType = (event: CaseEvent): boolean =>
  event.kind === 'reply' && event.summary.type === OTHER_TYPE;
const isQueuing = ({ kind }: CaseEvent): boolean => MOVES[kind] === 'queued';

/** The replies to the latest packet. One to an earlier packet is late: it is shown, and decides nothing. */
export function currentReplies(record: History): ReplySummary[] {
  const tcn = latestPacket(record)?.tcn;
  return eventsOf(record, 'reply')
    .filter((reply) => reply.tcn === tcn && !isOfOtherType(reply))
    .map(({ summary }) => summary);
}

/** ERR is a partner's. */
export function isRejection({ type, isForeign }: ReplySummary): boolean {
  return (type === 'ERRT' && !isForeign) || type === 'ERRV' || type === 'ERR';
}

/** IMR and PHR are an Interpol partner's. */
export function isAnswer({ type, isForeign }: ReplySummary): boolean {
  return ['SRE', 'SRV', 'IMAR', 'IMPR', 'IMR', 'PHR'].includes(type) && !isForeign;
}

/** Replies count whatever their order, and outweigh anything that the transport said. */
export function statusOf(record: History): CaseStatus {
  if (record.events.some(({ kind }) => kind === 'recovered')) return 'outdated';
  const packet = latestPacket(record);
  if (!packet) return 'draft';
  const since = record.events.slice(record.events.indexOf(packet));
  const isWithdrawn = since.some(({ kind }) => kind === 'recalled' || kind === 'reopened');
  const replies = currentReplies(record);
  // An ERRT can follow an ACKT (ICD 3.4), but a result is final. The RCMP's even ends a correction,
  // which would enrol the applicant twice: the ERRT may have been for a second copy of the packet.
  if (replies.some(isAnswer) && !(isWithdrawn && packet.partner)) return 'answered';
  if (isWithdrawn) return since.some(({ kind }) => kind === 'abandoned') ? 'abandoned' : 'draft';
  if (replies.some(isRejection)) return 'rejected';
  if (replies.length > 0) return 'acknowledged';
  const last = since.findLast((event) => MOVES[event.kind] && 'tcn' in event && event.tcn === packet.tcn);
  return MOVES[last?.kind ?? 'packet-built'] ?? 'queued';
}

/** When the latest packet last went into the outbox. */
export function queuedAt({ events }: History): string | undefined {
  return events.findLast(isQueuing)?.at;
}

/** Whether a try of the latest packet was cut short, or was repeated for want of a reply. The RCMP may have it. */
export function hasDoubtfulTry(record: History): boolean {
  const tcn = latestPacket(record)?.tcn;
  const moves = record.events.filter((event) => MOVES[event.kind] && 'tcn' in event && event.tcn === tcn);
  return moves.some(
    ({ kind }, index) =>
      kind === 'send-unknown' || (kind === 'sent' && moves[index + 1]?.kind === 'requeued'),
  );
}

export function canRecall(record: History): boolean {
  const status = statusOf(record);
  return status === 'bounced' || (['queued', 'held'].includes(status) && !hasDoubtfulTry(record));
}

export function canRequeue(record: History): boolean {
  return ['bounced', 'unknown'].includes(statusOf(record));
}

export function canReopen(record: History): boolean {
  return statusOf(record) === 'rejected';
}

const SIGNS_OF_SENDING: readonly CaseEvent['kind'][] = ['sent', 'send-unknown', 'copy-saved', 'reply'];

/** Whether packet `tcn`, or else any of the case's, may have left the station. Such a case is never discarded. */
export function mayHaveLeft({ events }: History, tcn?: string): boolean {
  // The agency's server has agreed to any recall of a packet that it had.
  const recalled = eventsOf({ events }, 'recalled').map((event) => event.tcn);
  return events.some(
    (event) =>
      'tcn' in event &&
      (SIGNS_OF_SENDING.includes(event.kind) || (isHandover(event) && !recalled.includes(event.tcn))) &&
      (tcn === undefined || (event.tcn === tcn && !isOfOtherType(event))),
  );
}

export function canAbandon(record: History): boolean {
  return statusOf(record) === 'draft' && mayHaveLeft(record);
}

/** A packet was answered that has since been withdrawn or replaced, so the next would do the same thing twice. */
export function hasEarlierResult(record: History): boolean {
  const standing = statusOf(record) === 'answered' ? latestPacket(record)?.tcn : undefined;
  return eventsOf(record, 'reply').some(({ tcn, summary }) => tcn !== standing && isAnswer(summary));
}

/** Such a result has come since the packet was queued, so no officer chose to send it knowing that. */
export function isOvertaken(record: History): boolean {
  const since = record.events.slice(record.events.findLastIndex(isQueuing));
  return (
    statusOf(record) === 'queued' && since.some((event) => event.kind === 'reply' && isAnswer(event.summary))
  );
}

/** The DCN that the next packet carries on with, if it may (ICD 2.2.5). Its TCN is always new. */
export function dcnToReuse(record: History): string | undefined {
  const ending = record.events.findLast(({ kind }) => kind === 'recalled' || kind === 'reopened');
  const isSpent = (ending?.kind === 'reopened' && !ending.keepsDcn) || isDcnTaken(record);
  return isSpent ? undefined : latestPacket(record)?.dcn;
}
