import { binaryRecordParts, isBinaryType } from './binary-record.ts';
import { hasSeparator } from './separators.ts';
import { lengthOf, taggedRecordParts } from './tagged-record.ts';
import { tagOf, type NistRecord, type Transaction } from './transaction.ts';

/**
 * Writes fields as they stand, apart from each record's length, which is worked out.
 * Throws a RangeError rather than write a value that would corrupt the file; no transaction that
 * was read, or assembled from typed text, holds one.
 */
export function writeTransaction({ records, trailing }: Transaction): Uint8Array<ArrayBuffer> {
  records.forEach(refuseSeparators);
  const parts = records.flatMap(partsOf);
  if (trailing) parts.push(trailing);

  const bytes = new Uint8Array(lengthOf(parts));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** The number of bytes that the record takes when written. */
export function recordLength(record: NistRecord): number {
  return lengthOf(partsOf(record));
}

function partsOf(record: NistRecord): Uint8Array[] {
  return isBinaryType(record.type) ? binaryRecordParts(record) : taggedRecordParts(record);
}

function refuseSeparators({ type, fields }: NistRecord): void {
  const unsafe = fields.find(({ value }) => value.some((items) => items.some(hasSeparator)));
  if (unsafe) throw new RangeError(`A value of ${tagOf(type, unsafe.number)} contains a separator`);
}
