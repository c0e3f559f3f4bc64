import type { Finger } from '../../fingers/positions.ts';
import type { Template } from '../matching/match.ts';
import type { FingerTemplate } from './lookalikes.ts';

/** The addon's `searchTemplates`: a row of scores for each probe. */
export type SearchTemplates = (
  probes: readonly Template[],
  gallery: readonly Template[],
) => Promise<Float64Array[]>;

/** The fingers that a print may be numbered as, when a flat is taken as the other hand's, upside down, or both. */
const EXCHANGEABLE: readonly (readonly Finger[])[] = [
  [1, 6],
  [2, 5, 7, 10],
  [3, 4, 8, 9],
];

/**
 * A search makes thousands of comparisons, so it asks more than one match does: a strong score from one finger, or
 * so much on average from the best two. docs/maintainers/performance.md gives the error rates.
 */
const SURE = { oneFinger: 45, twoFingers: 32 };

/** Flats to a search, so that copying their templates holds up the calling thread only for a moment. */
const BATCH = 150;
/** Searches under way at once. The rest of Node's thread pool stays free for files and images. */
const AT_ONCE = 2;

type Prints = readonly FingerTemplate[];

interface Pair {
  readonly own: Finger;
  readonly other: Finger;
  readonly score: number;
}

/** From 1 up, the two flats are of one hand. */
function strengthOf(pairs: readonly Pair[]): number {
  const [best, ...rest] = pairs.toSorted((a, b) => b.score - a.score);
  if (!best) return 0;
  const second = rest.find(({ own, other }) => own !== best.own && other !== best.other)?.score ?? 0;
  return Math.max(best.score / SURE.oneFinger, (best.score + second) / 2 / SURE.twoFingers);
}

async function strengthsIn(
  probe: Prints,
  flats: readonly Prints[],
  search: SearchTemplates,
): Promise<number[]> {
  const pairs = flats.map((): Pair[] => []);
  for (const group of EXCHANGEABLE) {
    const inGroup = (flat: Prints): Prints => flat.filter(({ finger }) => group.includes(finger));
    const own = inGroup(probe);
    if (own.length === 0) continue;
    const known = flats.flatMap((flat, index) =>
      inGroup(flat).map(({ finger, template }) => ({ finger, template, index })),
    );
    const rows = await search(
      own.map(({ template }) => template),
      known.map(({ template }) => template),
    );
    for (const [row, { finger }] of own.entries()) {
      known.forEach(({ finger: other, index }, column) => {
        const score = rows[row]![column]!;
        if (score > 0) pairs[index]!.push({ own: finger, other, score });
      });
    }
  }
  return pairs.map(strengthOf);
}

/** Those of `flats` that show the same hand as `probe`, the surest first. */
export async function findHand<Known extends { readonly fingers: Prints }>(
  probe: Prints,
  flats: readonly Known[],
  search: SearchTemplates,
): Promise<Known[]> {
  const found: { flat: Known; strength: number }[] = [];
  const waiting = [...flats];
  async function work(): Promise<void> {
    while (waiting.length > 0) {
      const batch = waiting.splice(0, BATCH);
      const strengths = await strengthsIn(
        probe,
        batch.map(({ fingers }) => fingers),
        search,
      );
      strengths.forEach((strength, index) => strength >= 1 && found.push({ flat: batch[index]!, strength }));
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return found.sort((a, b) => b.strength - a.strength).map(({ flat }) => flat);
}
