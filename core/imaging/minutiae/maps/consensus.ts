import { angleToSteps, settle, turnBetween } from '../geometry.ts';
import { HALF_TURN, SMOOTHING } from '../parameters.ts';
import { AROUND_X, AROUND_Y, type BlockMap, NONE } from './block-map.ts';

// Angles are doubled before they are averaged, because a ridge direction and its reverse are the same.
const doubled = (direction: number): number => (2 * Math.PI * direction) / HALF_TURN;
const COSINES = Float64Array.from({ length: HALF_TURN }, (_, i) => settle(Math.cos(doubled(i))));
const SINES = Float64Array.from({ length: HALF_TURN }, (_, i) => settle(Math.sin(doubled(i))));

/**
 * Drops the directions that their neighbours do not bear out, then moves the rest to their neighbours' mean.
 * Each block sees the changes made before it, so the order of visits is part of the result.
 */
export function reconcileDirections(measured: BlockMap, lowContrast: BlockMap): BlockMap {
  const directions = measured.map((direction) => direction);
  const outwards = spiral(directions);
  while (dropOutliers(directions, outwards));
  smooth(directions, lowContrast);
  return directions;
}

/** Returns whether it dropped any. */
function dropOutliers(directions: BlockMap, order: readonly number[]): boolean {
  const { values, columns } = directions;
  let dropped = false;
  for (const index of order) {
    if (values[index] !== NONE && isOutlier(directions, index % columns, Math.floor(index / columns))) {
      values[index] = NONE;
      dropped = true;
    }
  }
  return dropped;
}

function isOutlier(directions: BlockMap, column: number, row: number): boolean {
  const own = directions.at(column, row);
  let known = 0;
  let contested = false;
  for (let i = 0; i < 8; i++) {
    const other = directions.at(column + AROUND_X[i]!, row + AROUND_Y[i]!);
    if (other === NONE) continue;
    known++;
    contested ||= dissent(own, other);
  }
  if (known < SMOOTHING.neighboursToKeep) return true;
  // Neighbours that each agree with the block also agree with it on average.
  if (!contested) return false;
  const mean = meanAround(directions, column, row, SMOOTHING.neighboursToKeep);
  return mean !== NONE && dissent(own, mean);
}

const dissent = (a: number, b: number): boolean => turnBetween(a, b, HALF_TURN) > SMOOTHING.maxDissent;

function smooth(directions: BlockMap, lowContrast: BlockMap): void {
  for (let row = 0; row < directions.rows; row++) {
    for (let column = 0; column < directions.columns; column++) {
      if (lowContrast.at(column, row)) continue;
      const quorum =
        directions.at(column, row) === NONE ? SMOOTHING.neighboursToAdopt : SMOOTHING.neighboursToKeep;
      const mean = meanAround(directions, column, row, quorum);
      if (mean !== NONE) directions.set(column, row, mean);
    }
  }
}

/** The common direction of a block's neighbours, or `NONE` if they disagree or fewer than `quorum` have one. */
function meanAround(directions: BlockMap, column: number, row: number, quorum: number): number {
  let count = 0;
  let cos = 0;
  let sin = 0;
  for (let i = 0; i < 8; i++) {
    const direction = directions.at(column + AROUND_X[i]!, row + AROUND_Y[i]!);
    if (direction === NONE) continue;
    count++;
    cos += COSINES[direction]!;
    sin += SINES[direction]!;
  }
  if (count < quorum || settle((cos * cos + sin * sin) / (count * count)) < SMOOTHING.minAgreement)
    return NONE;
  return angleToSteps(Math.atan2(sin, cos), HALF_TURN);
}

/** Block indices in clockwise rings from the centre. As in MINDTCT, the last two sides of a ring overshoot by one. */
function spiral({ columns, rows }: BlockMap): number[] {
  const centreX = columns >> 1;
  const centreY = rows >> 1;
  const order = columns * rows > 0 ? [centreY * columns + centreX] : [];
  for (let ring = 1; ring <= Math.max(centreX, centreY); ring++) {
    const [left, right, top, bottom] = [centreX - ring, centreX + ring, centreY - ring, centreY + ring];
    if (top >= 0) {
      for (let x = Math.max(left, 0); x < Math.min(right, columns); x++) order.push(top * columns + x);
    }
    if (right < columns) {
      for (let y = Math.max(top, 0); y < Math.min(bottom, rows); y++) order.push(y * columns + right);
    }
    if (bottom < rows) {
      for (let x = Math.min(right, columns - 1); x >= Math.max(left - 1, 0); x--)
        order.push(bottom * columns + x);
    }
    if (left >= 0) {
      for (let y = Math.min(bottom, rows - 1); y >= Math.max(top - 1, 0); y--) order.push(y * columns + left);
    }
  }
  return order;
}
