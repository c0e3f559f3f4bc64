import { inflateSync } from 'node:zlib';
import type { Size } from '../../../core/fingers/box.ts';
import { damaged } from './decoder.ts';
import { allocateSamples, bytesInRow, unpackRow, type Samples } from './samples.ts';

export interface PngLayout extends Size {
  readonly depth: number;
  readonly channels: number;
  readonly interlaced: boolean;
}

/** A grid of pixels stored together: its first column and row, then its steps across and down. */
type Grid = readonly [left: number, top: number, across: number, down: number];

const WHOLE: readonly Grid[] = [[0, 0, 1, 1]];
const ADAM7: readonly Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Bytes tolerated past the last row, which some writers leave. Any more is not an image. */
const SURPLUS = 16 * 1024;

type Unfilter = (row: Uint8Array, above: Uint8Array, pixelBytes: number) => void;

/** By filter type (PNG 9.2): none, sub, up, average, Paeth. Each restores a row in place. */
const UNFILTERS: readonly Unfilter[] = [
  () => undefined,
  (row, _, pixelBytes) => {
    for (let at = pixelBytes; at < row.length; at++) row[at]! += row[at - pixelBytes]!;
  },
  (row, above) => {
    for (let at = 0; at < row.length; at++) row[at]! += above[at]!;
  },
  (row, above, pixelBytes) => {
    for (let at = 0; at < pixelBytes; at++) row[at]! += above[at]! >> 1;
    for (let at = pixelBytes; at < row.length; at++) row[at]! += (row[at - pixelBytes]! + above[at]!) >> 1;
  },
  (row, above, pixelBytes) => {
    for (let at = 0; at < pixelBytes; at++) row[at]! += above[at]!;
    for (let at = pixelBytes; at < row.length; at++) {
      const left = row[at - pixelBytes]!;
      const up = above[at]!;
      const corner = above[at - pixelBytes]!;
      const fromLeft = Math.abs(up - corner);
      const fromUp = Math.abs(left - corner);
      const fromCorner = Math.abs(left + up - 2 * corner);
      row[at]! += fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
    }
  },
];

interface Pass {
  readonly grid: Grid;
  readonly columns: number;
  readonly rows: number;
  readonly rowBytes: number;
}

function passesOf({ width, height, depth, channels, interlaced }: PngLayout): Pass[] {
  return (interlaced ? ADAM7 : WHOLE)
    .map((grid) => {
      const [left, top, across, down] = grid;
      const columns = Math.ceil((width - left) / across);
      return {
        grid,
        columns,
        rows: Math.ceil((height - top) / down),
        rowBytes: bytesInRow(columns * channels, depth),
      };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}

function spread(line: Samples, channels: number, across: number, target: Samples): void {
  if (across === 1) return target.set(line);
  for (let from = 0, to = 0; from < line.length; from += channels, to += across * channels) {
    for (let channel = 0; channel < channels; channel++) target[to + channel] = line[from + channel]!;
  }
}

/** Inflates, unfilters and de-interlaces the joined IDAT chunks. */
export function readPngSamples(compressed: Buffer, layout: PngLayout): Samples {
  const { width, height, depth, channels } = layout;
  const passes = passesOf(layout);
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0);
  const room = length + SURPLUS;
  const inflated = inflateSync(compressed, { chunkSize: room, maxOutputLength: room });
  if (inflated.length < length) throw damaged();

  const data = new Uint8Array(inflated.buffer, inflated.byteOffset, length);
  const samples = allocateSamples(width * height * channels, depth);
  let at = 0;
  for (const { grid, columns, rows, rowBytes } of passes) {
    const [left, top, across, down] = grid;
    const line = allocateSamples(columns * channels, depth);
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += 1 + rowBytes) {
      const unfilter = UNFILTERS[data[at]!];
      if (!unfilter) throw damaged();
      const row = data.subarray(at + 1, at + 1 + rowBytes);
      unfilter(row, above, bytesInRow(channels, depth));
      unpackRow(row, depth, line);
      spread(line, channels, across, samples.subarray(((top + y * down) * width + left) * channels));
      above = row;
    }
  }
  return samples;
}
