import { type Edge, facing } from './contour.ts';
import type { RidgeImage } from './ridge-image.ts';

/** A possible minutia. The tip of a ridge is an ending, and the tip of a valley is a bifurcation. */
export interface Tip extends Edge {
  readonly colour: number;
  /** From the tip back along its ridge or valley, in 11.25° steps clockwise from straight up. */
  readonly direction: number;
}

export const tipAt = ({ x, y, side }: Edge, colour: number, direction: number): Tip => ({
  x,
  y,
  side,
  colour,
  direction,
});

/** False once the tip, or what it bordered, has been erased as a speck. */
export const isIntact = (ridges: RidgeImage, tip: Tip): boolean =>
  ridges.colourOf(tip) === tip.colour && ridges.colourOf(facing(tip)) !== tip.colour;
