import { blankImage, type GreyImage } from '../../../core/imaging/image.ts';

/** Pixels from one crest of the distortion to the next: about a fingertip. */
const WAVELENGTH = 350;

/** Turns a print about its middle, and bends it in waves of `bend` pixels that begin at `phase` radians. */
export function distort(image: GreyImage, degrees: number, bend = 0, phase = 0): GreyImage {
  const { width, height, pixels } = image;
  const side = Math.max(width, height);
  const result = blankImage(side, side);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const wave = (position: number) => bend * Math.sin((2 * Math.PI * position) / WAVELENGTH + phase);
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const [u, v] = [column - side / 2, row - side / 2];
      const x = width / 2 + u * cos + v * sin + wave(v);
      const y = height / 2 + v * cos - u * sin + wave(u);
      if (x < 0 || y < 0 || x >= width - 1 || y >= height - 1) continue;
      const between = (at: number) => pixels[at]! + (x % 1) * (pixels[at + 1]! - pixels[at]!);
      const at = Math.floor(y) * width + Math.floor(x);
      result.pixels[row * side + column] = Math.round(
        between(at) * (1 - (y % 1)) + between(at + width) * (y % 1),
      );
    }
  }
  return result;
}
