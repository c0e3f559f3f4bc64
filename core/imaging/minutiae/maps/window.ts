import type { CoarseImage } from '../coarse-image.ts';
import { BLOCK, WINDOW } from '../parameters.ts';

const MARGIN = (WINDOW - BLOCK) / 2;

const windowStart = (block: number, imageSide: number): number =>
  Math.min(Math.max(block * BLOCK - MARGIN, 0), imageSide - WINDOW - 1);

export const fitsWindow = ({ width, height }: CoarseImage): boolean => Math.min(width, height) > WINDOW;

/** The index of the top left pixel of a block's window: centred on the block, unless that would leave the image. */
export const windowOf = (image: CoarseImage, column: number, row: number): number =>
  image.indexOf(windowStart(column, image.width), windowStart(row, image.height));
