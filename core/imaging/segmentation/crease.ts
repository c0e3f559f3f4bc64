import { clamp } from '../../clamp.ts';
import { mean, quantile, valueAt, type Grid } from './grid.ts';
import type { Span } from './outline.ts';

/** In cells. A last joint is about one and a half times as long as it is wide, within these bounds. */
const LENGTH_PER_WIDTH = 1.55;
const USUAL_LENGTH = { least: 46, most: 60 };
const LEAST_LENGTH = 26;
/** In cells. A crease this far from where it is expected must be wholly blank to be believed. */
const LENGTH_SPREAD = 23;
/** In cells. A crease is paler than this much of the finger before it. */
const LEAD_IN = 10;
/** A tip that is this share of the full width from its first rows has been cut off, and may be short. */
const BLUNT = 0.75;
/** A crease lies square to its own finger, which may lean away from the others. */
const SLOPES = [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3];
/** In cells. A crease curves, so only this much of it on each side of the middle is read. */
const HALF_CREASE = 16;
/** How much clearer a crease must be to displace one that lies well before it. */
const FIRST_CLAIM = 0.25;
/** An outline that narrows by a third and widens again has ended as surely as at a blank crease. */
const NECK_WORTH = 3;

/** The width of a fingertip in cells, leaving out its few widest rows. */
export function widthOf(spans: readonly Span[]): number {
  return quantile(spans.slice(0, USUAL_LENGTH.least).map(breadth), 0.8);
}

/** The length in cells of a usual last joint of this width. */
export function usualLength(width: number): number {
  return clamp(LENGTH_PER_WIDTH * width, USUAL_LENGTH.least, USUAL_LENGTH.most);
}

/** Ends an outline at a neck, or the palest line across it, near where a last joint should end. */
export function cutAtCrease(darkness: Grid, spans: readonly Span[]): Span[] {
  const [tip] = spans;
  if (!tip) return [];
  const width = widthOf(spans);
  const expected = usualLength(width);
  const isCutOff = breadth(spans[2] ?? tip) > BLUNT * width;
  const byRow = new Map(spans.map((span) => [span.y, span]));
  const along = (y: number, slope: number): number => {
    const span = byRow.get(y);
    return span ? darknessAlong(darkness, span, slope) : 0;
  };
  const profile = Array.from({ length: expected + LENGTH_SPREAD }, (_, length) => along(tip.y + length, 0));
  const breadths = spans.map(breadth);
  const pad = quantile(profile.slice(0, USUAL_LENGTH.least), 0.5) + 1;

  let best = { y: Infinity, score: -Infinity, pallor: 0 };
  for (let length = LEAST_LENGTH; length < profile.length; length++) {
    const palest = Math.min(...SLOPES.map((slope) => along(tip.y + length, slope)));
    const before = Math.min(pad, mean(profile.slice(length - LEAD_IN, length)));
    const paleness = (before - palest) / Math.sqrt(pad * (before + 1));
    const neck = neckAt(breadths, length);
    const pallor = neck > 0 ? Math.max(paleness, NECK_WORTH * neck) : paleness;
    const spread = isCutOff && length < expected ? 2 * LENGTH_SPREAD : LENGTH_SPREAD;
    const score = pallor - ((length - expected) / spread) ** 2;
    const claim = tip.y + length - best.y > LEAD_IN / 2 ? FIRST_CLAIM * best.pallor : 0;
    if (score > best.score + claim) best = { y: tip.y + length, score, pallor };
  }
  return spans.filter((span) => span.y <= best.y);
}

function darknessAlong(darkness: Grid, span: Span, slope: number): number {
  const middle = (span.left + span.right) / 2;
  const left = Math.max(span.left, Math.ceil(middle - HALF_CREASE));
  const right = Math.min(span.right, Math.floor(middle + HALF_CREASE));
  let sum = 0;
  for (let x = left; x <= right; x++) {
    sum += valueAt(darkness, x, Math.round(span.y + slope * (x - middle)));
  }
  return sum / (right - left + 1);
}

/** How much narrower an outline is at one row than both before and after it, from 0 to 1. */
function neckAt(breadths: readonly number[], row: number): number {
  const before = Math.max(...breadths.slice(0, row));
  const after = Math.max(0, ...breadths.slice(row, row + LEAD_IN));
  return after > 0 ? Math.max(0, 1 - breadths[row]! / Math.min(before, after)) : 0;
}

function breadth({ left, right }: Span): number {
  return right - left + 1;
}
