// Whether a reply is the answer to the packet that its TCR names, and what it then means.

import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { mayHaveLeft, OTHER_TYPE } from '../../../core/cases/dialogue/dialogue.ts';
import { isReplyTo, mismatchBetween } from '../../../core/cases/dialogue/mismatch.ts';
import { summarisePartnerReply } from '../../../core/cases/dialogue/partner-replies.ts';
import { summariseReply } from '../../../core/cases/dialogue/replies.ts';
import type { EventOf } from '../../../core/cases/events.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';
import { isRequest } from '../../../core/cases/request.ts';
import { textAt, type Transaction } from '../../../core/nist/transaction.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { REPLY_TYPES } from '../../../core/profiles/rcmp/transaction-types.ts';
import { fail, ok, problem, type Problem, type Result } from '../../../core/result.ts';
import { transactionRule } from '../../../core/rules/profile.ts';
import type { Incoming } from '../../../services/transport/transport.ts';
import type { AttachmentStore } from '../vault/attachment-store.ts';
import { storedTransaction } from '../vault/read-case.ts';

export type IncomingPacket = Extract<Incoming, { kind: 'packet' }> & {
  /** The officer who imported it by hand. */
  readonly importer?: {
    readonly operatorId: string;
    /** Why this officer may not file a reply with that case. */
    readonly refusalFor: (record: Case, tcr: string) => Problem | undefined;
  };
};

/** Only the agency that a packet went to may answer it. */
function isFrom(
  recipient: EventOf<'packet-built'>['partner'],
  transaction: Transaction,
  { partnerId, plainPartnerId, importer }: IncomingPacket,
): boolean {
  if (recipient && importer)
    return textAt(transaction, '1.008')?.trim().toUpperCase() === recipient.identifier.toUpperCase();
  return (partnerId ?? plainPartnerId) === recipient?.id;
}

/** What a reply means for a case, or why it is no reply at all. */
export function meaningFor({ draft }: Case, tcr: string, transaction: Transaction): Result<ReplySummary> {
  const summary = isRequest(draft)
    ? summarisePartnerReply(draft.type, transaction)
    : summariseReply(transaction);
  const isReply = isRequest(draft)
    ? transactionRule(PARTNER_PROFILES[draft.type].profile, summary.type)?.isReply
    : REPLY_TYPES.some((type) => type === summary.type);
  if (!isReply) return fail('post.not-a-reply', { type: summary.type, tcr });
  const isDrawn = isRequest(draft) || isReplyTo(draft.type, summary.type);
  return ok(isDrawn ? summary : { type: OTHER_TYPE, isForeign: false, errors: [] });
}

/** Why a reply cannot be taken for the answer to packet `tcr` of this case. */
export async function objectionTo(
  attachments: AttachmentStore,
  sender: Case,
  tcr: string,
  transaction: Transaction,
  arrival: IncomingPacket,
): Promise<Problem | undefined> {
  const refusal = arrival.importer?.refusalFor(sender, tcr);
  if (refusal) return refusal;
  const recipient = eventsOf(sender, 'packet-built').findLast(({ tcn }) => tcn === tcr)?.partner;
  if (!isFrom(recipient, transaction, arrival))
    return problem(recipient ? 'post.not-from-partner' : 'post.not-from-rcmp', { tcr });
  if (!recipient) {
    const packet = await storedTransaction(attachments, sender.id, tcr);
    const mismatch = packet.ok ? mismatchBetween(sender.draft.type, packet.value, transaction) : packet.error;
    if (mismatch) return mismatch;
  }
  return mayHaveLeft(sender, tcr) ? undefined : problem('post.never-left', { tcr });
}
