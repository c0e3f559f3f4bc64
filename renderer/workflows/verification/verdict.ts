import { useEffect, useState } from 'react';
import type { Case } from '../../../core/cases/case.ts';
import { isHandoverInDoubt } from '../../../core/cases/dialogue/at-server.ts';
import { queuedAt, statusOf, type CaseStatus } from '../../../core/cases/dialogue/dialogue.ts';
import { verificationAnswer } from '../../../core/cases/dialogue/replies.ts';
import { useIsByHand } from '../../cases/outbox/store.ts';
import { useSession } from '../../shared/station/store.ts';

/** 2.8955 */
const RESULTS = { I: 'match', N: 'no-match', U: 'inconclusive', X: 'not-found' } as const;

export type Verdict =
  | (typeof RESULTS)[keyof typeof RESULTS]
  | 'unreadable'
  | 'error'
  | 'undelivered'
  | 'unknown'
  | 'to-export'
  | 'unsent'
  | 'held'
  | 'timed-out'
  | 'waiting';

const SETBACKS: Partial<Record<CaseStatus, Verdict>> = {
  rejected: 'error',
  bounced: 'undelivered',
  unknown: 'unknown',
};

/** What to tell the officer about a verification that has been sent. An answer counts however late it is. */
export function useVerdict(record: Case): Verdict {
  const { verificationSeconds } = useSession().settings;
  const isByHand = useIsByHand();
  const isLate = useIsPast(Date.parse(queuedAt(record) ?? record.updatedAt) + verificationSeconds * 1000);
  const answer = verificationAnswer(record);
  if (answer) return Object.entries(RESULTS).find(([code]) => code === answer.result)?.[1] ?? 'unreadable';
  const status = statusOf(record);
  if (status === 'queued' && isByHand) return 'to-export';
  // The outbox gives up on a verification that is late, so the page must not promise an answer.
  if (status === 'queued' && isLate) return isHandoverInDoubt(record) ? 'unknown' : 'unsent';
  if (status === 'held' && isLate) return 'held';
  return SETBACKS[status] ?? (isLate ? 'timed-out' : 'waiting');
}

function useIsPast(deadline: number): boolean {
  const [reached, setReached] = useState(Date.now);
  useEffect(() => {
    const timer = setTimeout(() => setReached(deadline), Math.max(0, deadline - Date.now()));
    return () => clearTimeout(timer);
  }, [deadline]);
  return reached >= deadline;
}
