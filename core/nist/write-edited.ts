import { fail, ok, problem, type Problem, type Result } from '../result.ts';
import { isBinaryType, layoutOf } from './binary-record.ts';
import { readUntilDamage } from './read.ts';
import { hasSeparator } from './separators.ts';
import {
  DATA_FIELD,
  fieldOf,
  LENGTH_FIELD,
  tagOf,
  type Field,
  type NistRecord,
  type Transaction,
} from './transaction.ts';
import { writeTransaction } from './write.ts';

const HALF_A_CHARACTER = /\p{Surrogate}/u;

/** Writes a transaction that anyone may have changed, unless the file would not read back as it. */
export function writeEdited(transaction: Transaction): Result<Uint8Array> {
  if (transaction.records[0]?.type !== 1) return fail('nist.edited.no-header');
  const records = transaction.records.map(withDataLast);
  for (const [index, record] of records.entries()) {
    const fault = isBinaryType(record.type) ? faultInBinary(record) : faultInText(record);
    if (fault) return fail(fault.code, { record: index + 1, ...fault.params });
  }

  const bytes = writeTransaction({ ...transaction, records });
  const { transaction: reread, damage } = readUntilDamage(bytes);
  if (damage?.code.startsWith('nist.too-')) return { ok: false, error: damage };
  const misread = records.findIndex((record, index) => shapeOf(record) !== shapeOf(reread.records[index]));
  if (misread >= 0) return fail('nist.edited.misread', { record: misread + 1 });
  return damage ? { ok: false, error: damage } : ok(bytes);
}

/** Data runs to the end of its record, so a field that was added after it must go before. */
function withDataLast(record: NistRecord): NistRecord {
  const isData = ({ number, data }: Field): number => Number(number === DATA_FIELD && data !== undefined);
  return { ...record, fields: record.fields.toSorted((a, b) => isData(a) - isData(b)) };
}

function faultInText({ type, fields }: NistRecord): Problem | undefined {
  const isUnfit = (item: string): boolean => hasSeparator(item) || HALF_A_CHARACTER.test(item);
  const unfit = fields.find(({ value }) => value.some((items) => items.some(isUnfit)));
  return unfit && problem('nist.edited.separator', { tag: tagOf(type, unfit.number) });
}

function faultInBinary(record: NistRecord): Problem | undefined {
  const layout = layoutOf(record.type);
  const dataField = layout.length + 1;
  const stray = record.fields.find(
    (field) =>
      field.number < LENGTH_FIELD ||
      field.number > dataField ||
      field !== fieldOf(record, field.number) ||
      (field.number === dataField) !== (field.data !== undefined),
  );
  if (stray) {
    const tag = tagOf(record.type, stray.number);
    return problem('nist.edited.fixed-layout', { tag, last: tagOf(record.type, dataField) });
  }

  for (const [index, sizes] of layout.entries()) {
    const number = index + 1;
    const max = 256 ** sizes[0]! - 1;
    const value = fieldOf(record, number)?.value ?? [];
    const fits = (items: string[]): boolean => /^\d+$/.test(items.join()) && Number(items[0]) <= max;
    if (number === LENGTH_FIELD || (value.length === sizes.length && value.every(fits))) continue;
    return problem('nist.edited.not-a-number', { tag: tagOf(record.type, number), max, count: sizes.length });
  }
  return undefined;
}

/** The writer adds a length where there is none, and lays out a binary record itself. */
function shapeOf(record: NistRecord | undefined): string {
  if (!record) return '';
  const numbers = isBinaryType(record.type) ? [] : record.fields.map(({ number }) => number);
  return [record.type, ...numbers.filter((number) => number !== LENGTH_FIELD)].join();
}
