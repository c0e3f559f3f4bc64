import type { CoarseImage } from './coarse-image.ts';
import { turnedGrid } from './geometry.ts';
import { type BlockMap, NONE } from './maps/block-map.ts';
import { BINARISING, BLOCK, HALF_TURN } from './parameters.ts';
import { RidgeImage } from './ridge-image.ts';

const { along: ALONG, across: ACROSS } = BINARISING;
const MIDDLE_ROW = ACROSS >> 1;

const GRIDS = Array.from({ length: HALF_TURN }, (_, direction) => turnedGrid(direction, ALONG, ACROSS, 0));

// Four pixels are worked at once, as the bytes of a word. Their larger sums take two words of two 16-bit lanes.
const EVEN_BYTES = 0x00ff00ff;
const LANE_ONES = 0x00010001;
const LANE_HALVES = 0x40004000;

/** A pixel is ridge when the line through it, along the ridges, is darker than the lines beside it. */
export function binarise(image: CoarseImage, directions: BlockMap): RidgeImage {
  const ridges = new RidgeImage(image.width, image.height);
  const words = new DataView(ridges.colours.buffer);
  const grids = GRIDS.map((grid) => image.offsetsOf(grid));
  for (let row = 0; row < directions.rows; row++) {
    for (let column = 0; column < directions.columns; column++) {
      const direction = directions.at(column, row);
      if (direction === NONE) continue;
      for (let y = row * BLOCK; y < (row + 1) * BLOCK; y++) {
        for (let x = column * BLOCK; x < (column + 1) * BLOCK; x += 4) {
          words.setInt32(
            y * ridges.stride + x,
            fourColours(image.words, image.indexOf(x, y), grids[direction]!),
            true,
          );
        }
      }
    }
  }
  for (let pass = 0; pass < BINARISING.gapPasses; pass++) {
    closeGapsInRows(ridges);
    closeGapsInColumns(ridges);
  }
  return ridges;
}

/**
 * Weighs the whole grid against its middle row. A row's seven pixels are added as four and three,
 * because a byte holds the sum of only four.
 */
function fourColours(levels: DataView, at: number, grid: Int32Array): number {
  let even = 0;
  let odd = 0;
  for (let row = 0, i = 0; row < ACROSS; row++, i += ALONG) {
    const head =
      (levels.getInt32(at + grid[i]!, true) +
        levels.getInt32(at + grid[i + 1]!, true) +
        levels.getInt32(at + grid[i + 2]!, true) +
        levels.getInt32(at + grid[i + 3]!, true)) |
      0;
    const tail =
      (levels.getInt32(at + grid[i + 4]!, true) +
        levels.getInt32(at + grid[i + 5]!, true) +
        levels.getInt32(at + grid[i + 6]!, true)) |
      0;
    const weight = row === MIDDLE_ROW ? 1 - ACROSS : 1;
    even = (even + Math.imul(weight, (head & EVEN_BYTES) + (tail & EVEN_BYTES))) | 0;
    odd = (odd + Math.imul(weight, ((head >> 8) & EVEN_BYTES) + ((tail >> 8) & EVEN_BYTES))) | 0;
  }
  return positiveLanes(even) | (positiveLanes(odd) << 8);
}

/** 1 in each 16-bit lane that holds more than zero. */
const positiveLanes = (lanes: number): number => ((lanes + LANE_HALVES - LANE_ONES) >> 14) & LANE_ONES;

/** Of three colours, or of three words of colours. */
const majority = (a: number, b: number, c: number): number => (a & b) | (c & (a | b));

/** Gaps are rare, so this looks for one four pixels at a time. */
function closeGapsInRows({ colours, width, height, stride }: RidgeImage): void {
  const words = new DataView(colours.buffer);
  // The outermost blocks are blank, so no gap is missed or invented at the sides.
  for (let y = BLOCK; y < height - 1; y++) {
    for (let at = y * stride + 1; at < y * stride + width - 1; at += 4) {
      const own = words.getInt32(at, true);
      if (majority(words.getInt32(at - 1, true), own, words.getInt32(at + 1, true)) === own) continue;
      for (let i = at; i < at + 4; i++) colours[i] = majority(colours[i - 1]!, colours[i]!, colours[i + 1]!);
    }
  }
}

function closeGapsInColumns({ colours, stride }: RidgeImage): void {
  const words = new Int32Array(colours.buffer);
  const row = stride / 4;
  for (let i = row; i < words.length - row; i++)
    words[i] = majority(words[i - row]!, words[i]!, words[i + row]!);
}
