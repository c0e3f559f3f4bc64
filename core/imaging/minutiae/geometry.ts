import { HALF_TURN } from './parameters.ts';

/** In pixels from the top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const FULL_TURN = 2 * HALF_TURN;

const PRECISION = 16384;

export const roundAway = (value: number): number => Math.trunc(value < 0 ? value - 0.5 : value + 0.5);

/** Drops the last bits, as NIST does before comparing or rounding, so that ties fall alike on every processor. */
export const settle = (value: number): number => roundAway(value * PRECISION) / PRECISION;

export const nearest = (value: number): number => roundAway(settle(value));

export function squaredDistance(a: Point, b: Point): number {
  const across = a.x - b.x;
  const down = a.y - b.y;
  return across * across + down * down;
}

export const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) >> 1, y: (a.y + b.y) >> 1 });

/** Steps between two directions the short way round a circle of `period` steps. */
export function turnBetween(a: number, b: number, period: number = FULL_TURN): number {
  const turn = Math.abs(a - b);
  return Math.min(turn, period - turn);
}

export const reversed = (direction: number): number => (direction + HALF_TURN) % FULL_TURN;

const UNIT_VECTORS = Array.from({ length: FULL_TURN }, (_, direction): Point => {
  const angle = direction * (Math.PI / HALF_TURN);
  return { x: Math.sin(angle), y: -Math.cos(angle) };
});

export const unitVector = (direction: number): Point => UNIT_VECTORS[direction]!;

/** The nearest of `period` equal steps round the circle to an angle in radians. */
export function angleToSteps(angle: number, period: number): number {
  const turns = angle / (2 * Math.PI);
  return nearest((turns < 0 ? turns + 1 : turns) * period) % period;
}

export const directionTo = (from: Point, to: Point): number =>
  angleToSteps(Math.atan2(to.x - from.x, from.y - to.y), FULL_TURN);

/** The pixels of a straight line, both ends included. */
export function lineBetween(from: Point, to: Point): Point[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const line = [from];
  for (let step = 1; step <= steps; step++) {
    line.push({
      x: Math.round(from.x + step * settle((to.x - from.x) / steps)),
      y: Math.round(from.y + step * settle((to.y - from.y) / steps)),
    });
  }
  return line;
}

/**
 * The pixels of a rectangle turned about `centre` (the same on both axes) so that its rows run in `direction`,
 * row after row.
 */
export function turnedGrid(direction: number, columns: number, rows: number, centre: number): Point[] {
  const along = unitVector(reversed(direction));
  return Array.from({ length: columns * rows }, (_, index) => {
    const u = (index % columns) - (columns - 1) / 2;
    const v = Math.floor(index / columns) - (rows - 1) / 2;
    return { x: nearest(centre + u * along.x - v * along.y), y: nearest(centre + u * along.y + v * along.x) };
  });
}
