import type { Box, FingerBox } from '../../../../core/fingers/box.ts';
import type { GreyImage } from '../../../../core/imaging/image.ts';
import type { SegmentOptions } from '../../../../core/imaging/segmentation/segment.ts';
import { corpusJson, corpusPath } from '../../../support/corpus.ts';
import { readGreyPng } from '../../../support/images.ts';

/** A flat with its right boxes. */
export interface Slap extends SegmentOptions {
  name: string;
  image: GreyImage;
  fingers: readonly FingerBox[];
}

export const corpusSlaps = (): Slap[] =>
  Object.entries<Slap>(corpusJson('slaps', 'boxes.json')).map(([name, label]) => ({
    ...label,
    name,
    image: readGreyPng(corpusPath('slaps', name)),
  }));

/** How far each edge may lie inside and outside the label's, in pixels. */
function isWithinTolerance(box: Box, label: Box) {
  const within = (outward: number, inside: number, outside: number) =>
    outward >= -inside && outward <= outside;
  return (
    within(label.left - box.left, 32, 64) &&
    within(box.right - label.right, 32, 64) &&
    within(label.top - box.top, 64, 64) &&
    within(box.bottom - label.bottom, 64, 128)
  );
}

/** The labels that have no box of the same number within tolerance. */
export const missedLabels = (slap: Slap, boxes: readonly FingerBox[]) =>
  slap.fingers.filter(
    (label) => !boxes.some((box) => box.finger === label.finger && isWithinTolerance(box, label)),
  );

export const notFound = (finger: number) => ({ code: 'segment.finger-not-found', params: { finger } });
