import type { Edge } from './contour.ts';
import { directionTo, midpoint, type Point, reversed, squaredDistance } from './geometry.ts';
import { LOOP } from './parameters.ts';
import { RIDGE, type RidgeImage, VALLEY } from './ridge-image.ts';
import { type Tip, tipAt } from './tip.ts';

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

/** The two ends of a long, thin loop. A small, round or bent one has none. */
export function endsOfLoop(ridges: RidgeImage, loop: readonly Edge[]): Tip[] {
  if (loop.length <= LOOP.maxSpeckOutline) return [];
  const opposite = (i: number): Edge => loop[(i + (loop.length >> 1)) % loop.length]!;
  const spans = loop.map((edge, i) => squaredDistance(edge, opposite(i)));
  const longest = Math.max(...spans);
  if (longest < LOOP.minElongation * Math.min(...spans)) return [];

  const head = loop[spans.indexOf(longest)]!;
  const tail = opposite(spans.indexOf(longest));
  const colour = ridges.colourOf(head);
  if (ridges.colourOf(midpoint(head, tail)) !== colour) return [];
  const direction = directionTo(head, tail);
  return [tipAt(head, colour, direction), tipAt(tail, colour, reversed(direction))];
}

/** Paints a loop and what it encloses in the colour around it. */
export function eraseLoop(ridges: RidgeImage, loop: readonly Point[]): void {
  const surround = ridges.colourOf(loop[0]!) === RIDGE ? VALLEY : RIDGE;
  let previous: Point | undefined;
  for (const point of loop.toSorted((a, b) => a.y - b.y || a.x - b.x)) {
    const { x, y } = point;
    const left = previous?.y === y && ridges.at(previous.x + 1, y) !== surround ? previous.x : x;
    ridges.paint(y, left, x, surround);
    previous = point;
  }
}
