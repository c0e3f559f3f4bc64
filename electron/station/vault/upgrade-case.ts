import type { Case } from '../../../core/cases/case.ts';
import { currentReplies, isAnswer } from '../../../core/cases/dialogue.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { summariseReply } from '../../../core/cases/replies.ts';
import { reportsMatch } from '../../../core/cases/search-result.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import { replyName, type AttachmentStore } from './attachment-store.ts';

/** Version 1 kept one letter of an SRE, in which an unsuitable search hid a match. The stored reply has the rest. */
export async function upgradeCase(record: Case, attachments: AttachmentStore): Promise<Case> {
  async function upgraded(event: CaseEvent): Promise<CaseEvent> {
    if (event.kind !== 'reply' || event.summary.type !== 'SRE' || event.summary.searches) return event;
    const bytes = await attachments.read(record.id, replyName(event.replyId));
    const reply = bytes?.ok ? readTransaction(bytes.value) : undefined;
    if (!reply?.ok) return event;
    const summary = summariseReply(reply.value);
    // 0.1.0 went by the last answer to the latest packet, and by nothing else.
    const wasShown =
      reportsMatch(event.summary) && event.summary === currentReplies(record).findLast(isAnswer);
    const wasHidden = reportsMatch(summary) && !wasShown;
    return { ...event, summary: wasHidden ? { ...summary, hiddenForEvents: record.events.length } : summary };
  }

  if (record.draft.request) return record;
  return { ...record, events: await Promise.all(record.events.map(upgraded)) };
}
