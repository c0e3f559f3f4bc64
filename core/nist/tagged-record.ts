import { ok, type Result } from '../result.ts';
import { FS, FS_BYTE, GS, GS_BYTE, RS, US } from './separators.ts';
import { decodeLatin1, decodeText, encodeText } from './text.ts';
import {
  DATA_FIELD,
  fieldOf,
  LENGTH_FIELD,
  tagOf,
  textOf,
  type Field,
  type NistRecord,
} from './transaction.ts';

/** Where a record breaks, in bytes from its start. */
export interface Break {
  readonly code: string;
  readonly offset: number;
}

interface Tag {
  readonly type: number;
  readonly number: number;
  readonly spelling: string;
}

/** The standard allows nine digits in a field number. */
const TAG = /^(\d{1,9})\.(\d{1,9}):/;
const MAX_TAG_BYTES = 20;
const MAX_LENGTH_DIGITS = 20;

/** These are meant for text, so their field 999 is data only when it cannot be text. */
const TEXT_TYPES = [1, 2, 9];

export function tagAt(bytes: Uint8Array, offset: number): Tag | undefined {
  const match = TAG.exec(decodeLatin1(bytes.subarray(offset, offset + MAX_TAG_BYTES)));
  if (!match) return undefined;
  return { type: Number(match[1]), number: Number(match[2]), spelling: match[0].slice(0, -1) };
}

/** The length that a record states in its first field. */
export function statedLength(bytes: Uint8Array, { number, spelling }: Tag): number | undefined {
  const start = spelling.length + 1;
  const text = decodeLatin1(bytes.subarray(start, start + MAX_LENGTH_DIGITS + 1));
  const digits = /^\d+/.exec(text)?.[0] ?? '';
  const ends = text[digits.length] === GS || text[digits.length] === FS;
  return number === LENGTH_FIELD && digits && ends ? Number(digits) : undefined;
}

export interface TextRules {
  /** Text beyond this many bytes is refused before it is split. */
  readonly limit: number;
  /** UTF-16 or UTF-32, in which a byte of a character can look like a separator. */
  readonly isWide: boolean;
}

export const broken = (code: string, offset = 0): Result<never, Break> => ({
  ok: false,
  error: { code, offset },
});

/** `bytes` is the whole record. */
export function readTaggedRecord(
  type: number,
  bytes: Uint8Array,
  rules: TextRules,
): Result<NistRecord, Break> {
  if (bytes.at(-1) !== FS_BYTE) return broken('nist.wrong-length', Math.max(bytes.length - 1, 0));
  const body = bytes.subarray(0, -1);
  if (!TEXT_TYPES.includes(type)) return readFields(type, body, rules, true);
  const asText = readFields(type, body, rules, false);
  const isBinary = !asText.ok || textOf(asText.value, DATA_FIELD)?.includes('\0');
  return isBinary ? readFields(type, body, rules, true) : asText;
}

function readFields(
  type: number,
  body: Uint8Array,
  { limit, isWide }: TextRules,
  endsInData: boolean,
): Result<NistRecord, Break> {
  const fields: Field[] = [];
  for (let offset = 0; offset <= body.length;) {
    const tag = tagAt(body, offset);
    if (!tag) return broken('nist.bad-tag', offset);
    const { number, spelling } = tag;
    const name = spelling === tagOf(type, number) ? { number } : { number, spelling };
    const start = offset + spelling.length + 1;
    if (number === DATA_FIELD && endsInData) {
      fields.push({ ...name, value: [], data: body.subarray(start) });
      break;
    }

    let end = nextSeparator(body, start);
    while (isWide && end < body.length && end <= limit && !tagAt(body, end + 1))
      end = nextSeparator(body, end + 1);
    if (end > limit) return broken('nist.too-much-text', offset);
    const content = body.subarray(start, end);
    if (content.includes(FS_BYTE) || content.includes(GS_BYTE)) {
      if (!isWide) return broken('nist.wrong-length', start + content.indexOf(FS_BYTE));
      fields.push({ ...name, value: [], data: content });
    } else {
      const { text, ...encoding } = decodeText(content);
      fields.push({ ...name, value: text.split(RS).map((occurrence) => occurrence.split(US)), ...encoding });
    }
    offset = end + 1;
  }
  return ok({ type, fields });
}

function nextSeparator(body: Uint8Array, start: number): number {
  const index = body.indexOf(GS_BYTE, start);
  return index < 0 ? body.length : index;
}

/** The record's bytes, in pieces so that measuring it copies no image. LEN is always worked out. */
export function taggedRecordParts(record: NistRecord): Uint8Array[] {
  const spell = (number: number, field?: Field): string => field?.spelling ?? tagOf(record.type, number);
  const lengthField = fieldOf(record, LENGTH_FIELD);
  const rest = record.fields
    .filter((field) => field !== lengthField)
    .flatMap((field) => [
      encodeText(`${GS}${spell(field.number, field)}:`),
      field.data ?? encodeText(field.value.map((items) => items.join(US)).join(RS), field.encoding),
    ]);
  const opening = `${spell(LENGTH_FIELD, lengthField)}:`;
  const length = lengthText(opening.length + lengthOf(rest) + FS.length, textOf(record, LENGTH_FIELD) ?? '');
  return [encodeText(opening + length), ...rest, encodeText(FS)];
}

export function lengthOf(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

/** LEN counts its own digits. It keeps its former width if that was padded, or is still right. */
function lengthText(otherBytes: number, former: string): string {
  const keepsWidth = former.startsWith('0') || Number(former) === otherBytes + former.length;
  let digits = keepsWidth ? former.length : 1;
  while (String(otherBytes + digits).length > digits) digits++;
  return String(otherBytes + digits).padStart(digits, '0');
}
