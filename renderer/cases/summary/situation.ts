import type { Attention } from '../../../core/cases/attention.ts';
import type { Case } from '../../../core/cases/case.ts';
import { serverRefusal, wasForwarded } from '../../../core/cases/dialogue/at-server.ts';
import {
  currentReplies,
  isAnswer,
  statusOf,
  type CaseStatus,
} from '../../../core/cases/dialogue/dialogue.ts';
import { isPurged } from '../../../core/cases/dialogue/replies.ts';
import type { Tone } from '../../shared/ui/notice.tsx';

/** A case's status, divided further where the officer's next step differs. Search results are described apart. */
export type Situation =
  Exclude<CaseStatus, 'draft'> | 'to-export' | 'refused' | 'forwarded' | 'identified' | 'amended' | 'purged';

export function situationOf(record: Case, isByHand: boolean): Situation {
  const status = statusOf(record);
  if (isPurged(record) && status !== 'outdated') return 'purged';
  if (status === 'queued' || status === 'draft') return isByHand ? 'to-export' : 'queued';
  if (status === 'bounced' && serverRefusal(record)) return 'refused';
  if (status === 'sent' && wasForwarded(record)) return 'forwarded';
  if (status !== 'answered') return status;
  const answers = currentReplies(record).filter(isAnswer);
  // A partner sends a reply for each candidate.
  if (record.draft.request) return answers.some(({ result }) => result === 'I') ? 'identified' : 'answered';
  const { type } = answers.at(-1)!;
  if (type === 'IMAR') return 'amended';
  return type === 'IMPR' ? 'purged' : 'answered';
}

/** A case has the same colour in the list as on its page. */
export const CASE_TONES: Readonly<Record<CaseStatus | Attention | Situation, Tone>> = {
  draft: 'info',
  'to-export': 'warning',
  queued: 'info',
  held: 'info',
  refused: 'error',
  forwarded: 'info',
  unknown: 'warning',
  bounced: 'error',
  sent: 'info',
  acknowledged: 'info',
  rejected: 'error',
  answered: 'success',
  'other-identity': 'error',
  'not-understood': 'warning',
  'action-asked': 'warning',
  correcting: 'warning',
  identified: 'warning',
  unsuitable: 'warning',
  'not-matched': 'error',
  'earlier-result': 'warning',
  abandoned: 'info',
  outdated: 'warning',
  amended: 'success',
  purged: 'info',
};
