import { FINGERS_OF, type Finger, type FlatPosition } from '../../fingers/positions.ts';
import type { Fingertip } from './fingertips.ts';
import { mean } from './grid.ts';

export interface Numbering {
  /** One for each fingertip, from left to right. It may be a finger that was declared missing. */
  readonly fingers: readonly Finger[];
  /** Another numbering fits about as well, or this one is no shape for a hand. */
  readonly isDoubtful: boolean;
}

/** A usual hand from index to little finger, in cells: distance across, drop of the tip, and width. */
const HAND = [
  { centre: 0, top: 24, width: 35 },
  { centre: 43, top: 0, width: 35 },
  { centre: 86, top: 12, width: 35 },
  { centre: 131, top: 60, width: 29 },
] as const;
const USUAL_WIDTH = 34;
/** How much hands differ, in cells, between one finger and the next. */
const SPREAD = { centre: 9, top: 15, width: 4 };
/** Misfits are sums of squared deviations. A numbering must lead its rival by the first to be trusted. */
const CLEAR_LEAD = 4;
/** And a numbering that contradicts the officer must lead by this to be worth a warning. */
const CONTRADICTION = 8;
/** Past this, it is no hand: the image may be upside down. */
const MISSHAPEN = 16;
/** In cells. One thumb's tip is never this far below the other's, but its lower joint is. */
const THUMB_DROP = 40;

/** Numbers fingertips that are sorted from left to right, using as many expected fingers as it can. */
export function numberFingers(
  tips: readonly Fingertip[],
  position: 13 | 14,
  expected: readonly Finger[],
): Numbering {
  const ranked = rank(tips, position);
  const agreed = Math.min(tips.length, expected.length);
  const [best, rival] = ranked.filter(
    ({ fingers }) => fingers.filter((finger) => expected.includes(finger)).length === agreed,
  );
  const { fingers, misfit } = best!;
  const isClose = tips.length > 0 && rival !== undefined && rival.misfit - misfit < CLEAR_LEAD;
  return {
    fingers,
    isDoubtful: isClose || misfit > MISSHAPEN || misfit - ranked[0]!.misfit > CONTRADICTION,
  };
}

/** Thumbs are alike, so all that tells a lone one's hand is the officer's word, or else its side of the image. */
export function numberThumbs(count: number, isOnLeft: boolean, expected: readonly Finger[]): Numbering {
  const isGuess = count === 1 && expected.length !== 1;
  const lone: readonly Finger[] = isGuess ? [isOnLeft ? 6 : 1] : expected;
  return {
    fingers: count === 1 ? lone : FINGERS_OF[15].slice(0, count),
    isDoubtful: isGuess,
  };
}

/** Whether a fingertip lies where one should beside the others, as a lower joint or a scribble does not. */
export function fitsHand(tip: Fingertip, others: readonly Fingertip[], position: FlatPosition): boolean {
  if (position === 15) return others.every((other) => Math.abs(other.top - tip.top) < THUMB_DROP);
  const worsening = leastMisfit([...others, tip], position) - leastMisfit(others, position);
  return worsening < (tip.isArched ? CONTRADICTION : CLEAR_LEAD);
}

/** How far up to four fingertips are from a usual hand, however they are numbered. */
export function leastMisfit(tips: readonly Fingertip[], position: 13 | 14): number {
  return rank(leftToRight(tips), position)[0]!.misfit;
}

export function leftToRight(tips: readonly Fingertip[]): Fingertip[] {
  return [...tips].sort((a, b) => a.centre - b.centre);
}

function rank(tips: readonly Fingertip[], position: FlatPosition): { fingers: Finger[]; misfit: number }[] {
  return choose(FINGERS_OF[position], tips.length)
    .map((fingers) => ({ fingers, misfit: misfitOf(tips, fingers) }))
    .sort((a, b) => a.misfit - b.misfit);
}

function misfitOf(tips: readonly Fingertip[], fingers: readonly Finger[]): number {
  const usual = fingers.map((finger) => HAND[(finger - 2) % 5]!);
  if (tips.length === 1) return ((tips[0]!.width - usual[0]!.width) / SPREAD.width) ** 2;
  // Widths hint at the size of the hand, but also follow pressure, so they count by half.
  const scale = Math.sqrt(mean(tips.map((tip) => tip.width)) / USUAL_WIDTH);
  let misfit = 0;
  for (let i = 1; i < tips.length; i++) {
    const [from, to] = [usual[i - 1]!, usual[i]!];
    const [left, right] = [tips[i - 1]!, tips[i]!];
    const gap = (right.centre - left.centre) / scale - Math.abs(to.centre - from.centre);
    const drop = (right.top - left.top) / scale - (to.top - from.top);
    const widening = (right.width - left.width) / scale - (to.width - from.width);
    const steps = Math.abs(fingers[i]! - fingers[i - 1]!);
    misfit +=
      ((gap / SPREAD.centre) ** 2 + (drop / SPREAD.top) ** 2) / steps + (widening / SPREAD.width) ** 2;
  }
  return misfit;
}

function choose(fingers: readonly Finger[], count: number): Finger[][] {
  if (count === 0) return [[]];
  return fingers.flatMap((first, i) =>
    choose(fingers.slice(i + 1), count - 1).map((rest) => [first, ...rest]),
  );
}
