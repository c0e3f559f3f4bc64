import { clamp } from '../../clamp.ts';
import type { Box, FingerBox, Size } from '../../fingers/box.ts';
import {
  expectedFingers,
  FINGERS_OF,
  type Finger,
  type FlatPosition,
  type ImpressionSource,
} from '../../fingers/positions.ts';
import { problem, type Problem } from '../../result.ts';
import type { GreyImage } from '../image.ts';
import { shareContacts } from './contact.ts';
import { findFingertips, type Fingertip } from './fingertips.ts';
import { joinParts } from './parts.ts';
import { fitsHand, leftToRight, numberFingers, numberThumbs, type Numbering } from './numbering.ts';
import { findSkin, type Skin } from './skin.ts';
import { measureTexture } from './texture.ts';
import { findTilt, tiltOfThumbs } from './tilt.ts';
import { turnUpright, type Hand } from './upright.ts';

export interface SegmentOptions {
  position: FlatPosition;
  source: ImpressionSource;
  missing: readonly Finger[];
}

export interface Segmentation {
  /** From left to right, in whole pixels inside the image. */
  fingers: FingerBox[];
  warnings: Problem[];
}

/** A segmentation with what it rests on, for the checks. */
export interface Survey extends Segmentation {
  readonly hand: Hand;
  /** Every fingertip believed, the likeliest first. There may be more than a hand has. */
  readonly seen: readonly Fingertip[];
  /** Those that were numbered, from left to right. Some may have been declared missing. */
  readonly tips: readonly (Fingertip & { readonly finger: Finger })[];
}

/** In pixels. Ridges fade at the edge of a print, and a box had better be loose than tight. */
const MARGIN = { side: 16, top: 12, bottom: 28 };

/** Finds and numbers the last joint of each finger in a flat of any size at 500 ppi. */
export function segmentFlat(image: GreyImage, options: SegmentOptions): Segmentation {
  const skin = findSkin(measureTexture(image), options.source);
  const { fingers, warnings } = survey(skin, findTilt(skin.strength), image, options);
  return { fingers, warnings };
}

/** Reads skin as a hand that points `tilt` radians clockwise from upright. */
export function survey(skin: Skin, tilt: number, image: Size, { position, missing }: SegmentOptions): Survey {
  const expected = expectedFingers(position, missing);
  const hand = turnUpright(skin, position === 15 ? tiltOfThumbs(tilt) : tilt);
  const believed = believe(findFingertips(hand, position), position, expected.length);
  const seen = position === 15 ? believed : joinParts(believed, hand);
  const tips = shareContacts(leftToRight(seen.slice(0, FINGERS_OF[position].length)));
  const boxes = tips.map((tip) => boxAround(tip, hand, image));
  const isOnLeft = boxes.every(({ left, right }) => left + right < image.width);
  const numbering =
    position === 15 ? numberThumbs(tips.length, isOnLeft, expected) : numberFingers(tips, position, expected);

  return {
    fingers: boxes
      .map((box, i) => ({ finger: numbering.fingers[i]!, ...box }))
      .filter(({ finger }) => expected.includes(finger)),
    warnings: warningsAbout(seen, numbering, expected),
    hand,
    seen,
    tips: tips.map((tip, i) => ({ ...tip, finger: numbering.fingers[i]! })),
  };
}

/** A doubtful fingertip is believed only when one is lacking, and it lies where the others lead us to look. */
function believe(candidates: readonly Fingertip[], position: FlatPosition, count: number): Fingertip[] {
  const believed = candidates.filter((tip) => tip.isPlain);
  for (const tip of candidates) {
    if (tip.isPlain || believed.length >= count) continue;
    if (believed.length === 0 ? tip.isArched : fitsHand(tip, believed, position)) believed.push(tip);
  }
  return believed;
}

function warningsAbout(
  seen: readonly Fingertip[],
  numbering: Numbering,
  expected: readonly Finger[],
): Problem[] {
  const warnings = expected
    .filter((finger) => !numbering.fingers.includes(finger))
    .map((finger) => problem('segment.finger-not-found', { finger }));
  if (numbering.isDoubtful || seen.some((tip) => !tip.isPlain || tip.contact === 1 || tip.isMisshapen)) {
    warnings.push(problem('segment.unsure'));
  }
  return warnings;
}

/** Stops short of the last row and column, so that 14.021 holds whether or not its ends are included. */
function boxAround({ spans }: Fingertip, hand: Hand, { width, height }: Size): Box {
  const edge = spans.flatMap(({ y, left, right }) => [
    hand.toPixel({ x: left, y }),
    hand.toPixel({ x: right, y }),
  ]);
  const xs = edge.map(({ x }) => Math.round(x));
  const ys = edge.map(({ y }) => Math.round(y));
  return {
    left: clamp(Math.min(...xs) - MARGIN.side, 0, width - 1),
    right: clamp(Math.max(...xs) + MARGIN.side, 0, width - 1),
    top: clamp(Math.min(...ys) - MARGIN.top, 0, height - 1),
    bottom: clamp(Math.max(...ys) + MARGIN.bottom, 0, height - 1),
  };
}
