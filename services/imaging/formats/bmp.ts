import type { Size } from '../../../core/fingers/box.ts';
import { WHITE, type GreyImage } from '../../../core/imaging/image.ts';
import type { Resolution } from '../../../core/imaging/resolution/resolution.ts';
import { expandRle } from './bmp-rle.ts';
import { checkSize, damaged, resolutionIn, take, unsupported, type StoredImage } from './decoder.ts';
import { fromPalette, luma, overWhite, unpackRow } from './samples.ts';

const FILE_HEADER_LENGTH = 14;
/** The lengths of the info header in OS/2 1.x, in Windows 3, and once it has an alpha mask. */
const INFO_LENGTH = { core: 12, windows: 40, withAlpha: 56 } as const;
const COMPRESSION = { none: 0, rle8: 1, rle4: 2, bitFields: 3, alphaBitFields: 6 } as const;
const DEPTHS = [1, 2, 4, 8, 16, 24, 32];
/** As EXIF numbers them. */
const ORIENTATION = { topDown: 1, bottomUp: 4 } as const;

interface Header extends Size {
  readonly infoLength: number;
  readonly isTopDown: boolean;
  readonly depth: number;
  readonly compression: number;
  readonly ppi?: Resolution;
}

function readHeader(bytes: Buffer): Header {
  const infoLength = take(bytes, FILE_HEADER_LENGTH, 4).readUInt32LE();
  const info = take(bytes, FILE_HEADER_LENGTH, infoLength);
  if (infoLength === INFO_LENGTH.core) {
    const size = { width: info.readUInt16LE(4), height: info.readUInt16LE(6) };
    return {
      ...size,
      infoLength,
      isTopDown: false,
      depth: info.readUInt16LE(10),
      compression: COMPRESSION.none,
    };
  }
  return {
    infoLength,
    width: info.readInt32LE(4),
    height: Math.abs(info.readInt32LE(8)),
    isTopDown: info.readInt32LE(8) < 0,
    depth: info.readUInt16LE(14),
    compression: info.readUInt32LE(16),
    ppi: resolutionIn('metre', info.readUInt32LE(24), info.readUInt32LE(28)),
  };
}

/** Rows are padded to four bytes, though the last one's padding is often left out. */
function rowsOf(data: Buffer, { width, height, depth }: Header): (y: number) => Buffer {
  const stride = 4 * Math.ceil((width * depth) / 32);
  take(data, (height - 1) * stride, Math.ceil((width * depth) / 8));
  return (y) => data.subarray(y * stride, (y + 1) * stride);
}

function readIndices(data: Buffer, header: Header): Uint8Array {
  const { width, height, depth, compression } = header;
  if (compression === COMPRESSION.rle8) return expandRle(data, header, 8);
  if (compression === COMPRESSION.rle4) return expandRle(data, header, 4);
  const rowAt = rowsOf(data, header);
  const indices = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) unpackRow(rowAt(y), depth, indices.subarray(y * width, (y + 1) * width));
  return indices;
}

function paletteGreys(table: Buffer, { infoLength, depth }: Header): number[] {
  const entryBytes = infoLength === INFO_LENGTH.core ? 3 : 4;
  const length = Math.min(2 ** depth, Math.floor(table.length / entryBytes));
  // Some scanners' kits write grey levels with no palette.
  if (length === 0)
    return Array.from({ length: 2 ** depth }, (_, index) => (WHITE * index) / (2 ** depth - 1));
  return Array.from({ length }, (_, index) => {
    const at = index * entryBytes;
    return luma(table[at + 2]!, table[at + 1]!, table[at]!);
  });
}

/** The bits of a pixel that hold red, green, blue and alpha. */
function masksOf(bytes: Buffer, { infoLength, depth, compression }: Header): number[] {
  const stated = (index: number): number =>
    bytes.readUInt32LE(FILE_HEADER_LENGTH + INFO_LENGTH.windows + 4 * index);
  const hasAlpha = infoLength >= INFO_LENGTH.withAlpha || compression === COMPRESSION.alphaBitFields;
  if (compression !== COMPRESSION.none) return [stated(0), stated(1), stated(2), hasAlpha ? stated(3) : 0];
  return depth === 16
    ? [0x7c00, 0x3e0, 0x1f, 0]
    : [0xff0000, 0xff00, 0xff, depth === 32 && hasAlpha ? stated(3) : 0];
}

function readColours(data: Buffer, header: Header, masks: readonly number[]): GreyImage {
  const { width, height, depth } = header;
  const [red = 0, green = 0, blue = 0, alpha = 0] = masks;
  const share = (pixel: number, mask: number): number => ((pixel & mask) >>> 0) / (mask || 1);
  const rowAt = rowsOf(data, header);
  const pixels = new Uint8ClampedArray(width * height);
  let showsAnything = false;
  for (let y = 0; y < height; y++) {
    const row = rowAt(y);
    for (let x = 0; x < width; x++) {
      const pixel = row.readUIntLE((x * depth) / 8, depth / 8);
      const opacity = alpha ? share(pixel, alpha) : 1;
      showsAnything ||= opacity > 0;
      pixels[y * width + x] = overWhite(
        WHITE * luma(share(pixel, red), share(pixel, green), share(pixel, blue)),
        opacity,
      );
    }
  }
  // An alpha channel of zeros is one that the writer never filled in.
  if (!showsAnything) return readColours(data, header, [red, green, blue]);
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}

export function decode(bytes: Buffer): StoredImage {
  const header = readHeader(bytes);
  const { infoLength, depth, compression, ppi, isTopDown } = header;
  checkSize(header);
  if (!Object.values<number>(COMPRESSION).includes(compression))
    throw unsupported(`Compression ${compression}`);
  if (!DEPTHS.includes(depth)) throw damaged();

  const start = bytes.readUInt32LE(10);
  const table = bytes.subarray(FILE_HEADER_LENGTH + infoLength, start);
  const data = bytes.subarray(start);
  const image =
    depth <= 8
      ? fromPalette(header, readIndices(data, header), paletteGreys(table, header))
      : readColours(data, header, masksOf(bytes, header));
  return { image, ppi, orientation: isTopDown ? ORIENTATION.topDown : ORIENTATION.bottomUp };
}
