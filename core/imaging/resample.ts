import type { Size } from '../fingers/box.ts';
import type { GreyImage } from './image.ts';

/** Three lobes keep the ridges' contrast, and stop finer detail from folding back as false ridges. */
const LANCZOS_LOBES = 3;

/** The input pixels that make one output pixel, along one axis. */
interface Taps {
  readonly first: number;
  readonly weights: Float32Array;
}

function lanczos(distance: number): number {
  if (distance === 0) return 1;
  const angle = Math.PI * distance;
  return (LANCZOS_LOBES * Math.sin(angle) * Math.sin(angle / LANCZOS_LOBES)) / (angle * angle);
}

function tapsAlong(inputLength: number, outputLength: number): Taps[] {
  const scale = inputLength / outputLength;
  const reach = LANCZOS_LOBES * scale;
  return Array.from({ length: outputLength }, (_, index) => {
    const centre = (index + 0.5) * scale - 0.5;
    const first = Math.max(0, Math.ceil(centre - reach));
    const last = Math.min(inputLength - 1, Math.floor(centre + reach));
    const weights = new Float32Array(last - first + 1).map((_, tap) =>
      lanczos((first + tap - centre) / scale),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}

function blendRows({ width, pixels }: GreyImage, { first, weights }: Taps, row: Float32Array): void {
  row.fill(0);
  for (let tap = 0; tap < weights.length; tap++) {
    const start = (first + tap) * width;
    const weight = weights[tap]!;
    for (let x = 0; x < width; x++) row[x]! += weight * pixels[start + x]!;
  }
}

function blendColumns(row: Float32Array, columns: readonly Taps[], output: Uint8ClampedArray): void {
  for (let x = 0; x < columns.length; x++) {
    const { first, weights } = columns[x]!;
    let grey = 0;
    for (let tap = 0; tap < weights.length; tap++) grey += weights[tap]! * row[first + tap]!;
    output[x] = grey;
  }
}

/** Reduces an image to a size that is no larger on either axis. */
export function downsample(image: GreyImage, { width, height }: Size): GreyImage {
  const columns = tapsAlong(image.width, width);
  const row = new Float32Array(image.width);
  const output = new Uint8ClampedArray(width * height);
  tapsAlong(image.height, height).forEach((taps, y) => {
    blendRows(image, taps, row);
    blendColumns(row, columns, output.subarray(y * width));
  });
  return { width, height, pixels: new Uint8Array(output.buffer) };
}

/** For showing. An image that is small enough already is given back as it is. */
export function reducedTo(image: GreyImage, longestSide: number): GreyImage {
  const factor = Math.max(image.width, image.height) / longestSide;
  if (factor <= 1) return image;
  return downsample(image, {
    width: Math.ceil(image.width / factor),
    height: Math.ceil(image.height / factor),
  });
}
