import type { Fingertip } from './fingertips.ts';
import { leftToRight } from './numbering.ts';
import type { Span } from './outline.ts';
import { bowOf } from './slant.ts';
import type { Hand } from './upright.ts';

/** In cells. The parts of one print have their tops level, within this. */
const LEVEL = 12;
/** In cells. The outlines of two fingers that are pressed together overlap by less. */
const DEEP_OVERLAP = 8;
/** A seam through ridges, with no arch on one side of it. Its width is in cells. */
const SEAM = { width: 10, contact: 0.85, bow: 0.1 };

/** A thumb is wide enough to be outlined as two or three fingers. Joins such parts, and keeps the likeliest first. */
export function joinParts(tips: readonly Fingertip[], hand: Hand): Fingertip[] {
  const ordered = leftToRight(tips);
  const whole: Fingertip[] = [];
  ordered.forEach((tip, index) => {
    const previous = ordered[index - 1];
    whole.push(previous && areOnePrint(previous, tip, hand) ? joined(whole.pop()!, tip) : tip);
  });
  return whole.length === tips.length ? [...tips] : whole.sort((a, b) => b.score - a.score);
}

function areOnePrint(left: Fingertip, right: Fingertip, hand: Hand): boolean {
  const overlap = (left.width + right.width) / 2 - (right.centre - left.centre);
  if (overlap < -SEAM.width || Math.abs(left.top - right.top) > LEVEL) return false;
  const isCutThrough = Math.min(left.contact, right.contact) >= SEAM.contact;
  return (
    overlap > DEEP_OVERLAP || (isCutThrough && Math.min(bowOf(left, hand), bowOf(right, hand)) < SEAM.bow)
  );
}

function joined(left: Fingertip, right: Fingertip): Fingertip {
  const rows = new Map<number, Span>();
  for (const span of [...left.spans, ...right.spans]) {
    const other = rows.get(span.y) ?? span;
    rows.set(span.y, {
      y: span.y,
      left: Math.min(span.left, other.left),
      right: Math.max(span.right, other.right),
    });
  }
  const [from, to] = [left.centre - left.width / 2, right.centre + right.width / 2];
  return {
    ...(left.score > right.score ? left : right),
    spans: [...rows.values()].sort((a, b) => a.y - b.y),
    centre: (from + to) / 2,
    width: to - from,
    top: Math.min(left.top, right.top),
    contact: 0,
    // Too wide for the finger that it will be numbered as.
    isMisshapen: true,
  };
}
