// For callers without type checking, whose slips must be named and not thrown or misread.

import { MAX_IMAGE_PIXELS } from '../core/imaging/limits.ts';
import { fail, ok, type Result } from '../core/result.ts';

type Unchecked = Readonly<Record<string, unknown>>;

const membersOf = (value: unknown): Unchecked => Object(value) as Unchecked;

const isWhole = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** Not by `instanceof`, which fails for an array from a frame or another context. */
const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && membersOf(value).BYTES_PER_ELEMENT === 1;

export function notAChoice(name: string, value: unknown, choices: readonly unknown[]): Result<never> {
  const params = { name, value: JSON.stringify(value ?? null), choices: choices.join(', ') };
  return fail('library.not-a-choice', params);
}

export function bytesOf(file: unknown): Result<Uint8Array> {
  if (isBytes(file)) return ok(file);
  const isBuffer = Object.prototype.toString.call(file) === '[object ArrayBuffer]';
  return isBuffer ? ok(new Uint8Array(file as ArrayBuffer)) : fail('library.not-bytes');
}

export function refusalOfImage(image: unknown): Result<never> | undefined {
  const { width, height, pixels } = membersOf(image);
  const area = isWhole(width) && isWhole(height) ? width * height : 0;
  const isImage = area > 0 && area <= MAX_IMAGE_PIXELS && isBytes(pixels) && pixels.length === area;
  return isImage ? undefined : fail('library.not-an-image');
}

export function refusalOfPacket(packet: unknown): Result<never> | undefined {
  const { records, trailing } = membersOf(packet);
  if (!Array.isArray(records) || !(trailing === undefined || isBytes(trailing)))
    return fail('library.not-a-packet');
  for (const [index, { type, fields }] of Array.from(records, membersOf).entries()) {
    const place = `records[${index}]`;
    if (!isWhole(type) || !Array.isArray(fields)) return fail('library.not-a-record', { place });
    const at = fields.findIndex((field) => !isField(field));
    if (at >= 0) return fail('library.not-a-field', { place: `${place}.fields[${at}]` });
  }
  return undefined;
}

function isField(field: unknown): boolean {
  const { number, value, data } = membersOf(field);
  const isItems = (items: unknown): boolean =>
    Array.isArray(items) && items.every((item) => typeof item === 'string');
  return (
    isWhole(number) && Array.isArray(value) && value.every(isItems) && (data === undefined || isBytes(data))
  );
}
