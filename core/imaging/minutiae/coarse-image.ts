import type { GreyImage } from '../image.ts';
import type { Point } from './geometry.ts';

/** In pixels: more than any turned window reaches past the image. */
const BORDER = 8;

const MID_GREY = 32;

/**
 * An image in 64 grey levels, inside a mid-grey border so that kernels need no bounds checks.
 * With six bits a pixel, four pixels can be added without overflowing a byte.
 */
export class CoarseImage {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly levels: Uint8Array;
  /** The same bytes, for reading four pixels at once. */
  readonly words: DataView;

  constructor({ width, height, pixels }: GreyImage) {
    this.width = width;
    this.height = height;
    this.stride = width + 2 * BORDER;
    const levels = new Uint8Array(this.stride * (height + 2 * BORDER)).fill(MID_GREY);
    for (let y = 0; y < height; y++) {
      const from = y * width;
      const to = this.indexOf(0, y);
      for (let x = 0; x < width; x++) levels[to + x] = pixels[from + x]! >> 2;
    }
    this.levels = levels;
    this.words = new DataView(levels.buffer);
  }

  indexOf(x: number, y: number): number {
    return (y + BORDER) * this.stride + x + BORDER;
  }

  /** Turns displacements into differences of index. */
  offsetsOf(points: readonly Point[]): Int32Array {
    return new Int32Array(points.map(({ x, y }) => y * this.stride + x));
  }
}
