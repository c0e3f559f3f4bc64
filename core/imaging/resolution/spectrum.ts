import type { GreyImage } from '../image.ts';

/** The side of a patch in pixels: a power of two, and three ridges even at 2000 ppi. */
export const PATCH = 128;

export interface Corner {
  readonly left: number;
  readonly top: number;
}

const table = (entry: (index: number) => number): Float64Array =>
  new Float64Array(PATCH).map((_, i) => entry(i));

const COSINES = table((index) => Math.cos((2 * Math.PI * index) / PATCH));
const SINES = table((index) => Math.sin((2 * Math.PI * index) / PATCH));
/** Fades a patch towards its edges, which would otherwise count as detail. */
const TAPER = table((index) => Math.sin((Math.PI * (index + 0.5)) / PATCH));

/** The frequency, in cycles a patch, that lands at each place of a transform: its index with the bits reversed. */
const FREQUENCIES = table((index) => {
  let reversed = 0;
  for (let bit = 1; bit < PATCH; bit <<= 1) reversed = (reversed << 1) | (index & bit ? 1 : 0);
  return Math.min(reversed, PATCH - reversed);
});

/** A fast Fourier transform down every column at once, in place. */
function transformColumns(real: Float32Array, imaginary: Float32Array): void {
  for (let half = PATCH / 2; half >= 1; half >>= 1) {
    for (let row = 0; row < PATCH; row++) {
      if (row & half) continue;
      const turn = ((row % half) * PATCH) / (2 * half);
      const cos = COSINES[turn]!;
      const sin = SINES[turn]!;
      for (let a = row * PATCH, b = a + half * PATCH, end = a + PATCH; a < end; a++, b++) {
        const realGap = real[a]! - real[b]!;
        const imaginaryGap = imaginary[a]! - imaginary[b]!;
        real[a]! += real[b]!;
        imaginary[a]! += imaginary[b]!;
        real[b] = realGap * cos + imaginaryGap * sin;
        imaginary[b] = imaginaryGap * cos - realGap * sin;
      }
    }
  }
}

function transpose(square: Float32Array): void {
  for (let y = 0; y < PATCH; y++) {
    for (let x = 0; x < y; x++) {
      const held = square[y * PATCH + x]!;
      square[y * PATCH + x] = square[x * PATCH + y]!;
      square[x * PATCH + y] = held;
    }
  }
}

/** Scaled to an energy of 1, if it has any. Whatever lies past the image's edge is left at the mean. */
function taperedPatch({ width, height, pixels }: GreyImage, { left, top }: Corner): Float32Array {
  const columns = Math.min(PATCH, width - left);
  const rows = Math.min(PATCH, height - top);
  let sum = 0;
  for (let y = 0; y < rows; y++)
    for (let x = 0; x < columns; x++) sum += pixels[(top + y) * width + left + x]!;
  const mean = sum / (rows * columns);
  const patch = new Float32Array(PATCH * PATCH);
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      patch[y * PATCH + x] = (pixels[(top + y) * width + left + x]! - mean) * TAPER[x]! * TAPER[y]!;
    }
  }
  let energy = 0;
  for (let at = 0; at < patch.length; at++) energy += patch[at]! * patch[at]!;
  const scale = energy > 0 ? 1 / (PATCH * Math.sqrt(energy)) : 0;
  for (let at = 0; at < patch.length; at++) patch[at]! *= scale;
  return patch;
}

/**
 * The patches' mean share of energy at each whole number of cycles a patch, in all directions together.
 * Each counts equally, so that one with an edge or lettering in it cannot outweigh the rest.
 */
export function meanSpectrum(image: GreyImage, corners: readonly Corner[]): Float64Array {
  const energies = new Float64Array(PATCH);
  // Two patches share a transform, as its real and imaginary parts: what they mix cancels around each ring.
  for (let i = 0; i < corners.length; i += 2) {
    const second = corners[i + 1];
    const real = taperedPatch(image, corners[i]!);
    const imaginary = second ? taperedPatch(image, second) : new Float32Array(real.length);
    transformColumns(real, imaginary);
    transpose(real);
    transpose(imaginary);
    transformColumns(real, imaginary);
    addByRing(energies, real, imaginary);
  }
  return energies.map((energy) => energy / (corners.length || 1));
}

function addByRing(energies: Float64Array, real: Float32Array, imaginary: Float32Array): void {
  for (let y = 0, at = 0; y < PATCH; y++) {
    for (let x = 0; x < PATCH; x++, at++) {
      const ring = (Math.sqrt(FREQUENCIES[x]! ** 2 + FREQUENCIES[y]! ** 2) + 0.5) | 0;
      energies[ring]! += real[at]! * real[at]! + imaginary[at]! * imaginary[at]!;
    }
  }
}
