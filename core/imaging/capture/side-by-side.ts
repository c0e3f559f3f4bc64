import type { FingerBox } from '../../fingers/box.ts';
import type { Finger } from '../../fingers/positions.ts';
import { blankImage, type GreyImage } from '../image.ts';

export interface FingerImage {
  readonly finger: Finger;
  readonly image: GreyImage;
}

/** Pixels of white around each finger. */
const GAP = 16;

/** Makes a flat of fingers that were taken one at a time, from left to right. */
export function sideBySide(fingers: readonly FingerImage[]): { image: GreyImage; boxes: FingerBox[] } {
  const width = fingers.reduce((sum, { image }) => sum + image.width + GAP, GAP);
  const height = Math.max(0, ...fingers.map(({ image }) => image.height)) + 2 * GAP;
  const canvas = blankImage(width, height);
  const boxes: FingerBox[] = [];
  for (const { finger, image } of fingers) {
    const left = (boxes.at(-1)?.right ?? 0) + GAP;
    for (let y = 0; y < image.height; y++) {
      const row = image.pixels.subarray(y * image.width, (y + 1) * image.width);
      canvas.pixels.set(row, (GAP + y) * width + left);
    }
    boxes.push({ finger, left, right: left + image.width, top: GAP, bottom: GAP + image.height });
  }
  return { image: canvas, boxes };
}
