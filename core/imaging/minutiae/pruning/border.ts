import { nearest, unitVector } from '../geometry.ts';
import { type BlockMap, NONE } from '../maps/block-map.ts';
import { BLOCK, ENCLOSING_NEIGHBOURS, TIP_CLEARANCE } from '../parameters.ts';
import type { Tip } from '../tip.ts';

/** Every ridge ends where the print does, and that says nothing about the finger. */
export const isAtBorder = (tip: Tip, directions: BlockMap): boolean =>
  pointsOutOfPrint(tip, directions) || adjoinsBackground(tip, directions);

function pointsOutOfPrint({ x, y, direction }: Tip, directions: BlockMap): boolean {
  const back = unitVector(direction);
  const beyond = { x: x - nearest(back.x * TIP_CLEARANCE), y: y - nearest(back.y * TIP_CLEARANCE) };
  return directions.atPixel(beyond) === NONE;
}

/** Looks at the three blocks around the nearest corner of the tip's own. */
function adjoinsBackground({ x, y }: Tip, directions: BlockMap): boolean {
  const isBackground = (column: number, row: number): boolean =>
    directions.at(column, row) === NONE && directions.knownNeighbours(column, row) < ENCLOSING_NEIGHBOURS;
  const [column, row] = [Math.floor(x / BLOCK), Math.floor(y / BLOCK)];
  const [nextColumn, nextRow] = [column + nearerSide(x), row + nearerSide(y)];
  return isBackground(nextColumn, row) || isBackground(column, nextRow) || isBackground(nextColumn, nextRow);
}

const nearerSide = (position: number): number => (position % BLOCK < BLOCK / 2 ? -1 : 1);
