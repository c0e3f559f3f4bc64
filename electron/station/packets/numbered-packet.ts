import type { Draft } from '../../../core/cases/draft.ts';
import type { EventOf } from '../../../core/cases/events.ts';
import type { Review } from '../../../core/cases/review/review.ts';
import type { Transaction } from '../../../core/nist/transaction.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { isError } from '../../../core/rules/finding.ts';

/** A valid transaction that has its numbers, and is not yet stored. */
export interface NumberedPacket {
  readonly transaction: Transaction;
  readonly particulars: Pick<
    EventOf<'packet-built'>,
    'tcn' | 'dcn' | 'partner' | 'applicant' | 'overruled' | 'approverId'
  >;
  /** What the case keeps of its draft. */
  readonly draft: Draft;
}

export function accepted({ transaction, findings }: Review): Result<Transaction> {
  const count = findings.filter(isError).length;
  return count > 0 ? fail('host.draft-has-errors', { count }) : ok(transaction);
}
