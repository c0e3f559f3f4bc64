import { FINGERS_OF, type Finger, type FlatPosition } from '../../fingers/positions.ts';
import { mean } from './crease.ts';
import type { Fingertip } from './fingertips.ts';

/** A finger for each fingertip, from left to right, and how badly that fits the shape of a hand. */
export interface Numbering {
  readonly fingers: readonly Finger[];
  /** A sum of squared deviations. */
  readonly misfit: number;
}

/** A usual hand from index to little finger, in cells: distance across, drop of the tip, and width. */
const HAND = [
  { centre: 0, top: 26, width: 35 },
  { centre: 43, top: 0, width: 35 },
  { centre: 86, top: 12, width: 35 },
  { centre: 131, top: 64, width: 29 },
] as const;
const USUAL_WIDTH = 34;
/** How much hands differ, in cells, between one finger and the next. */
const SPREAD = { centre: 9, top: 17, width: 4 };

/** Every way to number fingertips that are sorted from left to right, best first. */
export function numberings(tips: readonly Fingertip[], position: FlatPosition): Numbering[] {
  return choose(FINGERS_OF[position], tips.length)
    .map((fingers) => ({ fingers, misfit: position === 15 ? 0 : misfitOf(tips, fingers, position) }))
    .sort((a, b) => a.misfit - b.misfit);
}

function misfitOf(tips: readonly Fingertip[], fingers: readonly Finger[], position: FlatPosition): number {
  // Widths hint at the size of the hand, but also follow pressure, so they count by half.
  const scale = Math.sqrt(mean(tips.map((tip) => tip.width)) / USUAL_WIDTH);
  const index = position === 13 ? 2 : 7;
  let misfit = 0;
  for (let i = 1; i < tips.length; i++) {
    const [from, to] = [HAND[fingers[i - 1]! - index]!, HAND[fingers[i]! - index]!];
    const [left, right] = [tips[i - 1]!, tips[i]!];
    const gap = (right.centre - left.centre) / scale - Math.abs(to.centre - from.centre);
    const drop = (right.top - left.top) / scale - (to.top - from.top);
    const widening = (right.width - left.width) / scale - (to.width - from.width);
    const squares = (gap / SPREAD.centre) ** 2 + (drop / SPREAD.top) ** 2;
    misfit += squares / Math.abs(fingers[i]! - fingers[i - 1]!) + (widening / SPREAD.width) ** 2;
  }
  if (tips.length === 1) misfit = ((tips[0]!.width - HAND[fingers[0]! - index]!.width) / SPREAD.width) ** 2;
  return misfit;
}

function choose(fingers: readonly Finger[], count: number): Finger[][] {
  if (count === 0) return [[]];
  return fingers.flatMap((first, i) =>
    choose(fingers.slice(i + 1), count - 1).map((rest) => [first, ...rest]),
  );
}
