import { turnBetween } from '../geometry.ts';
import { CURVATURE, ENCLOSING_NEIGHBOURS, HALF_TURN } from '../parameters.ts';
import { AROUND_X, AROUND_Y, type BlockMap, NONE } from './block-map.ts';

/** Flags the blocks at cores and deltas, where one direction describes the ridges poorly. */
export function mapHighCurvature(directions: BlockMap): BlockMap {
  const neighbour = (column: number, row: number, i: number): number =>
    directions.at(column + AROUND_X[i & 7]!, row + AROUND_Y[i & 7]!);

  function bendsSharply(own: number, column: number, row: number): boolean {
    for (let i = 0; i < 8; i++) {
      const other = neighbour(column, row, i);
      if (other !== NONE && turnBetween(own, other, HALF_TURN) >= CURVATURE.minBend) return true;
    }
    return false;
  }

  function isVortex(column: number, row: number): boolean {
    if (directions.knownNeighbours(column, row) < ENCLOSING_NEIGHBOURS) return false;
    let vorticity = 0;
    for (let i = 0; i < 8; i++)
      vorticity += senseOfTurn(neighbour(column, row, i), neighbour(column, row, i + 1));
    return vorticity >= CURVATURE.minVorticity;
  }

  return directions.map((own, column, row) =>
    Number(own === NONE ? isVortex(column, row) : bendsSharply(own, column, row)),
  );
}

/** 1 for clockwise, -1 for anticlockwise. */
function senseOfTurn(from: number, to: number): number {
  if (from === NONE || to === NONE || from === to) return 0;
  return (to - from + HALF_TURN) % HALF_TURN > HALF_TURN / 2 ? -1 : 1;
}
