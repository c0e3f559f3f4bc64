import { cutAtCrease, mean, widthOf } from './crease.ts';
import { traceOutline, type Span } from './outline.ts';
import { findSeeds, type Seed } from './seeds.ts';
import type { Hand } from './upright.ts';

/** The last joint of a finger, in the upright hand's cells. */
export interface Fingertip {
  readonly spans: readonly Span[];
  readonly centre: number;
  readonly top: number;
  readonly width: number;
  /** False when it might be a lower joint, a ghost or a stray mark. */
  readonly isPlain: boolean;
  readonly seed: Seed;
}

/** In cells from the middle. Thumbs are wider, and are sometimes rolled. */
const REACH = { finger: 30, thumb: 48 };
/** In cells. Anything smaller is a sliver. */
const LEAST_WIDTH = 15;
const LEAST_LENGTH = 18;
/** Seeds below the first pair are not fingertips; those above the second plainly are. */
const POSSIBLE = { score: 0.12, arch: 0.1 };
const PLAIN = { score: 0.5, arch: 0.22 };
/** In cells. A seed this close beside a finger, or to the lane above and below it, belongs to that finger. */
const LANE_MARGIN = 5;
/** Bounds the work on an image full of ridges, such as a whole card. */
const MOST_FINGERTIPS = 8;

/** Every fingertip in view, the plainest first. */
export function findFingertips(hand: Hand, kind: keyof typeof REACH): Fingertip[] {
  const found: Fingertip[] = [];
  for (const seed of findSeeds(hand)) {
    if (seed.score < POSSIBLE.score || found.length === MOST_FINGERTIPS) break;
    if (seed.arch < POSSIBLE.arch || found.some((other) => isInLane(seed.x, other))) continue;
    const spans = cutAtCrease(hand.darkness, traceOutline(hand.strength, seed, REACH[kind]));
    const width = widthOf(spans);
    if (width < LEAST_WIDTH || spans.length < LEAST_LENGTH) continue;
    const centre = mean(spans.map(({ left, right }) => (left + right) / 2));
    if (found.some((other) => isInLane(centre, other))) continue;
    const isPlain = seed.score >= PLAIN.score && seed.arch >= PLAIN.arch;
    found.push({ spans, centre, top: spans[0]!.y, width, isPlain, seed });
  }
  return found;
}

function isInLane(x: number, { centre, width }: Fingertip): boolean {
  return Math.abs(x - centre) < width / 2 + LANE_MARGIN;
}
