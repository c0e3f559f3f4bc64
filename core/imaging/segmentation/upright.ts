import type { Point } from '../../fingers/box.ts';
import { CELL, emptyGrid, type Grid } from './grid.ts';
import type { Skin } from './skin.ts';

/** The skin, turned so that the fingers point up and trimmed of blank margins. */
export interface Hand {
  readonly strength: Grid;
  readonly darkness: Grid;
  /** Up to 1 where ridges rise to the right, and down to -1 where they fall. */
  readonly slant: Grid;
  /** The image's pixel at the centre of a cell. */
  readonly toPixel: (cell: Point) => Point;
}

/** Anything weaker than this is margin. */
const TRACE = 0.1;

export function turnUpright(skin: Skin, tilt: number): Hand {
  const cos = Math.cos(tilt);
  const sin = Math.sin(tilt);
  const cos2 = Math.cos(2 * tilt);
  const sin2 = Math.sin(2 * tilt);
  const { left, top, width, height } = turnedExtent(skin.strength, cos, sin);
  const strength = emptyGrid(width, height);
  const darkness = emptyGrid(width, height);
  const slant = emptyGrid(width, height);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = Math.floor((left + x) * cos - (top + y) * sin + 0.5);
      const row = Math.floor((left + x) * sin + (top + y) * cos + 0.5);
      if (column < 0 || column >= skin.strength.width || row < 0 || row >= skin.strength.height) continue;
      const from = row * skin.strength.width + column;
      const to = y * width + x;
      strength.values[to] = skin.strength.values[from]!;
      darkness.values[to] = skin.darkness.values[from]!;
      slant.values[to] = skin.sine.values[from]! * cos2 - skin.cosine.values[from]! * sin2;
    }
  }

  const toPixel = ({ x, y }: Point): Point => ({
    x: ((left + x) * cos - (top + y) * sin + 0.5) * CELL,
    y: ((left + x) * sin + (top + y) * cos + 0.5) * CELL,
  });
  return { strength, darkness, slant, toPixel };
}

function turnedExtent(
  { width, height, values }: Grid,
  cos: number,
  sin: number,
): { left: number; top: number; width: number; height: number } {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (values[y * width + x]! < TRACE) continue;
      left = Math.min(left, x * cos + y * sin);
      right = Math.max(right, x * cos + y * sin);
      top = Math.min(top, y * cos - x * sin);
      bottom = Math.max(bottom, y * cos - x * sin);
    }
  }
  if (left > right) return { left: 0, top: 0, width: 0, height: 0 };
  return { left, top, width: Math.ceil(right - left) + 1, height: Math.ceil(bottom - top) + 1 };
}
