import { expectedFingers } from '../../fingers/positions.ts';
import { problem, type Problem } from '../../result.ts';
import type { GreyImage } from '../image.ts';
import { survey, type Segmentation, type SegmentOptions, type Survey } from '../segmentation/segment.ts';
import { findSkin } from '../segmentation/skin.ts';
import { measureTexture } from '../segmentation/texture.ts';
import { findTilt } from '../segmentation/tilt.ts';
import { cutOffFingers } from './cut-off.ts';
import { areThumbsSwapped, isOtherHand } from './handedness.ts';
import { isUpsideDown } from './upside-down.ts';

export interface CheckedFlat extends Segmentation {
  /** Each needs a retake or a confirmation. */
  doubts: Problem[];
}

/** Segments a flat, and looks for signs that it is not what was asked for. One cause gives one doubt. */
export function checkFlat(image: GreyImage, options: SegmentOptions): CheckedFlat {
  const skin = findSkin(measureTexture(image), options.source);
  const tilt = findTilt(skin.strength);
  const asGiven = survey(skin, tilt, image, options);
  const turned = survey(skin, tilt + Math.PI, image, options);
  const expected = expectedFingers(options.position, options.missing);

  const cuts = cutOffFingers(asGiven, image)
    .filter((finger) => expected.includes(finger))
    .map((finger) => problem('check.cut-off', { finger }));
  const doubts = isUpsideDown(asGiven, turned)
    ? [problem('check.upside-down')]
    : [...doubtsAboutHand(asGiven, options, expected.length), ...cuts];
  // Any of these would leave the segmenter unsure, and says why.
  const warnings = asGiven.warnings.filter(({ code }) => doubts.length === 0 || code !== 'segment.unsure');
  return { fingers: asGiven.fingers, warnings, doubts };
}

function doubtsAboutHand(flat: Survey, { position }: SegmentOptions, expectedCount: number): Problem[] {
  // The other hand need not lack the same fingers, so it explains an extra one.
  if (position !== 15 && isOtherHand(flat, position)) return [problem('check.wrong-hand')];
  if (flat.seen.length > expectedCount) return [problem('check.extra-finger')];
  return position === 15 && areThumbsSwapped(flat) ? [problem('check.swapped-thumbs')] : [];
}
