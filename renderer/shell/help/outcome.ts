import { traitsOf } from '../../../core/case-types.ts';
import type { Case } from '../../../core/cases/case.ts';
import { hasEarlierResult, statusOf, type CaseStatus } from '../../../core/cases/dialogue/dialogue.ts';
import { verificationAnswer } from '../../../core/cases/dialogue/replies.ts';
import { searchResultOf, isMatch, type SearchOutcome } from '../../../core/cases/dialogue/search-result.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { REPLIES } from './articles.ts';

const FOR_SEARCH: Readonly<Record<SearchOutcome, string>> = {
  'other-identity': 'SRE-I',
  identified: 'SRE-I',
  'not-understood': 'not-understood',
  unsuitable: 'SRE-U',
  'action-asked': 'SRE-N',
  'no-match': 'SRE-N',
};

/** The id of the article about where a case stands. A draft has one only if it should not be sent. */
export function articleForOutcome(record: Case, isOverdue: boolean): string | undefined {
  const found = searchResultOf(record, editionsInForce())?.outcome;
  if (found && isMatch(found)) return FOR_SEARCH[found];
  if (hasEarlierResult(record) && !record.draft.request) return 'earlier-result';
  const { request, type } = record.draft;
  const isVerification = traitsOf(type).workflow === 'verification';
  const rejection = isVerification ? 'ERRV' : 'ERRT';
  const articles: Record<CaseStatus, string | undefined> = {
    draft: undefined,
    queued: 'waiting',
    held: 'waiting',
    unknown: isVerification ? 'verification-unknown' : 'unknown',
    bounced: 'undelivered',
    sent: isOverdue && !isVerification ? 'overdue' : 'no-reply',
    acknowledged: isOverdue ? 'overdue' : 'ACKT',
    rejected: request ? 'partner-error' : rejection,
    answered: request ? 'partner-answer' : found ? FOR_SEARCH[found] : forAnswer(record),
    abandoned: 'abandoned',
    outdated: 'outdated',
  };
  return articles[statusOf(record)];
}

function forAnswer(record: Case): string {
  const { type, result } = verificationAnswer(record) ?? {};
  const id = result || type === 'SRV' ? `${type}-${result}` : type;
  return REPLIES.find((known) => known === id) ?? 'not-understood';
}
