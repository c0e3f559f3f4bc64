import { ok, problem, type Problem, type Result } from '../result.ts';
import { bigEndian, headerLength, isBinaryType, LENGTH_BYTES, readBinaryRecord } from './binary-record.ts';
import {
  broken,
  readTaggedRecord,
  statedLength,
  tagAt,
  type Break,
  type TextRules,
} from './tagged-record.ts';
import { decodeLatin1 } from './text.ts';
import { CONTENT_FIELD, fieldOf, type NistRecord, type Transaction } from './transaction.ts';

const MEGABYTE = 1024 * 1024;

/** Room for a set of uncompressed palms at 1000 ppi. */
export const MAX_TRANSACTION_BYTES = 200 * MEGABYTE;

/** Text grows many times over when split into items. The ICD's longest field is 200 kB. */
export const MAX_TEXT_BYTES = 4 * MEGABYTE;

/** The standard gives the count in 1.003 three digits. */
export const MAX_RECORDS = 1000;

const CHARACTER_SETS_FIELD = 15;

/** UTF-16 and UTF-32, as 1.015 numbers them. */
const WIDE_CHARACTER_SETS = [2, 4];

/** The root element of the standard's XML encoding, under any prefix. Comments or an envelope may come first. */
const XML_ROOT = /^[\s\x80-\xff]*(?=<).*<([\w.-]+:)?NISTBiometricInformationExchangePackage[\s/>]/s;
const XML_HEAD_BYTES = 16_384;

export interface Reading {
  /** Every record before the damage. */
  readonly transaction: Transaction;
  /** In its params, `record` counts from 1 and `offset` is in bytes from the start of the file. */
  readonly damage?: Problem;
}

interface SizedRecord {
  readonly record: NistRecord;
  readonly length: number;
}

/** Checks framing only: a file that breaks an agency's rules still opens. Images are views of `bytes`. */
export function readTransaction(bytes: Uint8Array): Result<Transaction> {
  const { transaction, damage } = readUntilDamage(bytes);
  return damage ? { ok: false, error: damage } : ok(transaction);
}

export function readUntilDamage(bytes: Uint8Array): Reading {
  const records: NistRecord[] = [];
  const refusal = refusalOf(bytes);
  if (refusal) return { transaction: { records }, damage: refusal };

  let listedTypes = [1];
  let isWide = false;
  let offset = 0;
  let textLeft = MAX_TEXT_BYTES;
  // A tagged record names its own type, so it is read even when 1.003 leaves it out.
  while (records.length < listedTypes.length || tagAt(bytes, offset)) {
    if (records.length === MAX_RECORDS) {
      return { transaction: { records }, damage: problem('nist.too-many-records', { max: MAX_RECORDS }) };
    }
    const next = readRecord(bytes.subarray(offset), listedTypes[records.length], { limit: textLeft, isWide });
    if (!next.ok) {
      const where = { record: records.length + 1, offset: offset + next.error.offset };
      const damage = problem(next.error.code, { ...where, megabytes: MAX_TEXT_BYTES / MEGABYTE });
      return { transaction: { records }, damage };
    }
    const { record, length } = next.value;
    if (records.length === 0) {
      listedTypes = typesListedIn(record);
      isWide = declaresWideText(record);
    }
    records.push(record);
    offset += length;
    textLeft -= length - (record.fields.at(-1)?.data?.length ?? 0);
  }
  return { transaction: offset < bytes.length ? { records, trailing: bytes.subarray(offset) } : { records } };
}

function refusalOf(bytes: Uint8Array): Problem | undefined {
  if (bytes.length > MAX_TRANSACTION_BYTES) {
    return problem('nist.too-large', { megabytes: MAX_TRANSACTION_BYTES / MEGABYTE });
  }
  if (bytes.length === 0) return problem('nist.empty');
  if (tagAt(bytes, 0)?.type === 1) return undefined;
  return problem(isNistXml(bytes) ? 'nist.xml' : 'nist.not-nist', { record: 1, offset: 0 });
}

/** Dropping the zero bytes makes UTF-16 as readable as UTF-8. */
function isNistXml(bytes: Uint8Array): boolean {
  return XML_ROOT.test(decodeLatin1(bytes.subarray(0, XML_HEAD_BYTES)).replaceAll('\0', ''));
}

/** The list is trusted over the count that opens it, which some producers get wrong. */
function typesListedIn(header: NistRecord): number[] {
  const entries = fieldOf(header, CONTENT_FIELD)?.value.slice(1) ?? [];
  return [1, ...entries.filter(([type]) => type).map(([type]) => Number(type))];
}

function declaresWideText(header: NistRecord): boolean {
  const sets = fieldOf(header, CHARACTER_SETS_FIELD)?.value ?? [];
  return sets.some(([code]) => WIDE_CHARACTER_SETS.includes(Number(code)));
}

/** `rest` runs from the start of the record to the end of the file. */
function readRecord(
  rest: Uint8Array,
  listedType: number | undefined,
  text: TextRules,
): Result<SizedRecord, Break> {
  if (rest.length === 0) return broken('nist.record-absent');

  // No binary record is mistaken for a tagged one: a length that began with a digit would pass 800 MB.
  const tag = tagAt(rest, 0);
  if (tag) {
    if (isBinaryType(tag.type)) return broken('nist.bad-tag');
    const length = statedLength(rest, tag);
    if (length === undefined) return broken('nist.no-length');
    if (length > rest.length) return broken('nist.truncated', rest.length);
    const read = readTaggedRecord(tag.type, rest.subarray(0, length), text);
    return read.ok ? ok({ record: read.value, length }) : read;
  }

  if (listedType === undefined || !isBinaryType(listedType)) return broken('nist.bad-tag');
  const length = bigEndian(rest.subarray(0, LENGTH_BYTES));
  if (rest.length < Math.max(length, LENGTH_BYTES)) return broken('nist.truncated', rest.length);
  if (length < headerLength(listedType)) return broken('nist.wrong-length');
  return ok({ record: readBinaryRecord(listedType, rest.subarray(0, length)), length });
}
