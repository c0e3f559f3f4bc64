import type { Box, Size } from '../fingers/box.ts';

/** The resolution of every image that is analysed or sent, in pixels per inch. */
export const PPI = 500;

export const WHITE = 255;

/** Eight bits a pixel, row after row from the top left. Ridges are dark. */
export interface GreyImage extends Size {
  readonly pixels: Uint8Array;
}

export function blankImage(width: number, height: number, grey: number = WHITE): GreyImage {
  return { width, height, pixels: new Uint8Array(width * height).fill(grey) };
}

/** Copies out a box, which must lie inside the image. */
export function crop(image: GreyImage, { left, right, top, bottom }: Box): GreyImage {
  const width = right - left;
  const height = bottom - top;
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (top + y) * image.width + left;
    pixels.set(image.pixels.subarray(start, start + width), y * width);
  }
  return { width, height, pixels };
}

export function isSamePicture(a: GreyImage, b: GreyImage): boolean {
  if (a.width !== b.width || a.height !== b.height) return false;
  const [first, second] = [a.pixels, b.pixels];
  if (first === second) return true;
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}
