import { crc32, deflateSync } from 'node:zlib';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { readImage } from '../../../services/imaging/formats/read-image.ts';
import { paint } from '../../support/paint.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import libraryFiles from './library-files.json';

/** Gradients and stripes of 21 by 18 pixels, as libjpeg, libtiff and libpng write them. */
export const libraryFile = (name: keyof typeof libraryFiles) => Buffer.from(libraryFiles[name], 'base64');

export const read = async (file: Uint8Array) => valueOf(await readImage(file));
export const pixelsOf = async (file: Uint8Array) => [...(await read(file)).image.pixels];
export const refusalOf = async (file: Uint8Array) => errorOf(await readImage(file));

export const draw: typeof paint = (width, height, greyAt) =>
  paint(width, height, (x, y) => Math.round(greyAt(x, y)));

export const largestDifference = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  a.length === b.length
    ? Array.from(a).reduce((most, value, at) => Math.max(most, Math.abs(value - b[at]!)), 0)
    : Infinity;

/** Most significant bit first, padded to a byte. */
export function packBits(values: number[], depth: number | ((index: number) => number)) {
  const bits = values.map((value, index) =>
    value.toString(2).padStart(typeof depth === 'number' ? depth : depth(index), '0'),
  );
  return Buffer.from((bits.join('').match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
}

export const bigEndian = (bytes: number, ...values: number[]) => packBits(values, 8 * bytes);

export const littleEndian = (bytes: number, ...values: number[]) =>
  Buffer.concat(values.map((value) => bigEndian(bytes, value >>> 0).reverse()));

function pngChunk(type: string, data: Uint8Array) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([bigEndian(4, data.length), body, bigEndian(4, crc32(body))]);
}

interface PngRecipe {
  width: number;
  height?: number;
  depth?: number;
  colourType?: number;
  interlaced?: boolean;
  /** Each row starts with its filter type. */
  rows: number[][];
  chunks?: Record<string, Uint8Array>;
}

export function png({
  width,
  rows,
  height = rows.length,
  depth = 8,
  colourType = 0,
  interlaced,
  chunks = {},
}: PngRecipe) {
  const data = rows.map(([filter, ...samples]) =>
    Buffer.concat([Buffer.of(filter!), packBits(samples, depth)]),
  );
  const header = [bigEndian(4, width, height), Buffer.of(depth, colourType, 0, 0, interlaced ? 1 : 0)];
  const all = {
    IHDR: Buffer.concat(header),
    ...chunks,
    IDAT: deflateSync(Buffer.concat(data)),
    IEND: Buffer.of(),
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...Object.entries(all).map(([type, body]) => pngChunk(type, body)),
  ]);
}

/** Tags by number, with the blocks' offsets and lengths filled in. With no block, this is an EXIF body. */
export function tiff(
  tags: Record<number, number | number[]>,
  blocks: Uint8Array[] = [],
  order: 'II' | 'MM' = 'II',
) {
  const write = order === 'II' ? littleEndian : bigEndian;
  const lengths = blocks.map(({ length }) => length);
  const offsets = lengths.map((_, index) => lengths.slice(0, index).reduce((sum, length) => sum + length, 8));
  const entries = Object.entries({
    ...tags,
    ...(322 in tags ? { 324: offsets, 325: lengths } : { 273: offsets, 279: lengths }),
  });
  const start = lengths.reduce((sum, length) => sum + length, 8);
  let spilled = Buffer.of();
  const directory = entries.map(([tag, value]) => {
    const isRational = tag === '282' || tag === '283';
    const values = [value].flat();
    const data = isRational ? write(4, 2 * values[0]!, 2) : write(4, ...values);
    const field = data.length === 4 ? data : write(4, start + 6 + 12 * entries.length + spilled.length);
    if (data.length > 4) spilled = Buffer.concat([spilled, data]);
    return Buffer.concat([write(2, Number(tag), isRational ? 5 : 4), write(4, values.length), field]);
  });
  const head = [Buffer.from(order), write(2, 42), write(4, start)];
  return Buffer.concat([...head, ...blocks, write(2, entries.length), ...directory, write(4, 0), spilled]);
}

interface BmpRecipe {
  width: number;
  /** Negative for top-down. */
  height: number;
  depth: number;
  compression?: number;
  perMetre?: number;
  /** Palette entries as 0xRRGGBB, or bit masks. */
  table?: number[];
  data: number[];
}

export function bmp({ width, height, depth, compression = 0, perMetre = 0, table = [], data }: BmpRecipe) {
  const start = 54 + 4 * table.length;
  return Buffer.concat([
    Buffer.from('BM'),
    littleEndian(4, start + data.length, 0, start, 40, width, height),
    littleEndian(2, 1, depth),
    littleEndian(4, compression, data.length, perMetre, perMetre, 0, 0, ...table),
    Buffer.from(data),
  ]);
}

export function withExifSegment(jpeg: Buffer, exif: Buffer) {
  const body = Buffer.concat([Buffer.from('Exif\0\0'), exif]);
  return Buffer.concat([jpeg.subarray(0, 2), bigEndian(2, 0xffe1, body.length + 2), body, jpeg.subarray(2)]);
}

/** Twice the size, by bilinear interpolation. */
export function enlarge({ width, height, pixels }: GreyImage): GreyImage {
  const near = (at: number, length: number) =>
    Math.max(0, Math.min(length - 1, (at >> 1) + (at % 2 ? 1 : -1)));
  const columns = Int32Array.from({ length: 2 * width }, (_, x) => near(x, width));
  const large = new Uint8Array(4 * pixels.length);
  for (let y = 0, at = 0; y < 2 * height; y++) {
    const [row, nearRow] = [(y >> 1) * width, near(y, height) * width];
    for (let x = 0; x < 2 * width; x++) {
      const column = columns[x]!;
      const sides = pixels[row + column]! + pixels[nearRow + (x >> 1)]!;
      large[at++] = (9 * pixels[row + (x >> 1)]! + 3 * sides + pixels[nearRow + column]! + 8) >> 4;
    }
  }
  return { width: 2 * width, height: 2 * height, pixels: large };
}

/** Concentric ridges, a given number of pixels apart. */
export const whorl = (width: number, height: number, spacing: number) =>
  draw(
    width,
    height,
    (x, y) => 128 + 100 * Math.cos((2 * Math.PI * Math.hypot(x - width / 2, y - height / 2)) / spacing),
  );
