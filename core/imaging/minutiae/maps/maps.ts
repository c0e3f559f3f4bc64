import type { CoarseImage } from '../coarse-image.ts';
import { type BlockMap, NONE } from './block-map.ts';
import { reconcileDirections } from './consensus.ts';
import { mapLowContrast } from './contrast.ts';
import { mapHighCurvature } from './curvature.ts';
import { mapLowFlow, measureDirections } from './flow.ts';
import { bridgeGaps } from './gaps.ts';
import { mapQuality } from './quality.ts';

/** What is known of each 8×8-pixel block. */
export interface Maps {
  /** Ridge direction, in 11.25° steps clockwise from vertical (0 to 15), or `NONE`. */
  readonly directions: BlockMap;
  readonly lowContrast: BlockMap;
  /** Flags blocks whose direction, if any, is inferred rather than seen. */
  readonly lowFlow: BlockMap;
  readonly highCurvature: BlockMap;
  /** From 0 (background) to 4. */
  readonly quality: BlockMap;
}

export function mapBlocks(image: CoarseImage): Maps {
  const lowContrast = mapLowContrast(image);
  const measured = measureDirections(image, lowContrast);
  const lowFlow = mapLowFlow(measured, lowContrast);
  const bridged = bridgeGaps(reconcileDirections(measured, lowContrast), lowContrast);
  const directions = withoutRim(reconcileDirections(bridged, lowContrast));
  const highCurvature = mapHighCurvature(directions);
  const quality = mapQuality({ directions, lowContrast, lowFlow, highCurvature });
  return { directions, lowContrast, lowFlow, highCurvature, quality };
}

/** The windows of the outermost blocks are not centred on them, so their directions are not their own. */
function withoutRim(directions: BlockMap): BlockMap {
  return directions.map((direction, column, row) =>
    directions.contains(column - 1, row - 1) && directions.contains(column + 1, row + 1) ? direction : NONE,
  );
}
