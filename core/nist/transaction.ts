/** Occurrences (subfields) of items. A plain value is one occurrence of one item. */
export type FieldValue = string[][];

export interface Field {
  /** 806 in the tag 2.806. */
  readonly number: number;
  /** Empty in a field that has `data`. */
  readonly value: FieldValue;
  /** The image or other binary content that ends a record, or UTF-16 or UTF-32 that cannot be split. */
  readonly data?: Uint8Array;
  /** The tag as the file wrote it, when that is not the usual way: `1.01`. */
  readonly spelling?: string;
  /** Set when the bytes were not UTF-8. Each character then stands for one byte of Windows-1252. */
  readonly encoding?: 'latin1';
}

/** The fixed header of a binary record (Types 3 to 8) appears as numbered fields, in decimal. */
export interface NistRecord {
  readonly type: number;
  readonly fields: readonly Field[];
}

export interface Transaction {
  /** In file order, Type-1 first. */
  readonly records: readonly NistRecord[];
  /** Whatever followed the last record, such as a line break added in transit. */
  readonly trailing?: Uint8Array;
}

export const LENGTH_FIELD = 1;
export const IDC_FIELD = 2;
export const CONTENT_FIELD = 3;
const TYPE_FIELD = 4;
export const DATA_FIELD = 999;

export function tagOf(type: number, number: number): string {
  return `${type}.${String(number).padStart(3, '0')}`;
}

export function fieldNumberOf(tag: string): number {
  return Number(tag.slice(tag.indexOf('.') + 1));
}

export function recordsOf({ records }: Transaction, type: number): NistRecord[] {
  return records.filter((record) => record.type === type);
}

export function fieldOf(record: NistRecord | undefined, number: number): Field | undefined {
  return record?.fields.find((field) => field.number === number);
}

/** A field's first item. */
export function textOf(record: NistRecord | undefined, number: number): string | undefined {
  return fieldOf(record, number)?.value[0]?.[0];
}

/** The occurrences of a tag such as `1.009`, in the first record of its type. None if it is absent. */
export function valueAt(transaction: Transaction, tag: string): FieldValue {
  return fieldOf(recordsOf(transaction, parseInt(tag, 10))[0], fieldNumberOf(tag))?.value ?? [];
}

/** Its first item. */
export function textAt(transaction: Transaction, tag: string): string | undefined {
  return valueAt(transaction, tag)[0]?.[0];
}

/** 1.004, such as `IMM`. */
export function transactionTypeOf({ records }: Transaction): string | undefined {
  return textOf(records[0], TYPE_FIELD);
}

export function isSameData(one: Uint8Array, other: Uint8Array | undefined): boolean {
  return one.length === other?.length && one.every((byte, index) => byte === other[index]);
}
