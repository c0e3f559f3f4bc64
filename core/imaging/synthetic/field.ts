import { clamp } from '../../clamp.ts';
import type { Point, Size } from '../../fingers/box.ts';
import type { Random } from '../../random.ts';

/** A grid of real numbers, row after row from the top left. */
export interface Field extends Size {
  readonly values: Float32Array;
}

export function fieldOf({ width, height }: Size, valueAt: (x: number, y: number) => number): Field {
  const values = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) values[y * width + x] = valueAt(x, y);
  }
  return { width, height, values };
}

/** Interpolates between four cells, all of which must be in the field. */
export function sample({ width, values }: Field, x: number, y: number): number {
  const column = x | 0;
  const row = y | 0;
  const i = row * width + column;
  const upper = mix(values[i]!, values[i + 1]!, x - column);
  const lower = mix(values[i + width]!, values[i + width + 1]!, x - column);
  return mix(upper, lower, y - row);
}

/** Twice as wide and twice as high, by cubic interpolation, which keeps ridges round. */
export function doubled(field: Field): Field {
  return widenedAndTransposed(widenedAndTransposed(field));
}

function widenedAndTransposed({ width, height, values }: Field): Field {
  const result = new Float32Array(2 * width * height);
  for (let x = 1; x < width - 2; x++) {
    for (let y = 0; y < height; y++) {
      const i = y * width + x;
      const halfway = (9 * (values[i]! + values[i + 1]!) - values[i - 1]! - values[i + 2]!) / 16;
      result[2 * x * height + y] = values[i]!;
      result[(2 * x + 1) * height + y] = halfway;
    }
  }
  return { width: height, height: 2 * width, values: result };
}

/** Cells after which noise repeats. A power of two, so that a mask wraps it. */
const NOISE_SPAN = 128;

export function noiseField(random: Random): Field {
  return fieldOf({ width: NOISE_SPAN, height: NOISE_SPAN }, () => random.within(1));
}

/** Between -1 and 1 anywhere on the plane, changing over about one unit. */
export function noiseAt({ width, values }: Field, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const upper = (row & (NOISE_SPAN - 1)) * width;
  const lower = ((row + 1) & (NOISE_SPAN - 1)) * width;
  const left = column & (NOISE_SPAN - 1);
  const right = (column + 1) & (NOISE_SPAN - 1);
  return mix(
    mix(values[upper + left]!, values[upper + right]!, x - column),
    mix(values[lower + left]!, values[lower + right]!, x - column),
    y - row,
  );
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Rises smoothly from 0 to 1 as `share` does, and is level beyond. */
export function ease(share: number): number {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** Turns a point about the origin, clockwise on screen, by an angle in radians. */
export function turned({ x, y }: Point, angle: number): Point {
  return { x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) };
}
