import type { Point } from '../../fingers/box.ts';
import { wrap } from './geometry.ts';
import type { Landmark } from './landmarks.ts';

/** Two landmarks, one of each print, taken to be the same point of skin. */
export interface Pair {
  readonly from: Landmark;
  readonly to: Landmark;
}

/** Pixels within which pairs share their pull on a point about equally. */
const SOFTNESS = 30;
/** Pixels. In finding the rotation, a pair's directions count as much as its positions do this far from the middle. */
const LEVER = 30;

/** Carries points of one print onto the other: a rotation, then the shift of the nearest pairs, as skin stretches. */
export class Warp {
  readonly rotation: number;
  /** The last point carried: where it landed, and the pixels from it to the nearest pair. */
  x = 0;
  y = 0;
  reach = 0;
  private readonly pairs: readonly Pair[];
  private readonly cos: number;
  private readonly sin: number;

  constructor(pairs: readonly Pair[]) {
    this.pairs = pairs;
    this.rotation = rotationOf(pairs);
    this.cos = Math.cos(this.rotation);
    this.sin = Math.sin(this.rotation);
  }

  carry(x: number, y: number): this {
    let [sumX, sumY, total, nearest] = [0, 0, 0, Infinity];
    for (const { from, to } of this.pairs) {
      const dx = x - from.x;
      const dy = y - from.y;
      const squared = dx * dx + dy * dy;
      const softened = squared + SOFTNESS * SOFTNESS;
      const weight = 1 / (softened * softened);
      sumX += weight * (to.x + dx * this.cos - dy * this.sin);
      sumY += weight * (to.y + dx * this.sin + dy * this.cos);
      total += weight;
      if (squared < nearest) nearest = squared;
    }
    this.x = sumX / total;
    this.y = sumY / total;
    this.reach = Math.sqrt(nearest);
    return this;
  }

  /** Radians by which the direction of `to` differs from that of `from` once rotated. */
  turnBetween(from: Landmark, to: Landmark): number {
    return wrap(to.angle - from.angle - this.rotation);
  }
}

function middleOf(points: readonly Point[]): Point {
  const mean = (axis: 'x' | 'y'): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}

/** By least squares. */
function rotationOf(pairs: readonly Pair[]): number {
  const start = middleOf(pairs.map(({ from }) => from));
  const end = middleOf(pairs.map(({ to }) => to));
  let cos = 0;
  let sin = 0;
  for (const { from, to } of pairs) {
    const [ax, ay, bx, by] = [from.x - start.x, from.y - start.y, to.x - end.x, to.y - end.y];
    cos += ax * bx + ay * by + LEVER ** 2 * Math.cos(to.angle - from.angle);
    sin += ax * by - ay * bx + LEVER ** 2 * Math.sin(to.angle - from.angle);
  }
  return Math.atan2(sin, cos);
}
