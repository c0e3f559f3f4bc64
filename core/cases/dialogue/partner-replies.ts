// What a partner's reply means for its request.

import { transactionTypeOf, type Transaction } from '../../nist/transaction.ts';
import { PARTNER_PROFILES } from '../../profiles/index.ts';
import type { PartnerProfileId } from '../../profiles/partner.ts';
import type { ReplySummary } from '../reply-summary.ts';

/** Results that are not plainly a miss count as a hit, so that an officer reads them. */
export function summarisePartnerReply(profile: PartnerProfileId, reply: Transaction): ReplySummary {
  const type = transactionTypeOf(reply) ?? '';
  const outcome = PARTNER_PROFILES[profile].readReply(reply);
  const errors = outcome?.kind === 'error' ? outcome.errors : [];
  return {
    type,
    isForeign: false,
    errors: errors.map(({ code = '', text }) => ({ code, message: text })),
    ...(type === 'SRE' && { result: outcome?.kind === 'no-hit' ? 'N' : 'I' }),
  };
}
