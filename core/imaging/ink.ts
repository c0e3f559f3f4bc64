import type { Box } from '../fingers/box.ts';
import type { GreyImage } from './image.ts';

/** The side of a block in pixels: about two ridges at 500 ppi. */
const BLOCK = 16;
/** The standard deviation, in grey levels, that the faintest print has and a clean platen does not. */
const MIN_CONTRAST = 4;
/** About 10 mm², far less than a fingertip. Anything smaller is dust. */
const MIN_INKED_BLOCKS = 16;

function isInked({ width, pixels }: GreyImage, left: number, top: number): boolean {
  let sum = 0;
  let squares = 0;
  for (let y = top; y < top + BLOCK; y++) {
    for (let at = y * width + left, end = at + BLOCK; at < end; at++) {
      sum += pixels[at]!;
      squares += pixels[at]! * pixels[at]!;
    }
  }
  const area = BLOCK * BLOCK;
  return squares / area - (sum / area) ** 2 >= MIN_CONTRAST ** 2;
}

/** The block in the middle of whatever is printed; undefined when the image is blank. */
export function middleOfInk(image: GreyImage): Box | undefined {
  const lefts: number[] = [];
  const tops: number[] = [];
  for (let top = 0; top + BLOCK <= image.height; top += BLOCK) {
    for (let left = 0; left + BLOCK <= image.width; left += BLOCK) {
      if (!isInked(image, left, top)) continue;
      lefts.push(left);
      tops.push(top);
    }
  }
  if (lefts.length < MIN_INKED_BLOCKS) return undefined;
  const left = lefts.sort((a, b) => a - b)[lefts.length >> 1]!;
  const top = tops[tops.length >> 1]!;
  return { left, right: left + BLOCK, top, bottom: top + BLOCK };
}
