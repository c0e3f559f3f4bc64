import { crc32 } from 'node:zlib';
import { WHITE, type GreyImage } from '../../../core/imaging/image.ts';
import { checkSize, damaged, resolutionIn, take, type Metadata, type StoredImage } from './decoder.ts';
import { withExif } from './exif.ts';
import { readPngSamples, type PngLayout } from './png-rows.ts';
import { fromPalette, luma, overWhite, toGrey, type Raster, type Samples } from './samples.ts';

const SIGNATURE_LENGTH = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const PALETTE = 3;
const PER_METRE = 1;

/** By colour type (PNG 11.2.1): grey, RGB, palette, grey and alpha, RGB and alpha. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, [PALETTE]: 1, 4: 2, 6: 4 };
const DEPTHS = [1, 2, 4, 8, 16];

/** The chunks that matter here. Damage to any other does not touch the print. */
const CHUNK_TYPES = ['IHDR', 'PLTE', 'tRNS', 'pHYs', 'eXIf', 'IDAT'] as const;
type Chunks = Partial<Record<(typeof CHUNK_TYPES)[number], Buffer[]>>;

function readChunks(bytes: Buffer): Chunks {
  const chunks: Chunks = {};
  for (let at = SIGNATURE_LENGTH; ;) {
    const head = take(bytes, at, 8);
    const name = head.toString('latin1', 4);
    if (name === 'IEND') return chunks;
    const chunk = take(bytes, at, head.readUInt32BE() + CHUNK_OVERHEAD);
    at += chunk.length;
    const type = CHUNK_TYPES.find((each) => each === name);
    if (!type) continue;
    if (crc32(chunk.subarray(4, -4)) !== chunk.readUInt32BE(chunk.length - 4)) throw damaged();
    (chunks[type] ??= []).push(chunk.subarray(8, -4));
  }
}

function readHeader(bytes: Buffer): PngLayout & { hasPalette: boolean } {
  const chunk = take(bytes, SIGNATURE_LENGTH, 21);
  if (chunk.toString('latin1', 4, 8) !== 'IHDR') throw damaged();
  const size = { width: chunk.readUInt32BE(8), height: chunk.readUInt32BE(12) };
  checkSize(size);
  const [depth, colourType] = [chunk[16]!, chunk[17]!];
  const channels = CHANNELS[colourType];
  if (!channels || !DEPTHS.includes(depth)) throw damaged();
  return { ...size, depth, channels, interlaced: chunk[20] === 1, hasPalette: colourType === PALETTE };
}

function samplesIn({ IDAT = [] }: Chunks, layout: PngLayout): Samples {
  return readPngSamples(Buffer.concat(IDAT), layout);
}

function paletteGreys({ PLTE, tRNS }: Chunks): number[] {
  const colours = PLTE?.[0];
  if (!colours) throw damaged();
  return Array.from({ length: colours.length / 3 }, (_, index) => {
    const grey = luma(colours[3 * index]!, colours[3 * index + 1]!, colours[3 * index + 2]!);
    return overWhite(grey, (tRNS?.[0]?.[index] ?? 0xff) / 0xff);
  });
}

/** Without a palette, tRNS names the one colour that is transparent. */
function whitenKeyColour({ pixels }: GreyImage, samples: Samples, key: Buffer): void {
  const channels = samples.length / pixels.length;
  if (key.length !== 2 * channels) return;
  const colour = Array.from({ length: channels }, (_, channel) => key.readUInt16BE(2 * channel));
  for (let index = 0; index < pixels.length; index++) {
    if (colour.every((value, channel) => samples[index * channels + channel] === value))
      pixels[index] = WHITE;
  }
}

function readMetadata({ pHYs, eXIf }: Chunks): Metadata {
  const density = pHYs?.[0];
  const ppi =
    density?.[8] === PER_METRE
      ? resolutionIn('metre', density.readUInt32BE(0), density.readUInt32BE(4))
      : undefined;
  return withExif(ppi, eXIf?.[0]);
}

/** Undefined unless the file has a sample each for red, green and blue. */
export function readPngColours(bytes: Buffer): Raster | undefined {
  const header = readHeader(bytes);
  return header.channels < 3 ? undefined : { ...header, samples: samplesIn(readChunks(bytes), header) };
}

export function decode(bytes: Buffer): StoredImage {
  const header = readHeader(bytes);
  const chunks = readChunks(bytes);
  const samples = samplesIn(chunks, header);
  const metadata = readMetadata(chunks);
  if (header.hasPalette) return { image: fromPalette(header, samples, paletteGreys(chunks)), ...metadata };

  const image = toGrey({
    ...header,
    samples,
    colour: header.channels < 3 ? 'grey' : 'rgb',
    full: 2 ** header.depth - 1,
    alpha: header.channels % 2 === 0 ? 'straight' : undefined,
  });
  if (chunks.tRNS?.[0]) whitenKeyColour(image, samples, chunks.tRNS[0]);
  return { image, ...metadata };
}
