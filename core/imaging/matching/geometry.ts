import type { Point } from '../../fingers/box.ts';

export function squaredDistance(a: Point, b: Point): number {
  const across = a.x - b.x;
  const down = a.y - b.y;
  return across * across + down * down;
}

/** The shortest signed turn, in radians, that is equal to `angle`. */
export const wrap = (angle: number): number => angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI) + 0.5);
