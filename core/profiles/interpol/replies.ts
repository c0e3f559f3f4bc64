// INT-I answers in the same two fields as Prüm, which was drawn from it, but fixes less of their content.

import { fieldOf, recordsOf, transactionTypeOf, type Transaction } from '../../nist/transaction.ts';
import { replyOutcome, RESPONDENTS_FIELD } from '../pruem/replies.ts';
import type { ReplyOutcome } from '../reply-outcome.ts';

export function readReply(reply: Transaction): ReplyOutcome | undefined {
  const outcome = replyOutcome(reply);
  // INT-I has no table of codes.
  if (outcome?.kind === 'error')
    return { ...outcome, errors: outcome.errors.map((error) => ({ ...error, meaning: undefined })) };
  // It fixes only the first subfield, the type of search. With no other, the reply lists nobody.
  const items = fieldOf(recordsOf(reply, 2)[0], RESPONDENTS_FIELD)?.value.flat() ?? [];
  const [search, ...others] = items.filter((item) => item.trim());
  const listsNobody = transactionTypeOf(reply) === 'SRE' && search !== undefined && others.length === 0;
  return listsNobody ? { kind: 'no-hit', search } : outcome;
}
