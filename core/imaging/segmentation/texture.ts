import type { GreyImage } from '../image.ts';
import { CELL, emptyGrid, type Grid } from './grid.ts';

/** What each cell of the image looks like. This is the only step that reads pixels. */
export interface Texture {
  /** The mean grey. */
  readonly grey: Grid;
  /** The root mean square difference in grey across half a ridge period. */
  readonly contrast: Grid;
  /** The squared gradient at twice its angle, so that the two sides of a ridge add up. */
  readonly cosine: Grid;
  readonly sine: Grid;
}

/** Samples along a cell's side, once the image is halved. */
const SAMPLES = CELL / 2;
/** The even bytes of a word. */
const EVEN = 0x00ff00ff;

export function measureTexture(image: GreyImage): Texture {
  const width = Math.floor(image.width / CELL);
  const height = Math.floor(image.height / CELL);
  const grey = emptyGrid(width, height);
  const contrast = emptyGrid(width, height);
  const cosine = emptyGrid(width, height);
  const sine = emptyGrid(width, height);
  const stride = width * SAMPLES + 2;
  const samples = halve(image, width * SAMPLES, height * SAMPLES);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let sum = 0;
      let xx = 0;
      let yy = 0;
      let xy = 0;
      for (let row = 1; row <= SAMPLES; row++) {
        const start = (y * SAMPLES + row) * stride + x * SAMPLES + 1;
        let before = samples[start - 1]!;
        let here = samples[start]!;
        for (let i = start; i < start + SAMPLES; i++) {
          const after = samples[i + 1]!;
          const dx = after - before;
          const dy = samples[i + stride]! - samples[i - stride]!;
          sum += here;
          xx += Math.imul(dx, dx);
          yy += Math.imul(dy, dy);
          xy += Math.imul(dx, dy);
          before = here;
          here = after;
        }
      }
      const cell = y * width + x;
      grey.values[cell] = sum / SAMPLES ** 2;
      contrast.values[cell] = Math.sqrt(xx + yy) / SAMPLES;
      cosine.values[cell] = (xx - yy) / SAMPLES ** 2;
      sine.values[cell] = (2 * xy) / SAMPLES ** 2;
    }
  }
  return { grey, contrast, cosine, sine };
}

/** Averages pixels in fours, which quiets the grain of paper, and repeats the edge once all round. */
function halve({ width: pitch, pixels }: GreyImage, width: number, height: number): Uint8Array {
  const words = new DataView(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  const stride = width + 2;
  const samples = new Uint8Array(stride * (height + 2));
  for (let y = 0; y < height; y++) {
    const start = (y + 1) * stride + 1;
    for (let i = start, from = 2 * y * pitch; i < start + width; i += 2, from += 4) {
      // Two samples at once, one in each half of a word.
      const upper = words.getInt32(from, true);
      const lower = words.getInt32(from + pitch, true);
      const sums = (upper & EVEN) + ((upper >> 8) & EVEN) + (lower & EVEN) + ((lower >> 8) & EVEN);
      samples[i] = sums >> 2;
      samples[i + 1] = sums >> 18;
    }
    samples[start - 1] = samples[start]!;
    samples[start + width] = samples[start + width - 1]!;
  }
  samples.copyWithin(0, stride, 2 * stride);
  samples.copyWithin((height + 1) * stride, height * stride, (height + 1) * stride);
  return samples;
}
