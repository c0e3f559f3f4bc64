import { QUALITY_REACH } from '../parameters.ts';
import { type BlockMap, NONE } from './block-map.ts';

const BEST_QUALITY = 4;

// What a block takes from the quality of the blocks around it.
const SOUND = 0;
const DOUBTFUL = 1;
const UNUSABLE = 2;

interface Evidence {
  readonly directions: BlockMap;
  readonly lowContrast: BlockMap;
  readonly lowFlow: BlockMap;
  readonly highCurvature: BlockMap;
}

/** Grades each block from 0 (background) to 4 by its own flaws and the worst flaw near it. */
export function mapQuality({ directions, lowContrast, lowFlow, highCurvature }: Evidence): BlockMap {
  const flaws = directions.map((direction, column, row) => {
    if (direction === NONE || lowContrast.at(column, row)) return UNUSABLE;
    return lowFlow.at(column, row) || highCurvature.at(column, row) ? DOUBTFUL : SOUND;
  });
  const worstNearby = worstAlong(worstAlong(flaws, 1, 0), 0, 1);
  return flaws.map((flaw, column, row) => {
    if (flaw === UNUSABLE) return 0;
    const clearOfBorder =
      flaws.contains(column - QUALITY_REACH, row - QUALITY_REACH) &&
      flaws.contains(column + QUALITY_REACH, row + QUALITY_REACH);
    return clearOfBorder ? BEST_QUALITY - flaw - worstNearby.at(column, row) : 1;
  });
}

function worstAlong(flaws: BlockMap, stepX: number, stepY: number): BlockMap {
  return flaws.map((_, column, row) => {
    let worst = SOUND;
    for (let i = -QUALITY_REACH; i <= QUALITY_REACH; i++) {
      worst = Math.max(worst, flaws.at(column + i * stepX, row + i * stepY));
    }
    return worst;
  });
}
