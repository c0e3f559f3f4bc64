import type { Fingertip } from './fingertips.ts';
import { mean, valueAt } from './grid.ts';
import type { Hand } from './upright.ts';

/** The share of a fingertip's width left out on each side, where ridges only follow its outline. */
const RIM = 0.15;

/** Most loops open towards the little finger, so a left hand's ridges rise to the right: above zero. */
export function slantOf(tip: Fingertip, hand: Hand): number {
  return meanSlant(tip, hand, (offset) => (Math.abs(offset) <= 0.5 - RIM ? 1 : 0));
}

/** Above zero when ridges rise towards the middle from both sides, and below when they sag. */
export function bowOf(tip: Fingertip, hand: Hand): number {
  return meanSlant(tip, hand, (offset) => -Math.sign(offset));
}

/** `signAt` takes an offset from the middle, in widths. Cells for which it gives zero are left out. */
function meanSlant({ spans }: Fingertip, { slant }: Hand, signAt: (offset: number) => number): number {
  const slants: number[] = [];
  for (const { y, left, right } of spans) {
    for (let x = left; x <= right; x++) {
      const sign = signAt((x - (left + right) / 2) / (right - left + 1));
      if (sign !== 0) slants.push(sign * valueAt(slant, x, y));
    }
  }
  return mean(slants);
}
