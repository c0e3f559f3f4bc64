import type { Point } from './geometry.ts';
import type { RidgeImage } from './ridge-image.ts';

export const UP = 0;
export const RIGHT = 1;
export const DOWN = 2;
export const LEFT = 3;

const STEP_X = Int8Array.of(0, 1, 0, -1);
const STEP_Y = Int8Array.of(-1, 0, 1, 0);

/** A pixel on the outline of a ridge or a valley, and the side on which it meets the other colour. */
export interface Edge extends Point {
  readonly side: number;
}

export const CLOCKWISE = 1;
export const ANTICLOCKWISE = -1;
export type Sense = typeof CLOCKWISE | typeof ANTICLOCKWISE;

interface Walk {
  /** Without the start or the goal. */
  readonly path: Edge[];
  readonly arrived: boolean;
}

interface Outline {
  /** In anticlockwise order. */
  readonly edges: Edge[];
  /** Whether it closes on itself within the reach of one side. */
  readonly isSpeck: boolean;
}

/** The same place, seen from the other colour. */
export const facing = ({ x, y, side }: Edge): Edge => ({
  x: x + STEP_X[side]!,
  y: y + STEP_Y[side]!,
  side: (side + 2) & 3,
});

/** Follows an outline for up to `steps`, stopping early at `goal` or at the side of the image. */
export function walk(
  ridges: RidgeImage,
  start: Edge,
  sense: Sense,
  steps: number,
  goal: Point = start,
): Walk {
  const colour = ridges.colourOf(start);
  const path: Edge[] = [];
  let edge: Edge | undefined = start;
  while (path.length < steps && (edge = nextEdge(ridges, edge, sense, colour))) {
    if (edge.x === goal.x && edge.y === goal.y) return { path, arrived: true };
    path.push(edge);
  }
  return { path, arrived: false };
}

/** The edges between `start` and `goal`, if it lies within `steps`. Gives up as soon as the goal is too far off. */
export function pathTo(
  ridges: RidgeImage,
  start: Edge,
  sense: Sense,
  steps: number,
  goal: Point,
): Edge[] | undefined {
  const colour = ridges.colourOf(start);
  const path: Edge[] = [];
  for (
    let edge = nextEdge(ridges, start, sense, colour);
    edge;
    edge = nextEdge(ridges, edge, sense, colour)
  ) {
    const distance = Math.max(Math.abs(edge.x - goal.x), Math.abs(edge.y - goal.y));
    if (distance === 0) return path;
    if (path.push(edge) + distance > steps) break;
  }
  return undefined;
}

export const reachesEitherWay = (ridges: RidgeImage, start: Edge, goal: Point, steps: number): boolean =>
  (pathTo(ridges, start, CLOCKWISE, steps, goal) ?? pathTo(ridges, start, ANTICLOCKWISE, steps, goal)) !==
  undefined;

/** The outline for `reach` steps on each side of an edge, or all of it if it closes. Nothing if it is cut short. */
export function outlineAround(ridges: RidgeImage, centre: Edge, reach: number): Outline | undefined {
  const before = walk(ridges, centre, CLOCKWISE, reach);
  before.path.reverse();
  if (before.arrived) return { edges: [centre, ...before.path], isSpeck: true };
  if (before.path.length < reach) return undefined;
  const after = walk(ridges, centre, ANTICLOCKWISE, reach, before.path[0]);
  if (!after.arrived && after.path.length < reach) return undefined;
  return { edges: [...before.path, centre, ...after.path], isSpeck: false };
}

/** Pixels that touch only at a corner are not joined. */
function nextEdge(ridges: RidgeImage, { x, y, side }: Edge, sense: Sense, colour: number): Edge | undefined {
  const { colours, stride } = ridges;
  for (let turns = 0, outward = side; turns < 3; turns++) {
    const ahead = (outward + sense) & 3;
    const aheadX = x + STEP_X[ahead]!;
    const aheadY = y + STEP_Y[ahead]!;
    if (!ridges.contains(aheadX, aheadY)) return undefined;
    if (colours[aheadY * stride + aheadX] === colour) {
      const cornerX = aheadX + STEP_X[outward]!;
      const cornerY = aheadY + STEP_Y[outward]!;
      return colours[cornerY * stride + cornerX] === colour
        ? { x: cornerX, y: cornerY, side: (ahead + 2) & 3 }
        : { x: aheadX, y: aheadY, side: outward };
    }
    outward = ahead;
  }
  return undefined;
}
