import { usualLength, widthOf } from './crease.ts';
import { valueAt, type Grid } from './grid.ts';
import type { Span } from './outline.ts';
import type { Seed } from './seeds.ts';

/** In cells from the usual length. Many good fingertips are short, so those must also be ragged to be doubted. */
const SHORT = 11;
const OVERLONG = 17;
/** An outline is ragged when this share of it is weaker than this share of its seed. */
const RAGGED = { share: 0.14, strength: 0.6 };

/** Whether an outline is so unlike a last joint that it has probably lost a part, or gained a mark. */
export function isMisshapen(spans: readonly Span[], strength: Grid, seed: Seed): boolean {
  const excess = spans.length - usualLength(widthOf(spans));
  if (excess > OVERLONG) return true;
  return excess < -SHORT && shareBelow(RAGGED.strength * seed.strength, spans, strength) > RAGGED.share;
}

function shareBelow(level: number, spans: readonly Span[], strength: Grid): number {
  let [weak, all] = [0, 0];
  for (const { y, left, right } of spans) {
    for (let x = left; x <= right; x++, all++) if (valueAt(strength, x, y) < level) weak++;
  }
  return weak / all;
}
