import { isFinger } from '../fingers/positions.ts';
import { readTransaction } from '../nist/read.ts';
import {
  DATA_FIELD,
  fieldNumberOf,
  fieldOf,
  recordsOf,
  transactionTypeOf,
  type NistRecord,
  type Transaction,
} from '../nist/transaction.ts';
import { type2Rules } from '../profiles/rcmp/profile.ts';
import type { SubmittedFlat } from '../profiles/rcmp/submission.ts';
import { SUBMISSION_TYPES, type SubmissionType } from '../profiles/rcmp/transaction-types.ts';
import { SUBMISSION_HEADER } from '../profiles/rcmp/type-1.ts';
import { FLAT_FIELDS } from '../profiles/rcmp/type-14.ts';
import { fail, ok, type Result } from '../result.ts';
import { type FieldRule, type FieldValues, textIn } from '../rules/profile.ts';

/** A submission that can be answered. It may still break any of the ICD's rules. */
export interface Received {
  readonly type: SubmissionType;
  readonly transaction: Transaction;
  /** Type-1 and Type-2 alike. */
  readonly fields: FieldValues;
}

export type ReceivedFlat = Pick<SubmittedFlat, 'wsq' | 'boxes'> & { readonly position: number };

export function valuesOf(record: NistRecord | undefined, rules: readonly FieldRule[]): FieldValues {
  return Object.fromEntries(
    rules.flatMap(({ tag, mnemonic }) => {
      const field = fieldOf(record, fieldNumberOf(tag));
      return field ? [[mnemonic, field.value]] : [];
    }),
  );
}

export function receive(bytes: Uint8Array): Result<Received> {
  const read = readTransaction(bytes);
  if (!read.ok) return read;
  const transaction = read.value;
  const type = SUBMISSION_TYPES.find((each) => each === transactionTypeOf(transaction));
  if (!type) return fail('rtid.not-a-submission');
  const fields = {
    ...valuesOf(transaction.records[0], SUBMISSION_HEADER),
    ...valuesOf(recordsOf(transaction, 2)[0], type2Rules(type)),
  };
  // Every reply names its submission by this number (ICD 2.2.4).
  return /^\d{13}$/.test(textIn(fields, 'TCN')) ? ok({ type, transaction, fields }) : fail('rtid.no-tcn');
}

/** Of a submission that has passed validation. */
export function flatsOf({ transaction }: Received): ReceivedFlat[] {
  return recordsOf(transaction, 14).map((record) => {
    const values = valuesOf(record, FLAT_FIELDS);
    const boxes = (values.SEG ?? []).flatMap((row) => {
      const [finger = 0, left = 0, right = 0, top = 0, bottom = 0] = row.map(Number);
      const nfiq = Number(values.IQM?.find(([scored]) => Number(scored) === finger)?.[1]);
      return isFinger(finger) ? [{ finger, left, right, top, bottom, nfiq }] : [];
    });
    const wsq = fieldOf(record, DATA_FIELD)?.data ?? new Uint8Array();
    return { position: Number(textIn(values, 'FGP')), wsq, boxes };
  });
}
