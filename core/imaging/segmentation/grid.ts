import { clamp } from '../../clamp.ts';

/** The side of a cell, in pixels: about one ridge and its valley at 500 ppi. */
export const CELL = 8;

/** One value a cell, row after row. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

export function emptyGrid(width: number, height: number): Grid {
  return { width, height, values: new Float32Array(width * height) };
}

/** Zero outside the grid. */
export function valueAt({ width, height, values }: Grid, x: number, y: number): number {
  return x >= 0 && x < width && y >= 0 && y < height ? values[y * width + x]! : 0;
}

/** The greatest value within a square of `radius` cells. Values below zero count as zero. */
export function dilate(grid: Grid, radius: number): Grid {
  return extremes(grid, radius, 0);
}

function erode(grid: Grid, radius: number): Grid {
  return extremes(grid, radius, ~0);
}

/** The bits of positive floats sort as integers, which compare without branching. `flip` reverses their order. */
function extremes(grid: Grid, radius: number, flip: number): Grid {
  const { width, height } = grid;
  const floats = grid.values.slice();
  const values = new Int32Array(floats.buffer);
  for (let i = 0; i < values.length; i++) values[i] = Math.max(0, values[i]!) ^ flip;
  const across = new Int32Array(values.length);
  // Each round triples the reach, so a wide square costs little more than a narrow one.
  for (let reach = 0; reach < radius;) {
    const step = Math.min(2 * reach + 1, radius - reach);
    for (let row = 0; row < values.length; row += width) {
      const last = row + width - 1;
      for (let i = row; i <= last; i++) {
        across[i] = greatest(values[Math.max(row, i - step)]!, values[i]!, values[Math.min(last, i + step)]!);
      }
    }
    for (let y = 0; y < height; y++) {
      const above = (Math.max(0, y - step) - y) * width;
      const below = (Math.min(height - 1, y + step) - y) * width;
      for (let i = y * width; i < (y + 1) * width; i++) {
        values[i] = greatest(across[i + above]!, across[i]!, across[i + below]!);
      }
    }
    reach += step;
  }
  for (let i = 0; i < values.length; i++) values[i]! ^= flip;
  return { width, height, values: floats };
}

/** For integers of one sign. */
function greatest(a: number, b: number, c: number): number {
  const greater = (a - ((a - b) & ((a - b) >> 31))) | 0;
  return (greater - ((greater - c) & ((greater - c) >> 31))) | 0;
}

/** Removes marks too narrow to hold a square of `radius` cells. */
export function open(grid: Grid, radius: number): Grid {
  return dilate(erode(grid, radius), radius);
}

/** Fills gaps too narrow to hold a square of `radius` cells. */
export function close(grid: Grid, radius: number): Grid {
  return erode(dilate(grid, radius), radius);
}

/** Cells along the side of a block. */
const BLOCK = 4;

/** As `close`, to the nearest block, which is all that a wide radius needs and far less work. */
export function closeRoughly({ width, height, values }: Grid, radius: number): Grid {
  const blocks = emptyGrid(Math.ceil(width / BLOCK), Math.ceil(height / BLOCK));
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / BLOCK) * blocks.width;
    for (let x = 0; x < width; x++) {
      const block = row + ((x / BLOCK) | 0);
      if (values[y * width + x]! > blocks.values[block]!) blocks.values[block] = values[y * width + x]!;
    }
  }
  const closed = close(blocks, Math.round(radius / BLOCK)).values;
  const spread = emptyGrid(width, height);
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / BLOCK) * blocks.width;
    for (let x = 0; x < width; x++) spread.values[y * width + x] = closed[row + ((x / BLOCK) | 0)]!;
  }
  return spread;
}

/** Gives the mean of any rectangle of a grid in constant time. Cells outside count as zero. */
export class Means {
  private readonly width: number;
  private readonly height: number;
  private readonly sums: Float64Array;

  constructor({ width, height, values }: Grid) {
    const sums = new Float64Array((width + 1) * (height + 1));
    for (let y = 0; y < height; y++) {
      let sum = 0;
      for (let x = 0, i = y * (width + 1) + 1; x < width; x++, i++) {
        sum += values[y * width + x]!;
        sums[i + width + 1] = sums[i]! + sum;
      }
    }
    this.width = width;
    this.height = height;
    this.sums = sums;
  }

  over(left: number, right: number, top: number, bottom: number): number {
    const { width, height, sums } = this;
    const from = clamp(left, 0, width);
    const to = clamp(right, 0, width);
    const upper = clamp(top, 0, height) * (width + 1);
    const lower = clamp(bottom, 0, height) * (width + 1);
    const sum = sums[lower + to]! - sums[lower + from]! - sums[upper + to]! + sums[upper + from]!;
    return sum / ((right - left) * (bottom - top));
  }
}

/** The mean within a square of `radius` cells. Cells outside count as zero. */
export function blur(grid: Grid, radius: number): Grid {
  return blurAndTranspose(blurAndTranspose(grid, radius), radius);
}

function blurAndTranspose({ width, height, values }: Grid, radius: number): Grid {
  const turned = new Float32Array(values.length);
  const share = 1 / (2 * radius + 1);
  for (let y = 0; y < height; y++) {
    let sum = 0;
    for (let x = -radius; x < width; x++) {
      if (x + radius < width) sum += values[y * width + x + radius]!;
      if (x > radius) sum -= values[y * width + x - radius - 1]!;
      if (x >= 0) turned[x * height + y] = sum * share;
    }
  }
  return { width: height, height: width, values: turned };
}

/** The value that `share` of the others lie below. Sorts them in place. */
export function quantile(values: number[], share: number): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length * share)] ?? 0;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
