import { ANTICLOCKWISE, CLOCKWISE, DOWN, type Edge, LEFT, RIGHT, type Sense, UP, walk } from '../contour.ts';
import { nearest, type Point, roundAway, squaredDistance, unitVector } from '../geometry.ts';
import type { Maps } from '../maps/maps.ts';
import { PORE } from '../parameters.ts';
import type { RidgeImage } from '../ridge-image.ts';
import type { Tip } from '../tip.ts';

/** Two places on the outline beside a tip. */
interface Flank {
  readonly forward: Point;
  readonly backward: Point;
}

/** In a doubtful block, whether the ridge or valley that a tip points into fails to narrow beyond it. */
export function isPore(tip: Tip, ridges: RidgeImage, { lowFlow, highCurvature }: Maps): boolean {
  if (!lowFlow.atPixel(tip) && !highCurvature.atPixel(tip)) return false;
  const back = unitVector(tip.direction);
  const beyond = { x: nearest(tip.x - back.x * PORE.offset), y: nearest(tip.y - back.y * PORE.offset) };
  if (ridges.colourOf(beyond) === tip.colour) return false;

  const left = flankOf(ridges, firstEdge(ridges, beyond, { x: back.y, y: -back.x }), ANTICLOCKWISE);
  const right = flankOf(ridges, firstEdge(ridges, beyond, { x: -back.y, y: back.x }), CLOCKWISE);
  if (!left || !right) return true;
  const backwardGap = squaredDistance(left.backward, right.backward);
  return backwardGap > 0 && squaredDistance(left.forward, right.forward) <= PORE.maxRatio * backwardGap;
}

function flankOf(ridges: RidgeImage, start: Edge | undefined, sense: Sense): Flank | undefined {
  if (!start) return undefined;
  const otherSense = sense === CLOCKWISE ? ANTICLOCKWISE : CLOCKWISE;
  const forward = walk(ridges, start, sense, PORE.forward).path[PORE.forward - 1];
  const backward = walk(ridges, start, otherSense, PORE.backward).path[PORE.backward - 1];
  return forward && backward && { forward, backward };
}

/** Where a straight line from `start` first meets the other colour. */
function firstEdge(ridges: RidgeImage, start: Point, heading: Point): Edge | undefined {
  const colour = ridges.colourOf(start);
  let previous = start;
  for (let step = 1; step <= PORE.reach; step++) {
    const point = { x: roundAway(start.x + step * heading.x), y: roundAway(start.y + step * heading.y) };
    if (!ridges.contains(point.x, point.y)) return undefined;
    if (ridges.colourOf(point) !== colour) return edgeBetween(ridges, point, previous);
    previous = point;
  }
  return undefined;
}

/** An edge needs a whole side, so where the two pixels touch only at a corner, one beside them stands in. */
function edgeBetween(ridges: RidgeImage, { x, y }: Point, outside: Point): Edge {
  const colour = ridges.at(x, y);
  const sideways = outside.x < x ? LEFT : RIGHT;
  if (ridges.at(x, outside.y) !== colour) return { x, y, side: outside.y < y ? UP : DOWN };
  if (ridges.at(outside.x, y) !== colour) return { x, y, side: sideways };
  return { x, y: outside.y, side: sideways };
}
