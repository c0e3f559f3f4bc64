import { isRequestType } from '../../../core/case-types.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import type { ReplyOutcome } from '../../../core/profiles/reply-outcome.ts';
import { useDocuments } from '../packets/documents.ts';

/** What each wanted reply to a request's latest packet says, or undefined for one that cannot be read. */
export function useOutcomes(
  record: Case,
  isWanted: (summary: ReplySummary) => boolean,
): (ReplyOutcome | undefined)[] {
  const { type } = record.draft;
  const replyIds = eventsOf(record, 'reply')
    .filter(
      ({ tcn, summary }) => record.draft.request && tcn === latestPacket(record)?.tcn && isWanted(summary),
    )
    .map(({ replyId }) => replyId);
  const replies = useDocuments(record.id, 'replyId', replyIds);
  if (!replies) return [];
  return replyIds.map((replyId) => {
    const reply = replies.get(replyId);
    return reply && isRequestType(type) ? PARTNER_PROFILES[type].readReply(reply) : undefined;
  });
}
