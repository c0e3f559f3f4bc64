import { readTransaction } from '../../../core/nist/read.ts';
import { fieldNumberOf, fieldOf, recordsOf } from '../../../core/nist/transaction.ts';
import { validate } from '../../../core/rules/validate.ts';
import { rcmp } from '../../support/profiles.ts';
import { valueOf } from '../../support/results.ts';

export function openPacket(bytes: Uint8Array) {
  const transaction = valueOf(readTransaction(bytes));
  return {
    bytes,
    findings: validate(transaction, rcmp, { now: new Date() }),
    /** The field's occurrences, from every record of its type. */
    at: (tag: string) =>
      recordsOf(transaction, parseInt(tag)).flatMap(
        (record) => fieldOf(record, fieldNumberOf(tag))?.value ?? [],
      ),
  };
}
