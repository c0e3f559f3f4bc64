import type { CoarseImage } from '../coarse-image.ts';
import { BLOCK, CONTRAST, WINDOW } from '../parameters.ts';
import { BlockMap } from './block-map.ts';
import { fitsWindow, windowOf } from './window.ts';

const LEVELS = 64;

/** Flags the blocks that are too even to hold ridges: background, smudges and blots. */
export function mapLowContrast(image: CoarseImage): BlockMap {
  const blank = new BlockMap(Math.ceil(image.width / BLOCK), Math.ceil(image.height / BLOCK), 1);
  if (!fitsWindow(image)) return blank;
  const histogram = new Int32Array(LEVELS);
  return blank.map((_, column, row) => (hasContrast(image, windowOf(image, column, row), histogram) ? 0 : 1));
}

/** More pixels can only widen the spread, so most windows on a print are settled by their first third. */
function hasContrast(image: CoarseImage, window: number, histogram: Int32Array): boolean {
  histogram.fill(0);
  for (let top = 0; top < WINDOW; top += BLOCK) {
    countBand(image, window + top * image.stride, histogram);
    if (spreadOf(histogram) >= CONTRAST.minSpread) return true;
  }
  return false;
}

function countBand({ words, stride }: CoarseImage, start: number, histogram: Int32Array): void {
  for (let y = 0; y < BLOCK; y++) {
    for (let x = 0; x < WINDOW; x += 4) {
      const four = words.getInt32(start + y * stride + x, true);
      const allAlike = four >> 8 === (four & 0xffffff);
      if (allAlike) {
        histogram[four & 0xff]! += 4;
      } else {
        histogram[four & 0xff]!++;
        histogram[(four >> 8) & 0xff]!++;
        histogram[(four >> 16) & 0xff]!++;
        histogram[four >> 24]!++;
      }
    }
  }
}

function spreadOf(histogram: Int32Array): number {
  const { tail } = CONTRAST;
  let dark = -1;
  for (let count = 0; count < tail;) count += histogram[++dark]!;
  let light = LEVELS;
  for (let count = 0; count < tail;) count += histogram[--light]!;
  return light - dark;
}
