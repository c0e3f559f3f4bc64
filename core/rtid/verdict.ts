import type { FingerTemplate } from '../imaging/checks/lookalikes.ts';
import { isMatch, type Similarity } from '../imaging/matching/match.ts';

export interface Print extends FingerTemplate {
  /** A poor print can show that two people are one, but not that they differ. */
  readonly isPoor: boolean;
}

/** Table 2.8955: the same person, another person, or unable to say. */
export type Verdict = 'I' | 'N' | 'U';

/** Fused scores, on either side of the 24 at which one finger matches. */
const SURELY_SAME = 30;
const SURELY_DIFFERENT = 20;

/** The fused score is the mean of this many of the best, so that an injured finger does no harm. */
const FINGERS_FUSED = 2;

/** After this many clear fingers that differ, the rest are not compared. */
const FINGERS_TO_EXCLUDE = 3;

interface Comparison {
  readonly score: number;
  readonly isClear: boolean;
}

export function fuse(comparisons: readonly Comparison[]): Verdict {
  const scores = comparisons.map(({ score }) => score);
  const best = scores.toSorted((a, b) => b - a).slice(0, FINGERS_FUSED);
  const fused = best.reduce((sum, score) => sum + score / best.length, 0);
  if (fused >= SURELY_SAME) return 'I';
  const differ = fused < SURELY_DIFFERENT && !scores.some(isMatch);
  return differ && comparisons.some(({ isClear }) => isClear) ? 'N' : 'U';
}

/** Compares finger with like finger, the clearest first, and only until the verdict is sure. */
export function verdictOn(probe: readonly Print[], known: readonly Print[], similarity: Similarity): Verdict {
  const pairs = probe
    .flatMap((a) =>
      known.filter((b) => b.finger === a.finger).map((b) => ({ a, b, isClear: !a.isPoor && !b.isPoor })),
    )
    .sort((first, second) => Number(second.isClear) - Number(first.isClear));

  const comparisons: Comparison[] = [];
  for (const { a, b, isClear } of pairs) {
    comparisons.push({ score: similarity(a.template, b.template), isClear });
    const verdict = fuse(comparisons);
    if (verdict === 'I' && comparisons.length >= FINGERS_FUSED) return verdict;
    if (verdict === 'N' && isClear && comparisons.length >= FINGERS_TO_EXCLUDE) return verdict;
  }
  return fuse(comparisons);
}
