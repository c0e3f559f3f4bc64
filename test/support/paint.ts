import type { GreyImage } from '../../core/imaging/image.ts';

/** A grey's fraction is dropped. */
export function paint(width: number, height: number, greyAt: (x: number, y: number) => number): GreyImage {
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) pixels[y * width + x] = greyAt(x, y);
  return { width, height, pixels };
}
