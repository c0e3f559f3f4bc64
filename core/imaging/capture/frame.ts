import { PPI, type GreyImage } from '../image.ts';

/** The right way up, with dark ridges. */
export interface Frame {
  readonly image: GreyImage;
  readonly ppi: number;
}

/** The least at which ridges still show, at a quarter of the pixels. */
export const PREVIEW_PPI = PPI / 2;

/** A live frame at about `PREVIEW_PPI`. Pixels are merely averaged, as this is done many times a second. */
export function forPreview(frame: Frame): Frame {
  return frame.ppi < 1.5 * PREVIEW_PPI
    ? frame
    : forPreview({ image: halved(frame.image), ppi: frame.ppi / 2 });
}

export function halved({ width: stride, height: rows, pixels: source }: GreyImage): GreyImage {
  const [width, height] = [stride >> 1, rows >> 1];
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, i = 2 * y * stride; x < width; x++, i += 2) {
      pixels[y * width + x] =
        (source[i]! + source[i + 1]! + source[i + stride]! + source[i + stride + 1]!) >> 2;
    }
  }
  return { width, height, pixels };
}

/** A frame at 500 ppi, by repeating pixels: enough to find fingers in, and never sent. */
export function enlarged({ image, ppi }: Frame): GreyImage {
  const step = ppi / PPI;
  const [width, height] = [Math.floor(image.width / step), Math.floor(image.height / step)];
  const columns = Int32Array.from({ length: width }, (_, x) => x * step);
  const source = image.pixels;
  const pixels = new Uint8Array(width * height);
  for (let y = 0, at = 0, previous = -1; y < height; y++, at += width) {
    const start = Math.floor(y * step) * image.width;
    if (start === previous) pixels.copyWithin(at, at - width, at);
    else for (let x = 0; x < width; x++) pixels[at + x] = source[start + columns[x]!]!;
    previous = start;
  }
  return { width, height, pixels };
}
