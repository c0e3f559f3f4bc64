import type { Settings } from '../station/settings.ts';
import type { Case } from './case.ts';
import {
  canRequeue,
  currentReplies,
  hasEarlierResult,
  isAnswer,
  isRejection,
  queuedAt,
  statusOf,
} from './dialogue.ts';
import type { CaseType } from './draft.ts';
import type { CaseEvent } from './events.ts';
import { drawsReply } from './request.ts';

export type Attention =
  'rejected' | 'bounced' | 'unknown' | 'identified' | 'unsuitable' | 'not-matched' | 'earlier-result';

type Limits = Pick<Settings, 'verificationSeconds' | 'overdueHours'>;

/** By reply type and result. A match is news at enrolment, and the want of one is at the border. */
const NOTABLE_RESULTS: Readonly<Record<string, Attention>> = {
  'SRE I': 'identified',
  'SRE U': 'unsuitable',
  'SRV N': 'not-matched',
  'SRV X': 'not-matched',
  'SRV U': 'unsuitable',
};

function isSetbackOrResult(event: CaseEvent): boolean {
  if (event.kind === 'reply') return isAnswer(event.summary) || isRejection(event.summary);
  return event.kind === 'bounced' || event.kind === 'send-unknown';
}

/** Stands whether or not the case has been reviewed. */
export function concernOf(record: Pick<Case, 'events' | 'draft'>): Attention | undefined {
  const status = statusOf(record);
  if (status === 'rejected' || status === 'bounced' || status === 'unknown') return status;
  const answers = status === 'answered' ? currentReplies(record).filter(isAnswer) : [];
  const concerns = answers.map(({ type, result }) => NOTABLE_RESULTS[`${type} ${result}`]);
  // A partner sends a reply for each candidate, so its last does not replace the others.
  return record.draft.request ? concerns.find(Boolean) : concerns.at(-1);
}

/** Why an officer should look at a case. */
export function attentionOf(record: Pick<Case, 'events' | 'draft'>): Attention | undefined {
  const concern = concernOf(record) ?? (hasEarlierResult(record) ? 'earlier-result' : undefined);
  // An undelivered packet must be sent again or recalled, unless the traveller it was for has gone.
  if ((concern === 'bounced' || concern === 'unknown') && record.draft.type !== 'VER') return concern;
  const last = record.events.findLast((event) => event.kind === 'reviewed' || isSetbackOrResult(event));
  return last?.kind === 'reviewed' ? undefined : concern;
}

/** When a packet that has no result yet went into the outbox. */
export function awaitingSince(record: Pick<Case, 'events' | 'draft'>): string | undefined {
  // Nobody waits for a verification's result once its traveller has been dealt with.
  const isGivenUp = record.draft.type === 'VER' && record.events.at(-1)?.kind === 'reviewed';
  const waiting = drawsReply(record.draft) && !isGivenUp ? ['queued', 'sent', 'acknowledged'] : ['queued'];
  return waiting.includes(statusOf(record)) ? queuedAt(record) : undefined;
}

export function isOverdue(
  type: CaseType,
  since: string | undefined,
  now: Date,
  { verificationSeconds, overdueHours }: Limits,
): boolean {
  const seconds = type === 'VER' ? verificationSeconds : overdueHours * 3600;
  return since !== undefined && now.getTime() - Date.parse(since) > seconds * 1000;
}

/** Nothing else would take a verification that was never answered off the list of overdue cases. */
export function canReview(record: Pick<Case, 'events' | 'draft'>): boolean {
  const isUnanswered =
    record.draft.type === 'VER' && statusOf(record) !== 'queued' && awaitingSince(record) !== undefined;
  return isUnanswered || attentionOf(record) !== undefined;
}

/** Also a packet that is overdue without so much as an acknowledgement, as it may have been lost on the way. */
export function canSendAgain(record: Pick<Case, 'events' | 'draft'>, now: Date, limits: Limits): boolean {
  const { type } = record.draft;
  const isLost =
    type !== 'VER' && statusOf(record) === 'sent' && isOverdue(type, awaitingSince(record), now, limits);
  return isLost || canRequeue(record);
}
