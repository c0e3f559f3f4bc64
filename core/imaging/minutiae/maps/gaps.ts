import { nearest } from '../geometry.ts';
import { SMOOTHING } from '../parameters.ts';
import { AROUND_X, AROUND_Y, type BlockMap, NONE } from './block-map.ts';

interface Sighting {
  readonly direction: number;
  /** In blocks. */
  readonly distance: number;
}

/** Gives an inked block without a direction a blend of the nearest ones above, below, left and right of it. */
export function bridgeGaps(directions: BlockMap, lowContrast: BlockMap): BlockMap {
  return directions.map((own, column, row) => {
    if (own !== NONE || lowContrast.at(column, row)) return own;
    const sightings: Sighting[] = [];
    for (let side = 0; side < 8; side += 2) {
      for (let distance = 1; ; distance++) {
        const x = column + distance * AROUND_X[side]!;
        const y = row + distance * AROUND_Y[side]!;
        if (lowContrast.at(x, y) !== 0) break;
        const direction = directions.at(x, y);
        if (direction === NONE) continue;
        sightings.push({ direction, distance });
        break;
      }
    }
    return sightings.length < SMOOTHING.sidesToBridge ? NONE : blend(sightings);
  });
}

/** The nearer weigh more. Directions are averaged as plain numbers, not round the circle, as MINDTCT does. */
function blend(sightings: readonly Sighting[]): number {
  const span = sightings.reduce((sum, { distance }) => sum + distance, 0);
  const weighted = sightings.reduce((sum, { direction, distance }) => sum + direction * (span - distance), 0);
  return nearest(weighted / (span * (sightings.length - 1)));
}
