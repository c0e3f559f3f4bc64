import type { Edge } from './contour.ts';
import { directionTo, midpoint, type Point, settle } from './geometry.ts';
import { APEX } from './parameters.ts';
import type { RidgeImage } from './ridge-image.ts';
import { type Tip, tipAt } from './tip.ts';

/** The sharpest corner of a stretch of outline, if it is sharp enough and juts out, facing along its bisector. */
export function apexOf(ridges: RidgeImage, outline: readonly Edge[]): Tip | undefined {
  const { arm } = APEX;
  let sharpest: number | undefined;
  let smallest: number = APEX.maxAngle;
  for (let i = arm; i < outline.length - arm; i++) {
    const angle = angleAt(outline[i]!, outline[i - arm]!, outline[i + arm]!);
    if (angle < smallest) [sharpest, smallest] = [i, angle];
  }
  if (sharpest === undefined) return undefined;

  const apex = outline[sharpest]!;
  const base = midpoint(outline[sharpest - arm]!, outline[sharpest + arm]!);
  const colour = ridges.colourOf(apex);
  return ridges.colourOf(base) === colour ? tipAt(apex, colour, directionTo(apex, base)) : undefined;
}

function angleAt({ x, y }: Point, a: Point, b: Point): number {
  const turn = Math.abs(Math.atan2(y - a.y, a.x - x) - Math.atan2(y - b.y, b.x - x));
  return settle(Math.min(turn, 2 * Math.PI - turn));
}
