import type { Case } from '../../../core/cases/case.ts';
import { currentReplies, isAnswer } from '../../../core/cases/dialogue/dialogue.ts';
import { summariseReply } from '../../../core/cases/dialogue/replies.ts';
import { reportsMatch } from '../../../core/cases/dialogue/search-result.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import { withOwnerNoted } from '../../../core/cases/editing/attempts.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { dashedDate, localDate } from '../../../core/dates.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import type { OperatorNames } from '../../../core/station/accounts.ts';
import { replyName, type AttachmentStore } from './attachment-store.ts';

/** Version 1 did not say what the station had filled in. That was the name of whoever opened the case, and the day. */
function withAutomatic({ draft, events: [opened] }: Case, names: OperatorNames): Draft {
  if (draft.automatic || opened?.kind !== 'opened') return draft;
  const name = names[opened.operatorId];
  const filledIn = Object.entries({
    NFT: name,
    NOTF: name,
    DPR: dashedDate(localDate(new Date(opened.at))),
  }).flatMap(([mnemonic, value]): [string, string][] =>
    value && draft.fields[mnemonic]?.[0]?.[0] === value ? [[mnemonic, value]] : [],
  );
  return filledIn.length > 0 ? { ...draft, automatic: Object.fromEntries(filledIn) } : draft;
}

/** Version 1 kept one letter of an SRE, in which an unsuitable search hid a match. The stored reply has the rest. */
export async function upgradeCase(
  record: Case,
  attachments: AttachmentStore,
  names: OperatorNames,
): Promise<Case> {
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
  const draft = withAutomatic(record, names);
  const hasOldFlats = draft.flats.some(({ taken, takenFor }) => !taken && !takenFor);
  return {
    ...record,
    draft: hasOldFlats ? withOwnerNoted(draft) : draft,
    events: await Promise.all(record.events.map(upgraded)),
  };
}
