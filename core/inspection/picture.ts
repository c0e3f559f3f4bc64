import type { Size } from '../fingers/box.ts';
import { PPI, type GreyImage } from '../imaging/image.ts';
import type { Resolution } from '../imaging/resolution/resolution.ts';
import { bigEndian } from '../nist/binary-record.ts';
import { MILLIMETRES_PER_INCH, UNITS_PER_INCH } from '../nist/scale.ts';
import { DATA_FIELD, fieldOf, textOf, type NistRecord } from '../nist/transaction.ts';
import { unpackType7 } from '../profiles/interpol/type-7.ts';

/** `file` is WSQ, JPEG, PNG or JPEG 2000, told apart by content since records misname them. */
export const CODINGS = ['raw', 'fax', 'file'] as const;

/** An image as a record holds and describes it. A size that is not stated is zero. */
export interface StoredPicture extends Size {
  readonly data: Uint8Array;
  readonly coding: (typeof CODINGS)[number];
  /** Bits a pixel: 1 for black and white, 24 for colour. */
  readonly depth: number;
  readonly ppi?: Resolution;
}

export interface Picture extends Size {
  /** Grey, or red, green and blue. Those of a very large image are reduced. */
  readonly planes: readonly GreyImage[];
}

const TAGGED_IMAGE_TYPES = [10, 13, 14, 15, 16, 17, 19, 20];
const COLOUR_SPACES = ['RGB', 'SRGB', 'YCC', 'SYCC'];
/** Outside INT-I, a Type-7 often borrows what follows Type-4's IDC, which ends in HLL, VLL and GCA. */
const TYPE_4_HEADER_BYTES = 13;
const WSQ_OR_JPEG = [0xffa0, 0xffd8];

/** Zero for anything but a positive number. */
export function numberOf(record: NistRecord | undefined, field: number): number {
  const value = Number(textOf(record, field));
  return Number.isFinite(value) && value > 0 ? value : 0;
}

const sizeOf = (record: NistRecord): Size => ({
  width: numberOf(record, 6) >>> 0,
  height: numberOf(record, 7) >>> 0,
});

function fingerPicture(record: NistRecord, header: NistRecord | undefined, data: Uint8Array): StoredPicture {
  const isBilevel = record.type >= 5;
  const compressed = isBilevel ? 'fax' : 'file';
  // ISR 0 is the standard's minimum. Otherwise Type-1 gives it, in pixels per millimetre.
  const stated =
    numberOf(record, 5) === 0 ? PPI : MILLIMETRES_PER_INCH * (numberOf(header, 12) || numberOf(header, 11));
  const ppi = record.type === 3 || record.type === 5 ? stated / 2 : stated;
  const coding = numberOf(record, 8) === 0 ? 'raw' : compressed;
  return {
    ...sizeOf(record),
    data,
    coding,
    depth: isBilevel ? 1 : 8,
    ...(ppi > 0 && { ppi: { x: ppi, y: ppi } }),
  };
}

/** Undefined unless the data bears out the header, since nothing says whose layout a Type-7 has. */
function ifPlausible(
  size: Size,
  compression: number | undefined,
  data: Uint8Array,
): StoredPicture | undefined {
  const picture = { ...size, data, depth: 8 };
  if (compression === 0 && data.length > 0 && size.width * size.height === data.length)
    return { ...picture, coding: 'raw' };
  return WSQ_OR_JPEG.includes(bigEndian(data.subarray(0, 2))) ? { ...picture, coding: 'file' } : undefined;
}

function interpolPicture(record: NistRecord): StoredPicture | undefined {
  const unpacked = unpackType7(record);
  const data = fieldOf(unpacked, 10)?.data;
  const size = { width: numberOf(unpacked, 7), height: numberOf(unpacked, 8) };
  return data && ifPlausible(size, numberOf(unpacked, 9), data);
}

function userDefinedPicture(content: Uint8Array): StoredPicture {
  const wordAt = (at: number): number => bigEndian(content.subarray(at, at + 2));
  const end = TYPE_4_HEADER_BYTES;
  const size = { width: wordAt(end - 5), height: wordAt(end - 3) };
  const picture = ifPlausible(size, content[end - 1], content.subarray(end));
  return picture ?? { width: 0, height: 0, data: content, coding: 'file', depth: 8 };
}

function taggedPicture(record: NistRecord, data: Uint8Array): StoredPicture {
  const isColour = [12, 13].some((field) => COLOUR_SPACES.includes(textOf(record, field) ?? ''));
  const units = UNITS_PER_INCH[numberOf(record, 8)] ?? 0;
  const ppi = { x: units * numberOf(record, 9), y: units * numberOf(record, 10) };
  return {
    ...sizeOf(record),
    data,
    coding: ['NONE', '0'].includes(textOf(record, 11)?.toUpperCase() ?? '') ? 'raw' : 'file',
    depth: isColour ? 24 : numberOf(record, 12) || 8,
    ...(ppi.x > 0 && ppi.y > 0 && { ppi }),
  };
}

/** Nothing for a record that holds no raster. `header` is the file's Type-1 record. */
export function pictureOf(record: NistRecord, header: NistRecord | undefined): StoredPicture | undefined {
  const { type } = record;
  if (TAGGED_IMAGE_TYPES.includes(type)) {
    const data = fieldOf(record, DATA_FIELD)?.data;
    return data && taggedPicture(record, data);
  }
  const data = record.fields.at(-1)?.data;
  if (!data || type < 3 || type > 8) return undefined;
  if (type === 7) return interpolPicture(record) ?? userDefinedPicture(data);
  if (type !== 8) return fingerPicture(record, header, data);
  // SRT: scanned, scanned and compressed, or else vectors.
  const coding = (['raw', 'fax'] as const)[numberOf(record, 4)];
  return coding && { ...sizeOf(record), data, coding, depth: 1 };
}

/** The finger or palm that a record shows. */
export function positionOf(record: NistRecord): number | undefined {
  if (record.type >= 3 && record.type <= 6) return numberOf(record, 4);
  return [13, 14, 15].includes(record.type) ? numberOf(record, 13) : undefined;
}
