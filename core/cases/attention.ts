import { traitsOf, type CaseType } from '../case-types.ts';
import type { Editions } from '../rules/profile.ts';
import type { Settings } from '../station/settings.ts';
import { eventsOf, type Case } from './case.ts';
import {
  canRequeue,
  currentReplies,
  hasEarlierResult,
  isAnswer,
  isRejection,
  queuedAt,
  statusOf,
} from './dialogue/dialogue.ts';
import { verificationAnswer } from './dialogue/replies.ts';
import { isMatch, reportsMatch, searchResultOf, type SearchOutcome } from './dialogue/search-result.ts';
import type { CaseEvent } from './events.ts';
import { drawsReply } from './request.ts';

export type Attention =
  | Exclude<SearchOutcome, 'no-match'>
  | 'rejected'
  | 'bounced'
  | 'unknown'
  | 'not-matched'
  | 'earlier-result'
  | 'correcting'
  | 'outdated';

type Limits = Pick<Settings, 'verificationSeconds' | 'overdueHours'>;

/** Table 2.8955. A match is news at enrolment, and the want of one is at the border. */
const FAILED_VERIFICATIONS: Readonly<Record<string, Attention>> = {
  N: 'not-matched',
  X: 'not-matched',
  U: 'unsuitable',
};

function isSetbackOrResult(event: CaseEvent): boolean {
  if (event.kind !== 'reply') return ['bounced', 'send-unknown', 'recovered'].includes(event.kind);
  return isAnswer(event.summary) || isRejection(event.summary) || reportsMatch(event.summary);
}

/** The index of the latest event that an officer may have to hear of, or -1. */
export function latestNewsIn({ events }: Pick<Case, 'events'>): number {
  return events.findLastIndex(isSetbackOrResult);
}

function isReviewed(record: Pick<Case, 'events'>): boolean {
  const review = record.events.findLastIndex(({ kind }) => kind === 'reviewed');
  const hidden = eventsOf(record, 'reply').map(({ summary }) => summary.hiddenForEvents ?? 0);
  return review >= Math.max(latestNewsIn(record) + 1, ...hidden);
}

/** Stands whether or not the case has been reviewed. A match leads, whatever has become of the packet. */
export function concernOf(record: Pick<Case, 'events' | 'draft'>, editions: Editions): Attention | undefined {
  const status = statusOf(record);
  const found = searchResultOf(record, editions)?.outcome;
  if (found && found !== 'no-match' && (isMatch(found) || status === 'answered')) return found;
  if (status === 'rejected' || status === 'bounced' || status === 'unknown' || status === 'outdated')
    return status;
  if (status !== 'answered') return undefined;
  // A partner sends a reply for each candidate.
  if (record.draft.request) return currentReplies(record).some(reportsMatch) ? 'identified' : undefined;
  const { type, result = '' } = verificationAnswer(record)!;
  return type !== 'SRV' || result === 'I' ? undefined : (FAILED_VERIFICATIONS[result] ?? 'not-understood');
}

/** Reopened after a rejection or recalled after a bounce, and nothing has left since. */
function isCorrecting(record: Pick<Case, 'events'>): boolean {
  const last = record.events.findLast(({ kind }) =>
    ['reopened', 'bounced', 'sent', 'send-unknown'].includes(kind),
  );
  return statusOf(record) === 'draft' && (last?.kind === 'reopened' || last?.kind === 'bounced');
}

/** What only sending the case or giving it up will end. */
function unfinishedWork(record: Pick<Case, 'events' | 'draft'>): Attention | undefined {
  if (isCorrecting(record)) return 'correcting';
  const status = statusOf(record);
  // An undelivered verification is not sent again, as the traveller it was for has gone.
  return (status === 'bounced' || status === 'unknown') && !traitsOf(record.draft.type).isUrgent
    ? status
    : undefined;
}

/** What marking the case as reviewed would end. */
function awaitingReview(record: Pick<Case, 'events' | 'draft'>, editions: Editions): Attention | undefined {
  const concern = concernOf(record, editions) ?? (hasEarlierResult(record) ? 'earlier-result' : undefined);
  return concern === unfinishedWork(record) || isReviewed(record) ? undefined : concern;
}

/** Why an officer should look at a case. */
export function attentionOf(
  record: Pick<Case, 'events' | 'draft'>,
  editions: Editions,
): Attention | undefined {
  return awaitingReview(record, editions) ?? unfinishedWork(record);
}

const isServersMove = (event: CaseEvent): boolean =>
  event.kind === 'handed-over' || (event.kind === 'sent' && event.by === 'server');

/**
 * When a packet that has no result yet went into the outbox. Unless a traveller is waiting, the time starts again when
 * the agency's server takes it and when that sends it, so that a packet held through an outage does not seem lost.
 */
export function awaitingSince(record: Pick<Case, 'events' | 'draft'>): string | undefined {
  // Nobody waits for a verification's result once its traveller has been dealt with.
  const isGivenUp = traitsOf(record.draft.type).isUrgent && record.events.at(-1)?.kind === 'reviewed';
  const waiting =
    drawsReply(record.draft) && !isGivenUp ? ['queued', 'held', 'sent', 'acknowledged'] : ['queued'];
  if (!waiting.includes(statusOf(record))) return undefined;
  const queued = queuedAt(record)!;
  const moved = traitsOf(record.draft.type).isUrgent ? undefined : record.events.findLast(isServersMove)?.at;
  return moved && moved > queued ? moved : queued;
}

export function isOverdue(
  type: CaseType,
  since: string | undefined,
  now: Date,
  { verificationSeconds, overdueHours }: Limits,
): boolean {
  const seconds = traitsOf(type).isUrgent ? verificationSeconds : overdueHours * 3600;
  return since !== undefined && now.getTime() - Date.parse(since) > seconds * 1000;
}

/** Nothing else would take a verification that was never answered off the list of overdue cases. */
export function canReview(record: Pick<Case, 'events' | 'draft'>, editions: Editions): boolean {
  const isUnanswered =
    traitsOf(record.draft.type).isUrgent &&
    statusOf(record) !== 'queued' &&
    awaitingSince(record) !== undefined;
  return isUnanswered || awaitingReview(record, editions) !== undefined;
}

/** Also a packet that is overdue without so much as an acknowledgement, as it may have been lost on the way or by a restore. */
export function canSendAgain(record: Pick<Case, 'events' | 'draft'>, now: Date, limits: Limits): boolean {
  const { type } = record.draft;
  const isLost =
    !traitsOf(type).isUrgent &&
    ['held', 'sent'].includes(statusOf(record)) &&
    isOverdue(type, awaitingSince(record), now, limits);
  return isLost || canRequeue(record);
}
