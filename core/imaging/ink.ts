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

/** The first so many inked blocks, row by row. */
function inkedBlocks(image: GreyImage, most = Infinity): { left: number; top: number }[] {
  const blocks = [];
  for (let top = 0; top + BLOCK <= image.height && blocks.length < most; top += BLOCK) {
    for (let left = 0; left + BLOCK <= image.width; left += BLOCK) {
      if (isInked(image, left, top)) blocks.push({ left, top });
    }
  }
  return blocks;
}

export function isBlank(image: GreyImage): boolean {
  return inkedBlocks(image, MIN_INKED_BLOCKS).length < MIN_INKED_BLOCKS;
}

/** The block in the middle of whatever is printed; undefined when the image is blank. */
export function middleOfInk(image: GreyImage): Box | undefined {
  const blocks = inkedBlocks(image);
  if (blocks.length < MIN_INKED_BLOCKS) return undefined;
  const { top } = blocks[blocks.length >> 1]!;
  const { left } = blocks.sort((a, b) => a.left - b.left)[blocks.length >> 1]!;
  return { left, right: left + BLOCK, top, bottom: top + BLOCK };
}
