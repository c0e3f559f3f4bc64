import type { Attention } from '../../../core/cases/attention.ts';
import type { CaseStatus } from '../../../core/cases/dialogue/dialogue.ts';
import type { Tone } from '../../shared/ui/notice.tsx';
import type { Situation } from './situation.ts';

/** A case has the same colour in the list as on its page. */
export const CASE_TONES: Readonly<Record<CaseStatus | Attention | Situation, Tone>> = {
  draft: 'info',
  'to-export': 'warning',
  queued: 'info',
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
  amended: 'success',
  purged: 'info',
};
