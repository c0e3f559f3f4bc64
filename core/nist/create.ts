import { contentsOf } from './contents.ts';
import {
  CONTENT_FIELD,
  fieldOf,
  LENGTH_FIELD,
  type Field,
  type NistRecord,
  type Transaction,
} from './transaction.ts';
import { recordLength } from './write.ts';

/** Puts fields in numeric order, and adds each record's LEN and, unless it is given, 1.003. */
export function createTransaction(header: readonly Field[], records: readonly NistRecord[]): Transaction {
  const given = { type: 1, fields: header };
  const content = fieldOf(given, CONTENT_FIELD) ?? { number: CONTENT_FIELD, value: contentsOf(records) };
  const first = { type: 1, fields: [content, ...header.filter((field) => field !== content)] };
  return { records: [first, ...records].map(complete) };
}

function complete({ type, fields }: NistRecord): NistRecord {
  const ordered = fields
    .filter(({ number }) => number !== LENGTH_FIELD)
    .sort((a, b) => Number(Boolean(a.data)) - Number(Boolean(b.data)) || a.number - b.number);
  const length = recordLength({ type, fields: ordered });
  return { type, fields: [{ number: LENGTH_FIELD, value: [[String(length)]] }, ...ordered] };
}
