import { useCallback } from 'react';
import { isRequestType } from '../../../core/case-types.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import type { ReplyOutcome } from '../../../core/profiles/reply-outcome.ts';
import { useAsync } from '../../shared/ui/use-async.ts';
import { readDocument } from '../packets/documents.ts';

/** What each wanted reply to a request's latest packet says, or undefined for one that cannot be read. */
export function useOutcomes(
  record: Case,
  isWanted: (summary: ReplySummary) => boolean,
): (ReplyOutcome | undefined)[] {
  const caseId = record.id;
  const { type } = record.draft;
  // Joined into one string, so that saving the draft does not cause the replies to be read again.
  const replyIds = eventsOf(record, 'reply')
    .filter(
      ({ tcn, summary }) => record.draft.request && tcn === latestPacket(record)?.tcn && isWanted(summary),
    )
    .map(({ replyId }) => replyId)
    .join();
  const read = useCallback(async () => {
    const wanted = replyIds.split(',').filter(Boolean);
    const replies = await Promise.all(wanted.map((replyId) => readDocument({ caseId, replyId })));
    return replies.map((reply) =>
      reply.ok && isRequestType(type) ? PARTNER_PROFILES[type].readReply(reply.value) : undefined,
    );
  }, [caseId, replyIds, type]);
  return useAsync(read) ?? [];
}
