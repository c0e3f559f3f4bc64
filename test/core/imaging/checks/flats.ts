import { checkFlat } from '../../../../core/imaging/checks/check-flat.ts';
import type { GreyImage } from '../../../../core/imaging/image.ts';
import type { SegmentOptions } from '../../../../core/imaging/segmentation/segment.ts';
import type { Slap } from '../segmentation/slaps.ts';
import { mirrored } from '../segmentation/variations.ts';

export const WRONG_HAND = { code: 'check.wrong-hand' };
export const UPSIDE_DOWN = { code: 'check.upside-down' };
export const cutOff = (finger: number) => ({ code: 'check.cut-off', params: { finger } });

export const doubtsOf = (slap: SegmentOptions & { image: GreyImage }) => checkFlat(slap.image, slap).doubts;

export const asOtherHand = (slap: Slap): Slap => ({ ...mirrored(slap), image: slap.image });

export const halfTurned = (slap: Slap): Slap => ({
  ...slap,
  image: { ...slap.image, pixels: slap.image.pixels.toReversed() },
});
