import type { FingerBox } from '../../fingers/box.ts';
import type { Finger } from '../../fingers/positions.ts';
import { crop, type GreyImage } from '../image.ts';
import { isMatch, type Similarity, type Template } from '../matching/match.ts';

export interface FingerTemplate {
  readonly finger: Finger;
  readonly template: Template;
}

export interface KnownFlat {
  readonly imageId: string;
  readonly fingers: readonly FingerTemplate[];
}

/** A finger that matches the `other` one in image `imageId`. */
interface Lookalike {
  finger: Finger;
  imageId: string;
  other: Finger;
}

export function templatesOf(
  image: GreyImage,
  boxes: readonly FingerBox[],
  templateOf: (finger: GreyImage) => Template,
): FingerTemplate[] {
  return boxes.map((box) => ({ finger: box.finger, template: templateOf(crop(image, box)) }));
}

/** The surest match in each other flat, if it has one. One is enough to ask for a retake. */
export function findLookalikes(
  fingers: readonly FingerTemplate[],
  others: readonly KnownFlat[],
  similarity: Similarity,
): Lookalike[] {
  return others.flatMap(({ imageId, fingers: otherFingers }) => {
    const pairs = fingers.flatMap(({ finger, template }) =>
      otherFingers.map((other) => ({
        lookalike: { finger, imageId, other: other.finger },
        score: similarity(template, other.template),
      })),
    );
    const [surest] = pairs.sort((a, b) => b.score - a.score);
    return surest && isMatch(surest.score) ? [surest.lookalike] : [];
  });
}
