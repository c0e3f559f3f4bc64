import { damaged, resolutionIn, take, type Metadata } from './decoder.ts';

const TAGS = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  xResolution: 282,
  yResolution: 283,
  planarConfiguration: 284,
  group3Options: 292,
  resolutionUnit: 296,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
} as const;
type Tag = keyof typeof TAGS;

const RATIONAL = 5;
/** By field type: byte, short, long, rational, undefined, and BigTIFF's long. */
const VALUE_BYTES: Readonly<Record<number, number>> = { 1: 1, 3: 2, 4: 4, [RATIONAL]: 8, 7: 1, 16: 8 };
const BIG_TIFF = 43;
const RESOLUTION_UNITS = { 2: 'inch', 3: 'centimetre' } as const;

/** The tags of a TIFF file's first image. An EXIF block has the same form. */
export interface Directory {
  readonly littleEndian: boolean;
  /** Empty when the tag is absent. */
  readonly all: (tag: Tag) => number[];
  readonly first: (tag: Tag) => number | undefined;
}

export function readDirectory(bytes: Buffer): Directory {
  const littleEndian = bytes[0] === 'I'.charCodeAt(0);

  function uint(at: number, length: number): number {
    const field = take(bytes, at, length);
    if (length === 8) return Number(littleEndian ? field.readBigUInt64LE() : field.readBigUInt64BE());
    return littleEndian ? field.readUIntLE(0, length) : field.readUIntBE(0, length);
  }

  const [word, countBytes] = uint(2, 2) === BIG_TIFF ? [8, 8] : [4, 2];
  const start = uint(word, word);
  if (start < 2 * word) throw damaged();
  const entries = new Map<number, number>();
  const entryBytes = 4 + 2 * word;
  const table = take(bytes, start + countBytes, uint(start, countBytes) * entryBytes);
  for (let at = start + countBytes, end = at + table.length; at < end; at += entryBytes)
    entries.set(uint(at, 2), at);

  function values(tag: Tag, limit: number): number[] {
    const entry = entries.get(TAGS[tag]);
    if (entry === undefined) return [];
    const type = uint(entry + 2, 2);
    const size = VALUE_BYTES[type];
    if (!size) return [];
    const count = uint(entry + 4, word);
    const at = count * size <= word ? entry + 4 + word : uint(entry + 4 + word, word);
    take(bytes, at, count * size);
    return Array.from({ length: Math.min(count, limit) }, (_, index) =>
      type === RATIONAL
        ? uint(at + index * size, 4) / uint(at + index * size + 4, 4)
        : uint(at + index * size, size),
    );
  }

  return { littleEndian, all: (tag) => values(tag, Infinity), first: (tag) => values(tag, 1)[0] };
}

export function metadataOf({ first }: Directory): Metadata {
  const [x, y, unit = 2] = [first('xResolution'), first('yResolution'), first('resolutionUnit')];
  const ppi = x && (unit === 2 || unit === 3) ? resolutionIn(RESOLUTION_UNITS[unit], x, y ?? x) : undefined;
  return { ppi, orientation: first('orientation') };
}
