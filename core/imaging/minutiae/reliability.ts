import type { GreyImage } from '../image.ts';
import type { Point } from './geometry.ts';
import { RELIABILITY } from './parameters.ts';

/** The quality of a minutia's block sets a band; the inking around the minutia places it within the band. */
export const reliabilityAt = (image: GreyImage, point: Point, blockQuality: number): number =>
  RELIABILITY.floor[blockQuality]! + RELIABILITY.range[blockQuality]! * inkingAround(image, point);

/** 1 for strong contrast about mid-grey; 0 for none, or too near the side of the image to tell. */
function inkingAround({ width, height, pixels }: GreyImage, { x, y }: Point): number {
  const { radius, idealMean, idealDeviation } = RELIABILITY;
  if (x < radius || y < radius || x + radius >= width || y + radius >= height) return 0;
  let sum = 0;
  let squares = 0;
  for (let row = y - radius; row <= y + radius; row++) {
    for (let at = row * width + x - radius; at <= row * width + x + radius; at++) {
      const grey = pixels[at]!;
      sum += grey;
      squares += grey * grey;
    }
  }
  const count = (2 * radius + 1) ** 2;
  const mean = sum / count;
  const deviation = Math.sqrt(squares / count - mean * mean);
  return Math.min(deviation / idealDeviation, 1 - Math.abs(mean - idealMean) / idealMean);
}
