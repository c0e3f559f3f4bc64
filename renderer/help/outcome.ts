import type { Case } from '../../core/cases/case.ts';
import {
  currentReplies,
  hasEarlierResult,
  isAnswer,
  statusOf,
  type CaseStatus,
} from '../../core/cases/dialogue.ts';
import { REPLIES } from './articles.ts';

/** The id of the article about where a case stands. A draft has one only if it should not be sent. */
export function articleForOutcome(record: Case, isOverdue: boolean): string | undefined {
  if (hasEarlierResult(record) && !record.draft.request) return 'earlier-result';
  const { request, type } = record.draft;
  const isVerification = type === 'VER';
  const rejection = isVerification ? 'ERRV' : 'ERRT';
  const articles: Record<CaseStatus, string | undefined> = {
    draft: undefined,
    queued: 'waiting',
    unknown: isVerification ? 'verification-unknown' : 'unknown',
    bounced: 'undelivered',
    sent: isOverdue && !isVerification ? 'overdue' : 'no-reply',
    acknowledged: isOverdue ? 'overdue' : 'ACKT',
    rejected: request ? 'partner-error' : rejection,
    answered: request ? 'partner-answer' : forAnswer(record),
    abandoned: 'abandoned',
  };
  return articles[statusOf(record)];
}

function forAnswer(record: Case): string {
  const { type, result } = currentReplies(record).findLast(isAnswer) ?? {};
  const id = result || type === 'SRV' ? `${type}-${result}` : type;
  return REPLIES.find((known) => known === id) ?? 'not-understood';
}
