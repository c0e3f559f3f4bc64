import type { Survey } from '../segmentation/segment.ts';
import { bowOf } from './slant.ts';

/** How many times better a flat must read once turned. Whorls on thumbs read nearly alike both ways. */
const LEAD = 1.05;

/** Ridges arch over a fingertip, with nothing beyond it. Towards the crease they lie flat. */
export function isUpsideDown(asGiven: Survey, turned: Survey): boolean {
  return turned.tips.some((tip) => tip.isPlain) && likeness(turned) > LEAD * likeness(asGiven);
}

function likeness({ hand, tips }: Survey): number {
  return tips.reduce((sum, tip) => sum + tip.score + tip.arch + bowOf(tip, hand), 0);
}
