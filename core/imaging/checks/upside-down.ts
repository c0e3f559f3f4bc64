import type { Survey } from '../segmentation/segment.ts';
import { bowOf } from '../segmentation/slant.ts';

/** Ridges arch over a fingertip, with nothing beyond it. Towards the crease they lie flat. */
export function isUpsideDown(asGiven: Survey, turned: Survey): boolean {
  return turned.tips.some((tip) => tip.isPlain) && likeness(turned) > likeness(asGiven);
}

function likeness({ hand, tips }: Survey): number {
  return tips.reduce((sum, tip) => sum + tip.score + tip.arch + bowOf(tip, hand), 0);
}
