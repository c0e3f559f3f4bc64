import type { Point } from './geometry.ts';
import { RIDGE, type RidgeImage, VALLEY } from './ridge-image.ts';

/** Eighths of a turn anticlockwise from the right, for a step to each pixel of a 3×3 square. */
const HEADINGS = [3, 2, 1, 4, 0, 0, 5, 6, 7];

/** Whether a closed outline goes round its own colour, rather than round a hole in it. */
export function enclosesOwnColour(loop: readonly Point[]): boolean {
  if (loop.length <= 3) return false;
  const headings = loop.map((from, i) => {
    const to = loop[(i + 1) % loop.length]!;
    return HEADINGS[(to.y - from.y + 1) * 3 + to.x - from.x + 1]!;
  });
  const winding = headings.reduce((sum, heading, i) => {
    const turn = headings[(i + 1) % headings.length]! - heading;
    return sum + (Math.abs(turn) < 4 ? turn : turn - 8 * Math.sign(turn));
  }, 0);
  return winding > 0;
}

/**
 * Paints a loop and what it encloses in the colour around it, a row at a time. As in MINDTCT, the stretch after a
 * filled one is taken to be outside the loop, so a ragged loop may leave a sliver.
 */
export function eraseLoop(ridges: RidgeImage, loop: readonly Point[]): void {
  const surround = ridges.colourOf(loop[0]!) === RIDGE ? VALLEY : RIDGE;
  let previous: Point | undefined;
  let filled = false;
  for (const point of loop.toSorted((a, b) => a.y - b.y || a.x - b.x)) {
    const { x, y } = point;
    if (x === previous?.x && y === previous.y) continue;
    const gap = previous?.y === y ? previous.x + 1 : x;
    filled = !filled && gap < x && ridges.at(gap, y) !== surround;
    ridges.paint(y, filled ? gap : x, x, surround);
    previous = point;
  }
}
