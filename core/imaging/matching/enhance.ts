import { blankImage, WHITE, type GreyImage } from '../image.ts';
import { CELL, NO_RIDGES, radiansOf, stepAt, STEPS, type Flow } from './flow.ts';
import type { Plane } from './plane.ts';

/**
 * In pixels. Narrow across the ridges, so that one filter passes the spacings of all adult fingers.
 * The reach is a whole number of cells.
 */
const GABOR = { period: 9, along: 4, across: 3.2, reach: 8 };

/** Grey levels to a unit of filtered relief: clear ridges come out near black on white. */
const GAIN = 130;

interface Filter {
  readonly offsets: Int32Array;
  readonly weights: Float32Array;
}

/** Smooths along the ridges and sharpens across them, which closes pores and cracks (Hong, Wan and Jain, 1998). */
export function enhance({ width, height, values }: Plane, flow: Flow): GreyImage {
  const filters = Array.from({ length: STEPS }, (_, step) => gaborFilter(radiansOf(step), width));
  const image = blankImage(width, height);
  const right = width - GABOR.reach;
  const sums = new Float64Array(CELL);
  for (let y = GABOR.reach; y < height - GABOR.reach; y++) {
    for (let x = GABOR.reach; x < right; x += CELL) {
      const step = stepAt(flow, x, y);
      if (step === NO_RIDGES) continue;
      const at = y * width + x;
      filterFour(values, at, filters[step]!, sums);
      for (let i = 0; i < Math.min(CELL, right - x); i++) {
        image.pixels[at + i] = Math.max(0, Math.min(WHITE, WHITE / 2 + GAIN * sums[i]!));
      }
    }
  }
  return image;
}

/** The four pixels across a cell share a filter, so each tap is fetched once for them all. */
function filterFour(
  values: Float32Array,
  at: number,
  { offsets, weights }: Filter,
  sums: Float64Array,
): void {
  let first = 0, second = 0, third = 0, fourth = 0; // prettier-ignore
  for (let tap = 0; tap < offsets.length; tap++) {
    const weight = weights[tap]!;
    const ahead = (at + offsets[tap]!) | 0;
    const behind = (at - offsets[tap]!) | 0;
    first += weight * (values[ahead]! + values[behind]!);
    second += weight * (values[(ahead + 1) | 0]! + values[(behind + 1) | 0]!);
    third += weight * (values[(ahead + 2) | 0]! + values[(behind + 2) | 0]!);
    fourth += weight * (values[(ahead + 3) | 0]! + values[(behind + 3) | 0]!);
  }
  sums[0] = first;
  sums[1] = second;
  sums[2] = third;
  sums[3] = fourth;
}

/** Half of the taps: the other half mirrors them through the centre. */
function gaborFilter(orientation: number, stride: number): Filter {
  const { period, reach } = GABOR;
  const offsets: number[] = [];
  const weights: number[] = [];
  for (let y = 0; y <= reach; y++) {
    for (let x = y === 0 ? 0 : -reach; x <= reach; x++) {
      if (Math.hypot(x, y) > reach) continue;
      const along = x * Math.cos(orientation) + y * Math.sin(orientation);
      const across = y * Math.cos(orientation) - x * Math.sin(orientation);
      const envelope = Math.exp(-((along / GABOR.along) ** 2 + (across / GABOR.across) ** 2) / 2);
      offsets.push(y * stride + x);
      weights.push(envelope * Math.cos((2 * Math.PI * across) / period) * (x === 0 && y === 0 ? 0.5 : 1));
    }
  }
  const total = 2 * weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
  return {
    offsets: Int32Array.from(offsets),
    weights: Float32Array.from(weights, (weight) => weight / total),
  };
}
