import type { Size } from '../../../core/fingers/box.ts';
import { checkSize, damaged, take } from './decoder.ts';
import { allocateSamples, bytesInRow, unpackRow, type Samples } from './samples.ts';
import { expanderFor } from './tiff-compression.ts';
import type { Directory } from './tiff-directory.ts';

export const SEPARATE_PLANES = 2;
const HORIZONTAL_DIFFERENCES = 2;
const LOW_BIT_FIRST = 2;
/** LZW and Deflate. Some writers leave the tag in with other compressions, where it means nothing. */
const TAKE_A_PREDICTOR = [5, 8, 32946];

export interface TiffLayout extends Size {
  readonly depth: number;
  readonly channels: number;
}

/** A strip or a tile. A strip is a tile as wide as the image. */
interface Block extends Size {
  readonly data: Buffer;
  readonly left: number;
  readonly top: number;
  /** The first channel that it holds, and how many. */
  readonly plane: number;
  readonly channels: number;
}

/** Gives a block's samples, row after row, at least as far down as the image goes. */
type BlockReader = (block: Block, rows: number) => Samples;

function blocksOf(bytes: Buffer, { all, first }: Directory, layout: TiffLayout): Block[] {
  const width = first('tileWidth') ?? layout.width;
  const height = first('tileHeight') ?? Math.min(first('rowsPerStrip') || Infinity, layout.height);
  checkSize({ width, height });
  const isTiled = first('tileOffsets') !== undefined;
  const offsets = all(isTiled ? 'tileOffsets' : 'stripOffsets');
  const lengths = all(isTiled ? 'tileByteCounts' : 'stripByteCounts');
  const planes = first('planarConfiguration') === SEPARATE_PLANES ? layout.channels : 1;
  const [across, down] = [Math.ceil(layout.width / width), Math.ceil(layout.height / height)];
  if (offsets.length < across * down * planes) throw damaged();

  return offsets.slice(0, across * down * planes).map((offset, index) => ({
    // Some writers leave the lengths out.
    data: take(bytes, offset, lengths[index] || bytes.length - offset),
    width,
    height,
    left: (index % across) * width,
    top: (Math.floor(index / across) % down) * height,
    plane: Math.floor(index / (across * down)),
    channels: layout.channels / planes,
  }));
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

/** Reads blocks under any of the lossless compressions. */
export async function losslessReader(directory: Directory, depth: number): Promise<BlockReader> {
  const { first, littleEndian } = directory;
  const expand = await expanderFor(directory);
  const isPredicted =
    first('predictor') === HORIZONTAL_DIFFERENCES && TAKE_A_PREDICTOR.includes(first('compression') ?? 1);
  const isReversed = first('fillOrder') === LOW_BIT_FIRST;

  return ({ data, width, height, channels }, rows) => {
    const rowLength = width * channels;
    const rowBytes = bytesInRow(rowLength, depth);
    const ordered = isReversed ? Buffer.from(data.map(reverseBits)) : data;
    const expanded = expand(ordered, rowBytes * height, { width, height });
    if (expanded.length < rowBytes * rows) throw damaged();
    const packed =
      depth === 16 && littleEndian ? Buffer.from(expanded.subarray(0, rowBytes * rows)).swap16() : expanded;

    const samples = allocateSamples(rowLength * rows, depth);
    for (let y = 0; y < rows; y++) {
      const row = samples.subarray(y * rowLength, (y + 1) * rowLength);
      unpackRow(packed.subarray(y * rowBytes), depth, row);
      if (isPredicted) for (let at = channels; at < rowLength; at++) row[at]! += row[at - channels]!;
    }
    return samples;
  };
}

/** Reads every strip or tile into its place. */
export function assembleBlocks(
  bytes: Buffer,
  directory: Directory,
  layout: TiffLayout,
  read: BlockReader,
): Samples {
  const { width, height, depth, channels } = layout;
  const blocks = blocksOf(bytes, directory, layout);
  const samples = allocateSamples(width * height * channels, depth);
  for (const block of blocks) {
    const rows = Math.min(block.height, height - block.top);
    const columns = Math.min(block.width, width - block.left);
    const source = read(block, rows);
    for (let y = 0; y < rows; y++) {
      const from = y * block.width * block.channels;
      const to = ((block.top + y) * width + block.left) * channels + block.plane;
      if (block.channels === channels) samples.set(source.subarray(from, from + columns * channels), to);
      else for (let x = 0; x < columns; x++) samples[to + x * channels] = source[from + x]!;
    }
  }
  return samples;
}
