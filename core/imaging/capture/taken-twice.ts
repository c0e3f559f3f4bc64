import { problem, type Problem } from '../../result.ts';
import type { GreyImage } from '../image.ts';
import { isMatch, type Similarity, type Template } from '../matching/match.ts';
import type { FingerImage } from './side-by-side.ts';

/** One doubt for each finger that repeats an earlier one. A single-finger reader cannot tell which it was given. */
export function takenTwice(
  fingers: readonly FingerImage[],
  templateOf: (finger: GreyImage) => Template,
  similarity: Similarity,
): Problem[] {
  const taken = fingers.map(({ finger, image }) => ({ finger, template: templateOf(image) }));
  return taken.flatMap(({ finger, template }, index) => {
    const earlier = taken.slice(0, index).find((other) => isMatch(similarity(template, other.template)));
    return earlier ? [problem('device.taken-twice', { finger, other: earlier.finger })] : [];
  });
}
