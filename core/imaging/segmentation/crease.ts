import { clamp, valueAt, type Grid } from './grid.ts';
import type { Span } from './outline.ts';

/** In cells. A last joint is about one and a half times as long as it is wide, within these bounds. */
const LENGTH_PER_WIDTH = 1.55;
const USUAL_LENGTH = { least: 44, most: 64 };
const LEAST_LENGTH = 26;
/** In cells. A crease this far from where it is expected must be wholly blank to be believed. */
const LENGTH_SPREAD = 24;
/** A tip that is this share of the full width from its first rows has been cut off, and may be short. */
const BLUNT = 0.75;
/** A crease lies square to its own finger, which may lean away from the others. */
const SLOPES = [-0.3, -0.15, 0, 0.15, 0.3];

/** The width of a fingertip in cells, leaving out its few widest rows. */
export function widthOf(spans: readonly Span[]): number {
  const widths = spans.slice(0, USUAL_LENGTH.least).map(breadth);
  return widths.sort((a, b) => a - b)[Math.floor(widths.length * 0.8)] ?? 0;
}

/** Ends an outline at the palest line across it near where a last joint should end. */
export function cutAtCrease(darkness: Grid, spans: readonly Span[]): Span[] {
  const [tip] = spans;
  if (!tip) return [];
  const width = widthOf(spans);
  const expected = clamp(LENGTH_PER_WIDTH * width, USUAL_LENGTH.least, USUAL_LENGTH.most);
  const isCutOff = breadth(spans[2] ?? tip) > BLUNT * width;
  const pad = spans.slice(0, LEAST_LENGTH);
  const padDarkness = mean(pad.map((span) => darknessAlong(darkness, span, 0)));

  let best = { y: Infinity, score: -Infinity };
  for (let y = tip.y + LEAST_LENGTH; y <= tip.y + expected + LENGTH_SPREAD; y++) {
    const span = spans.find((each) => each.y === y);
    const palest = span ? Math.min(...SLOPES.map((slope) => darknessAlong(darkness, span, slope))) : 0;
    const excess = y - tip.y - expected;
    const surprise = excess / (isCutOff && excess < 0 ? 2 * LENGTH_SPREAD : LENGTH_SPREAD);
    const score = -Math.min(1, palest / (padDarkness + 1)) - surprise ** 2;
    if (score > best.score) best = { y, score };
  }
  return spans.filter((span) => span.y <= best.y);
}

function darknessAlong(darkness: Grid, span: Span, slope: number): number {
  const middle = (span.left + span.right) / 2;
  let sum = 0;
  for (let x = span.left; x <= span.right; x++) {
    sum += valueAt(darkness, x, Math.round(span.y + slope * (x - middle)));
  }
  return sum / breadth(span);
}

function breadth({ left, right }: Span): number {
  return right - left + 1;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
