// What a partner's reply means for its request. INT-I and Prüm answer in the same two fields.

import { fieldOf, recordsOf, transactionTypeOf, type Transaction } from '../nist/transaction.ts';
import type { PartnerProfileId } from '../profiles/partner.ts';
import { replyOutcome, RESPONDENTS_FIELD } from '../profiles/pruem/replies.ts';
import type { ReplySummary } from './reply-summary.ts';

/** INT-I fixes only the first subfield, the type of search. With no other, it lists nobody. */
function listsNobody(reply: Transaction): boolean {
  const items = fieldOf(recordsOf(reply, 2)[0], RESPONDENTS_FIELD)?.value.flat() ?? [];
  return items.filter((item) => item.trim()).length === 1;
}

/** Results that are not plainly a miss count as a hit, so that an officer reads them. */
export function summarisePartnerReply(profile: PartnerProfileId, reply: Transaction): ReplySummary {
  const type = transactionTypeOf(reply) ?? '';
  const outcome = replyOutcome(reply);
  const errors = outcome?.kind === 'error' ? outcome.errors : [];
  const isMiss = outcome?.kind === 'no-hit' || (profile === 'interpol' && listsNobody(reply));
  return {
    type,
    isForeign: false,
    errors: errors.map(({ code = '', text }) => ({ code, message: text })),
    ...(type === 'SRE' && { result: isMiss ? 'N' : 'I' }),
  };
}
