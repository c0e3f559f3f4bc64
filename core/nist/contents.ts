import { twoDigits } from '../two-digits.ts';
import {
  CONTENT_FIELD,
  fieldOf,
  IDC_FIELD,
  textOf,
  type FieldValue,
  type NistRecord,
  type Transaction,
} from './transaction.ts';

/** Makes 1.003 list the records that are there. Whatever it already says rightly keeps its spelling. */
export function withTrueContents(transaction: Transaction): Transaction {
  const [header, ...others] = transaction.records;
  if (header?.type !== 1) return transaction;
  const former = fieldOf(header, CONTENT_FIELD);
  const value = contentsOf(others).map((entry, index) => {
    const stated = former?.value[index];
    return stated && saysTheSame(stated, entry) ? stated : entry;
  });

  const later = header.fields.findIndex(({ number }) => number > CONTENT_FIELD);
  const fields = former
    ? header.fields.map((field) => (field === former ? { ...field, value } : field))
    : header.fields.toSpliced(later < 0 ? header.fields.length : later, 0, { number: CONTENT_FIELD, value });
  return { ...transaction, records: [{ ...header, fields }, ...others] };
}

/** 1.003 for the records that follow the Type-1. Its count leaves out the Type-1 itself. */
export function contentsOf(records: readonly NistRecord[]): FieldValue {
  return [
    ['1', String(records.length)],
    ...records.map((record) => [String(record.type), twoDigits(textOf(record, IDC_FIELD) ?? '')]),
  ];
}

function saysTheSame(stated: readonly string[], entry: readonly string[]): boolean {
  const unpadded = (items: readonly string[]): string =>
    items.map((item) => item.replace(/^0+(?=\d)/, '')).join();
  return unpadded(stated) === unpadded(entry);
}
