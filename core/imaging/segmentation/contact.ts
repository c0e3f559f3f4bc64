import type { Fingertip } from './fingertips.ts';
import type { Span } from './outline.ts';

/** The share of its length along which a fingertip must cut through skin for its side to be a guess. */
const PRESSED = 0.6;
/** In cells. Fingertips that come this close along this many rows are pressed together. */
const SEAM = { width: 10, length: 12 };
/** A finger is seldom wider than its neighbour by more than this ratio. */
const USUAL_RATIO = 1.25;
/** The share of its excess width that the wider gives up. What it loses the other gains, so under half. */
const GIVEN_UP = 0.4;

/** Redraws the seam between fingertips that are pressed together and came out unlike in width. */
export function shareContacts(leftToRight: readonly Fingertip[]): Fingertip[] {
  const tips = [...leftToRight];
  for (let i = 1; i < tips.length; i++) [tips[i - 1], tips[i]] = share(tips[i - 1]!, tips[i]!);
  return tips;
}

function share(left: Fingertip, right: Fingertip): [Fingertip, Fingertip] {
  const gaps = gapsBetween(left.spans, right.spans).filter((gap) => gap < SEAM.width);
  const [narrow, wide] = left.width < right.width ? [left, right] : [right, left];
  const excess = wide.width - USUAL_RATIO * narrow.width;
  if (narrow.contact < PRESSED || gaps.length < SEAM.length || excess <= 0) return [left, right];
  const unclaimed = Math.max(0, Math.min(...gaps));
  const given = Math.round(Math.max(0, excess - unclaimed) * GIVEN_UP);
  return narrow === left
    ? [moveSides(left, 0, unclaimed + given), moveSides(right, given, 0)]
    : [moveSides(left, 0, -given), moveSides(right, -unclaimed - given, 0)];
}

function gapsBetween(lefts: readonly Span[], rights: readonly Span[]): number[] {
  const starts = new Map(rights.map(({ y, left }) => [y, left]));
  return lefts.map(({ y, right }) => (starts.get(y) ?? Infinity) - right - 1);
}

function moveSides(tip: Fingertip, leftBy: number, rightBy: number): Fingertip {
  const spans = tip.spans.map(({ y, left, right }) => ({ y, left: left + leftBy, right: right + rightBy }));
  return { ...tip, spans: spans.filter(({ left, right }) => left <= right) };
}
