import { traitsOf } from '../case-types.ts';
import type { SubmissionType } from '../profiles/rcmp/transaction-types.ts';

/** What a trainer can make the simulated RTID answer. Each is named by `rtid.forced.<reply>`. */
export const FORCED_REPLIES = [
  'srv-match',
  'srv-non-match',
  'srv-unable',
  'srv-not-found',
  'errv',
  'errt-quality',
  'errt-field',
  'errt-duplicate-dcn',
  'sre-refugee',
  'sre-criminal',
  'sre-unsuitable',
  'silence',
] as const;
export type ForcedReply = (typeof FORCED_REPLIES)[number];

/** A forced reply waits for a submission that could really draw it (ICD table 3-1). */
export function canAnswer(forced: ForcedReply, type: SubmissionType): boolean {
  if (forced === 'silence') return true;
  if (forced === 'errt-field') return traitsOf(type).replies.includes('ERRT');
  return type === (forced === 'errv' || forced.startsWith('srv-') ? 'VER' : 'IMM');
}
