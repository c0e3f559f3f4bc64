import type { Point } from '../../fingers/box.ts';

/** Its place is in pixels from the top left. */
export interface Minutia extends Point {
  /**
   * Degrees anticlockwise from the right, in steps of 11.25, as INCITS 378 measures it:
   * back along the ridge that ends, or along the valley between the branches of a fork.
   */
  readonly direction: number;
  readonly kind: 'ending' | 'bifurcation';
  /** From 0.01 to 0.99. */
  readonly reliability: number;
}

/** One number for each 8×8-pixel block, row after row. A flag is 1 or 0. */
interface Maps {
  readonly columns: number;
  /** Ridge direction, in 11.25° steps clockwise from vertical (0 to 15), or -1 for none. */
  readonly directions: Int8Array;
  readonly lowContrast: Int8Array;
  /** Flags blocks whose direction, if any, is inferred rather than seen. */
  readonly lowFlow: Int8Array;
  readonly highCurvature: Int8Array;
  /** From 0 (background) to 4. */
  readonly quality: Int8Array;
}

/** What native/minutiae finds in one finger. */
export interface Extraction {
  /** From left to right. */
  readonly minutiae: readonly Minutia[];
  readonly maps: Maps;
  /** For each pixel: 1 on a ridge, 0 in a valley or the background. */
  readonly ridges: Uint8Array;
}
