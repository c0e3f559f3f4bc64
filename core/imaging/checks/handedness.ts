import { leastMisfit } from '../segmentation/numbering.ts';
import type { Survey } from '../segmentation/segment.ts';
import { slantOf } from '../segmentation/slant.ts';

/** In units of misfit: what a finger's slant is worth. One plain loop, at about 0.25, counts for 4. */
const SLANT_WORTH = 16;
/** In units of misfit, by the number of fingertips: the lead that the other hand needs. Two say little. */
const LEAD: Partial<Record<number, number>> = { 2: 9, 3: 4, 4: 2 };
/** Each thumb must slant the wrong way by this much. Whorls and arches seldom do. */
const THUMB_SLANT = 0.1;

/** Weighs the lengths, gaps and widths of the fingers together with the slant of their ridges. */
export function isOtherHand({ hand, tips }: Survey, position: 13 | 14): boolean {
  const lead = LEAD[tips.length];
  if (lead === undefined) return false;
  const byShape = leastMisfit(tips, 13) - leastMisfit(tips, 14);
  const bySlant = SLANT_WORTH * tips.reduce((sum, tip) => sum + slantOf(tip, hand), 0);
  const forLeftHand = byShape + bySlant;
  return (position === 13 ? forLeftHand : -forLeftHand) > lead;
}

export function areThumbsSwapped({ hand, tips: [left, right] }: Survey): boolean {
  if (!left || !right) return false;
  return slantOf(left, hand) < -THUMB_SLANT && slantOf(right, hand) > THUMB_SLANT;
}
