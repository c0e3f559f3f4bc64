import type { GreyImage } from '../image.ts';
import type { Grid } from '../segmentation/grid.ts';
import { blur, mapPlane } from './plane.ts';

/** Pixels to a side of a cell: half a ridge and its furrow. native/matching/enhance.h repeats this and STEPS. */
const CELL = 4;

/** Ridge orientations are kept in this many steps to a half turn. */
const STEPS = 64;
export const NO_RIDGES = -1;

/** Radii of smoothing: in pixels for shading and noise, in cells for the flow and for the print's outline. */
const RADIUS = { shading: 5, noise: 1, flow: 3, trend: 6, outline: 3 };
/** Light enough that the tight turn of a clear core survives. */
const TREND_WEIGHT = 0.5;
/** Grey levels of relief that a clean platen stays under. */
const MIN_RELIEF = 1.5;
/** Share of the print's strong relief under which a cell is background, or the ghost of an earlier print. */
const MIN_SHARE = 0.2;
/** Agreement of gradients, from 0 to 1, under which a neighbourhood is noise. */
const MIN_COHERENCE = 0.17;

/** The orientation of the ridges in each cell, in steps clockwise from the right, or NO_RIDGES. */
export interface Flow {
  readonly columns: number;
  readonly rows: number;
  readonly steps: Int8Array;
}

export function stepAt({ columns, rows, steps }: Flow, x: number, y: number): number {
  if (x < 0 || y < 0 || x >= columns * CELL || y >= rows * CELL) return NO_RIDGES;
  return steps[((y / CELL) | 0) * columns + ((x / CELL) | 0)]!;
}

export const radiansOf = (step: number): number => (step * Math.PI) / STEPS;

/** The ridges at even contrast, positive in the furrows, and the way that they run. */
export function measureFlow(finger: GreyImage): { relief: Grid; flow: Flow } {
  const { relief, depth } = measureRelief(finger);
  const { cosines, sines, energy, depths } = sumGradients(blur(relief, RADIUS.noise), depth);
  const [cosine, sine, total] = [cosines, sines, energy].map((sums) => smoothFlow(sums).values);
  const agreement = mapPlane(energy, (_, at) => Math.hypot(cosine![at]!, sine![at]!) / (total![at]! || 1));
  const coherence = blur(agreement, RADIUS.outline).values;
  const floor = Math.max(MIN_RELIEF, MIN_SHARE * strongRelief(depths));
  const steps = Int8Array.from(depths.values, (cellDepth, at) => {
    if (cellDepth < floor || coherence[at]! < MIN_COHERENCE) return NO_RIDGES;
    const doubled = Math.atan2(sine![at]!, cosine![at]!) + Math.PI;
    return Math.round((doubled * STEPS) / (2 * Math.PI)) % STEPS;
  });
  return { relief, flow: { columns: depths.width, rows: depths.height, steps } };
}

/** Takes away the shading, then divides by the depth of what is left. */
function measureRelief({ width, height, pixels }: GreyImage): { relief: Grid; depth: Grid } {
  const values = new Float32Array(pixels);
  const shading = blur({ width, height, values }, RADIUS.shading).values;
  const sizes = new Float32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    values[at]! -= shading[at]!;
    sizes[at] = Math.abs(values[at]!);
  }
  const depth = blur({ width, height, values: sizes }, RADIUS.shading);
  for (let at = 0; at < values.length; at++) values[at]! /= depth.values[at]! + MIN_RELIEF;
  return { relief: { width, height, values }, depth };
}

/** Where the gradients nearby are noise and cancel out, the wider trend prevails. */
function smoothFlow(sums: Grid): Grid {
  const trend = blur(sums, RADIUS.trend).values;
  return mapPlane(blur(sums, RADIUS.flow), (value, at) => value + TREND_WEIGHT * trend[at]!);
}

/** The upper quartile of the cells that have any. */
function strongRelief({ values }: Grid): number {
  const printed = values.filter((depth) => depth > MIN_RELIEF).sort();
  return printed[Math.floor(0.75 * printed.length)] ?? 0;
}

/** Gradients are summed at twice their angle, so that the two flanks of a ridge agree. */
function sumGradients(
  { width, height, values }: Grid,
  depth: Grid,
): Record<'cosines' | 'sines' | 'energy' | 'depths', Grid> {
  const columns = Math.ceil(width / CELL);
  const rows = Math.ceil(height / CELL);
  const cells = (): Grid => ({ width: columns, height: rows, values: new Float32Array(columns * rows) });
  const [cosines, sines, energy, depths] = [cells(), cells(), cells(), cells()];
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const at = y * width + x;
      const cell = ((y / CELL) | 0) * columns + ((x / CELL) | 0);
      const dx = values[at + 1]! - values[at - 1]!;
      const dy = values[at + width]! - values[at - width]!;
      cosines.values[cell]! += dx * dx - dy * dy;
      sines.values[cell]! += 2 * dx * dy;
      energy.values[cell]! += dx * dx + dy * dy;
      depths.values[cell]! += depth.values[at]! / CELL ** 2;
    }
  }
  return { cosines, sines, energy, depths };
}
