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
import { findFingertips, type Fingertip } from './fingertips.ts';
import { clamp } from './grid.ts';
import { numberings } from './numbering.ts';
import { findSkin } from './skin.ts';
import { measureTexture } from './texture.ts';
import { findTilt } from './tilt.ts';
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

/** In pixels. Ridges fade at the edge of a print, and a box had better be loose than tight. */
const MARGIN = { side: 16, top: 12, bottom: 28 };

/** Finds and numbers the last joint of each finger in a flat of any size at 500 ppi. */
export function segmentFlat(image: GreyImage, { position, missing }: SegmentOptions): Segmentation {
  const skin = findSkin(measureTexture(image));
  const hand = turnUpright(skin, findTilt(skin.strength));
  const seen = findFingertips(hand, position === 15 ? 'thumb' : 'finger');
  const expected = expectedFingers(position, missing);
  const tips = seen
    .filter((tip, rank) => tip.isPlain || rank < expected.length)
    .slice(0, FINGERS_OF[position].length)
    .sort((a, b) => a.centre - b.centre);
  const all = numberings(tips, position);
  const best = all.find((each) => each.fingers.every((finger) => expected.includes(finger))) ?? all[0]!;
  const fingers = tips
    .map((tip, i) => ({ finger: best.fingers[i]!, ...boxAround(tip, hand, image) }))
    .filter(({ finger }) => expected.includes(finger));
  const warnings = expected
    .filter((finger) => !best.fingers.includes(finger))
    .map((finger) => problem('segment.finger-not-found', { finger }));
  return { fingers, warnings };
}

function boxAround({ spans }: Fingertip, hand: Hand, { width, height }: Size): Box {
  const edge = spans.flatMap(({ y, left, right }) => [
    hand.toPixel({ x: left, y }),
    hand.toPixel({ x: right, y }),
  ]);
  const xs = edge.map(({ x }) => Math.round(x));
  const ys = edge.map(({ y }) => Math.round(y));
  return {
    left: clamp(Math.min(...xs) - MARGIN.side, 0, width),
    right: clamp(Math.max(...xs) + MARGIN.side, 0, width),
    top: clamp(Math.min(...ys) - MARGIN.top, 0, height),
    bottom: clamp(Math.max(...ys) + MARGIN.bottom, 0, height),
  };
}
