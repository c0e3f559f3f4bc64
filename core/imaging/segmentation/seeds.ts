import { clamp } from '../../clamp.ts';
import type { Point } from '../../fingers/box.ts';
import { dilate, emptyGrid, Means } from './grid.ts';
import type { Hand } from './upright.ts';

/** A cell that may be in the middle of a fingertip. */
export interface Seed extends Point {
  readonly score: number;
  /** Up to 1 where ridges rise on the left and fall on the right, as only a fingertip's do. */
  readonly arch: number;
  /** The mean strength of the skin around it. */
  readonly strength: number;
}

/** In cells. Half the length of a rectangle that fits in a little finger's tip. */
export const HALF_LENGTH = 13;
/** In cells. The part of a finger's lane, above a seed, where a lower joint would have its fingertip. */
const ABOVE = { near: 26, far: 60 };
/** Skin starts to count at the first strength, and counts in full from the second. */
const COVER = { none: 0.05, full: 0.2 };
const LEAST_COVER = 0.5;
/** A fingertip weaker than this gives way to a stronger one in its lane, of which it may be the ghost. */
const FIRM = 0.7;
/** In cells. Of seeds closer than this, only the best is kept. */
const SPACING = 4;

/** Places that look like a fingertip, best first: full of arched ridges, with nothing beyond. */
export function findSeeds(hand: Hand, halfWidth: number): Seed[] {
  const { width, height } = hand.strength;
  const covered = emptyGrid(width, height);
  const slanted = emptyGrid(width, height);
  for (let i = 0; i < covered.values.length; i++) {
    const share = clamp((hand.strength.values[i]! - COVER.none) / (COVER.full - COVER.none), 0, 1);
    covered.values[i] = share;
    slanted.values[i] = share * hand.slant.values[i]!;
  }
  const cover = new Means(covered);
  const slant = new Means(slanted);
  const strength = new Means(hand.strength);

  const around = (means: Means, x: number, y: number): number =>
    means.over(x - halfWidth, x + halfWidth + 1, y - HALF_LENGTH, y + HALF_LENGTH + 1);
  const archAt = (x: number, y: number): number => {
    const rising = slant.over(x - halfWidth - 3, x - 1, y - HALF_LENGTH - 3, y + 4);
    const falling = -slant.over(x + 2, x + halfWidth + 4, y - HALF_LENGTH - 3, y + 4);
    return (rising + falling) / 2;
  };

  const scores = emptyGrid(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const body = around(cover, x, y);
      if (body < LEAST_COVER) continue;
      const own = around(strength, x, y);
      const above = strength.over(x - halfWidth, x + halfWidth + 1, y - ABOVE.far, y - ABOVE.near);
      const isolation = 1 - 0.6 * Math.min(1, above / own);
      const firmness = Math.sqrt(Math.min(1, own / FIRM));
      scores.values[y * width + x] = body * body * (0.5 + archAt(x, y)) * isolation * firmness;
    }
  }

  const peaks = dilate(scores, SPACING).values;
  const seeds: Seed[] = [];
  for (let i = 0; i < peaks.length; i++) {
    const score = scores.values[i]!;
    if (score <= 0 || score < peaks[i]!) continue;
    const x = i % width;
    const y = (i - x) / width;
    seeds.push({ x, y, score, arch: archAt(x, y), strength: around(strength, x, y) });
  }
  return seeds.sort((a, b) => b.score - a.score);
}
