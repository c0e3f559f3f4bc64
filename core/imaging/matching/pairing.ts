import type { Landmark } from './landmarks.ts';
import { likeness, type Surroundings } from './surroundings.ts';
import { Warp, type Pair } from './warp.ts';

export interface Feature extends Landmark {
  readonly surroundings: Surroundings;
}

export interface LikelyPair extends Pair {
  readonly likeness: number;
}

/** The most alike pairs are each tried as a starting point. */
const SEEDS = 10;
/** Pixels from the pairs made so far within which each round looks for more. */
const ROUNDS = [70, 70, 90, 140];
/** How far from its expected place a partner may be: pixels, pixels more for each pixel of reach, and radians. */
const SLACK = { near: 9, stretch: 0.13, angle: 0.55 };

/** Ways to pair the landmarks of two prints, each grown outwards from one likely pair. */
export function growPairings(a: readonly Feature[], b: readonly Feature[]): LikelyPair[][] {
  const candidates = a.map((from) => candidatesFor(from, b));
  const seeds = candidates.flatMap((pairs) => pairs.slice(0, 2)).sort(byLikeness);
  return seeds.slice(0, SEEDS).map((seed) => grow(seed, candidates));
}

const byLikeness = (a: LikelyPair, b: LikelyPair): number => b.likeness - a.likeness;

function candidatesFor(from: Feature, others: readonly Feature[]): LikelyPair[] {
  return others
    .map((to) => ({ from, to, likeness: likeness(from.surroundings, to.surroundings) }))
    .filter((pair) => pair.likeness > 0)
    .sort(byLikeness);
}

function grow(seed: LikelyPair, candidates: readonly LikelyPair[][]): LikelyPair[] {
  const pairs = [seed];
  const paired = new Set([seed.from]);
  const taken = new Set([seed.to]);
  for (const reach of ROUNDS) {
    const warp = new Warp(pairs);
    const offers = candidates.flatMap((options) =>
      options.length === 0 || paired.has(options[0]!.from) ? [] : offersAmong(options, warp, reach),
    );
    for (const offer of offers.sort(byLikeness)) {
      if (paired.has(offer.from) || taken.has(offer.to)) continue;
      pairs.push(offer);
      paired.add(offer.from);
      taken.add(offer.to);
    }
  }
  return pairs;
}

/** The partners of one landmark that lie where the warp expects, with their likeness lowered as they stray. */
function offersAmong(options: readonly LikelyPair[], warp: Warp, maxReach: number): LikelyPair[] {
  const { from } = options[0]!;
  const { x, y, reach } = warp.carry(from.x, from.y);
  const offers: LikelyPair[] = [];
  if (reach > maxReach) return offers;
  const slack = SLACK.near + SLACK.stretch * reach;
  for (const { to, likeness } of options) {
    const stray = ((to.x - x) ** 2 + (to.y - y) ** 2) / slack ** 2;
    if (stray > 1) continue;
    const turn = (warp.turnBetween(from, to) / SLACK.angle) ** 2;
    if (turn < 1) offers.push({ from, to, likeness: likeness * (1 - stray / 2) * (1 - turn / 2) });
  }
  return offers;
}
