import type { GreyImage } from './image.ts';

/** EXIF and TIFF number the eight ways to store an image from 1, which is upright. */
const MIRRORED_ACROSS = [2, 3, 7, 8];
const MIRRORED_DOWN = [3, 4, 6, 7];

export function swapsAxes(orientation: number): boolean {
  return orientation >= 5 && orientation <= 8;
}

/** Turns stored pixels the way a viewer shows them. An unknown orientation is taken as upright. */
export function turnUpright(image: GreyImage, orientation: number): GreyImage {
  const columnStep = MIRRORED_ACROSS.includes(orientation) ? -1 : 1;
  const rowStep = MIRRORED_DOWN.includes(orientation) ? -image.width : image.width;
  const swapped = swapsAxes(orientation);
  if (columnStep > 0 && rowStep > 0 && !swapped) return image;

  const origin =
    (columnStep < 0 ? image.width - 1 : 0) + (rowStep < 0 ? image.pixels.length - image.width : 0);
  const [width, height] = swapped ? [image.height, image.width] : [image.width, image.height];
  const [xStep, yStep] = swapped ? [rowStep, columnStep] : [columnStep, rowStep];
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) pixels[y * width + x] = image.pixels[origin + x * xStep + y * yStep]!;
  }
  return { width, height, pixels };
}
