// Only the agency that a packet went to may answer it.

import { eventsOf, type Case } from '../../core/cases/case.ts';
import type { EventOf } from '../../core/cases/events.ts';
import { summarisePartnerReply } from '../../core/cases/partner-replies.ts';
import { summariseReply } from '../../core/cases/replies.ts';
import type { ReplySummary } from '../../core/cases/reply-summary.ts';
import { isRequest } from '../../core/cases/request.ts';
import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { PARTNER_PROFILES } from '../../core/profiles/index.ts';
import { REPLY_TYPES } from '../../core/profiles/rcmp/transaction-types.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { transactionRule } from '../../core/rules/profile.ts';
import type { Incoming } from '../transport/transport.ts';

export type Arrival = Extract<Incoming, { kind: 'packet' }> & {
  /** It was carried by hand, and imported by an officer who may deal with partners. */
  readonly isVouchedFor?: boolean;
};

function isFrom(
  recipient: EventOf<'packet-built'>['partner'],
  transaction: Transaction,
  { partnerId, plainPartnerId, isVouchedFor }: Arrival,
): boolean {
  if (recipient && isVouchedFor)
    return textAt(transaction, '1.008')?.trim().toUpperCase() === recipient.identifier.toUpperCase();
  return (partnerId ?? plainPartnerId) === recipient?.id;
}

/** What a reply means for the case that sent packet `tcr`, or why it is no reply to it. */
export function meaningFor(
  sender: Case,
  tcr: string,
  transaction: Transaction,
  arrival: Arrival,
): Result<ReplySummary> {
  const recipient = eventsOf(sender, 'packet-built').findLast(({ tcn }) => tcn === tcr)?.partner;
  if (!isFrom(recipient, transaction, arrival))
    return fail(recipient ? 'post.not-from-partner' : 'post.not-from-rcmp', { tcr });

  const { draft } = sender;
  const summary = isRequest(draft)
    ? summarisePartnerReply(draft.type, transaction)
    : summariseReply(transaction);
  const isReply = isRequest(draft)
    ? transactionRule(PARTNER_PROFILES[draft.type].profile, summary.type)?.isReply
    : REPLY_TYPES.some((type) => type === summary.type);
  return isReply ? ok(summary) : fail('post.not-a-reply', { type: summary.type, tcr });
}
