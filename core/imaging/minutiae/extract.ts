import type { GreyImage } from '../image.ts';
import { binarise } from './binarise.ts';
import { CoarseImage } from './coarse-image.ts';
import { detectTips } from './detect.ts';
import { FULL_TURN, type Point } from './geometry.ts';
import { mapBlocks, type Maps } from './maps/maps.ts';
import { pruneTips } from './pruning/prune.ts';
import { reliabilityAt } from './reliability.ts';
import { RIDGE, type RidgeImage } from './ridge-image.ts';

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

export interface Extraction {
  /** From left to right. */
  readonly minutiae: readonly Minutia[];
  readonly maps: Maps;
  readonly ridges: RidgeImage;
}

/** Finds the minutiae of one finger at 500 ppi by the method of NIST's MINDTCT (NISTIR 7392). */
export function extractMinutiae(finger: GreyImage): Extraction {
  const coarse = new CoarseImage(finger);
  const maps = mapBlocks(coarse);
  const ridges = binarise(coarse, maps.directions);
  const tips = pruneTips(detectTips(ridges, maps), ridges, maps);
  const minutiae = tips.map((tip): Minutia => ({
    x: tip.x,
    y: tip.y,
    direction: degreesOf(tip.direction),
    kind: tip.colour === RIDGE ? 'ending' : 'bifurcation',
    reliability: reliabilityAt(finger, tip, ridges.lookUp(maps.quality, tip)),
  }));
  return { minutiae, maps, ridges };
}

const degreesOf = (stepsFromUp: number): number => (450 - (stepsFromUp * 360) / FULL_TURN) % 360;
