// INT-I answers in the same two fields as Prüm, which was drawn from it, but fixes less of their content.

import { type Transaction, transactionTypeOf, valueAt } from '../../nist/transaction.ts';
import { replyOutcome, RESPONDENTS_TAG } from '../pruem/replies.ts';
import type { ReplyOutcome } from '../reply-outcome.ts';

export function readReply(reply: Transaction): ReplyOutcome | undefined {
  const outcome = replyOutcome(reply);
  // INT-I has no table of codes.
  if (outcome?.kind === 'error')
    return { ...outcome, errors: outcome.errors.map((error) => ({ ...error, meaning: undefined })) };
  // It fixes only the first subfield, the type of search. With no other, the reply lists nobody.
  const items = valueAt(reply, RESPONDENTS_TAG).flat();
  const [search, ...others] = items.filter((item) => item.trim());
  const listsNobody = transactionTypeOf(reply) === 'SRE' && search !== undefined && others.length === 0;
  return listsNobody ? { kind: 'no-hit', search } : outcome;
}
