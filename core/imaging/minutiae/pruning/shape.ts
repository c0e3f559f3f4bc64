import { ANTICLOCKWISE, CLOCKWISE, pathTo, walk } from '../contour.ts';
import { lineBetween, settle, squaredDistance } from '../geometry.ts';
import type { BlockMap } from '../maps/block-map.ts';
import { FLARE, PINHOLE_OUTLINE } from '../parameters.ts';
import { type RidgeImage, VALLEY } from '../ridge-image.ts';
import type { Tip } from '../tip.ts';

export const isPinhole = (tip: Tip, ridges: RidgeImage): boolean =>
  tip.colour === VALLEY && pathTo(ridges, tip, CLOCKWISE, PINHOLE_OUTLINE, tip) !== undefined;

/** Whether the ridge or valley behind a tip is too short, pinched or flared to be real. */
export function isMalformed(tip: Tip, ridges: RidgeImage, lowFlow: BlockMap): boolean {
  const left = walk(ridges, tip, ANTICLOCKWISE, FLARE.far).path;
  const right = walk(ridges, tip, CLOCKWISE, FLARE.far).path;
  if (left.length < FLARE.far || right.length < FLARE.far) return true;

  const widthAfter = (steps: number): number =>
    Math.sqrt(squaredDistance(left[steps - 1]!, right[steps - 1]!));
  const near = widthAfter(FLARE.near);
  const far = widthAfter(FLARE.far);
  if (near === 0 || far === 0) return true;
  if (lowFlow.atPixel(tip) && far > FLARE.maxLowFlowWidth) return true;
  return (
    settle(far / near) > FLARE.maxRatio &&
    lineBetween(left.at(-1)!, right.at(-1)!).some((point) => ridges.colourOf(point) !== tip.colour)
  );
}
