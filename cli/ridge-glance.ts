import type { GreyImage } from '../core/imaging/image.ts';

/** In pixels from ridge to ridge: well inside what the full measurement takes for 500 ppi. */
const USUAL_SPACING = { least: 8, greatest: 12 };

/** In pixels. The spacings that compete with those reach to the ridges of 250 and 1000 ppi. */
const CLOSEST = 4;
const FARTHEST = 18;

/** Places looked at in one look, along each side of the image. Each look shifts the grid. */
const GRID = 40;
const MOST_LOOKS = 10;

/** In grey levels over two pixels. Anything gentler is the grain of the background. */
const LEAST_SLOPE = 12;

/** How far the best spacing must stand above what chance gives, in standard deviations. */
const LEAST_SIGNIFICANCE = 5;

/** And how many times as well as any unusual spacing it must fit, so that a near tie is left to the full measurement. */
const LEAST_LEAD = 1.5;

/**
 * From a ridge's edge, walks across the ridges. At each distance it votes 1 if the grey climbs as it did at the
 * start, and -1 if it falls. False where there is no edge.
 */
function walkFrom({ width, pixels }: GreyImage, start: number, votes: Int32Array): boolean {
  const across = pixels[start + 1]! - pixels[start - 1]!;
  const down = pixels[start + width]! - pixels[start - width]!;
  const slope = Math.sqrt(across * across + down * down);
  if (slope < LEAST_SLOPE) return false;
  const stepX = across / slope;
  const stepY = down / slope;
  for (let distance = CLOSEST / 2; distance <= FARTHEST; distance++) {
    const at = start + Math.floor(stepY * distance + 0.5) * width + Math.floor(stepX * distance + 0.5);
    const climb =
      across * (pixels[at + 1]! - pixels[at - 1]!) + down * (pixels[at + width]! - pixels[at - width]!);
    // The sign, without a branch that could not be predicted.
    votes[distance]! += (climb >> 31) - (-climb >> 31);
  }
  return true;
}

/** Gives how many walks it made. */
function walkGrid(image: GreyImage, look: number, votes: Int32Array): number {
  const { width, height } = image;
  const margin = FARTHEST + 1;
  const across = Math.max(MOST_LOOKS, Math.ceil(width / GRID));
  const down = Math.max(MOST_LOOKS, Math.ceil(height / GRID));
  const left = margin + Math.floor((across * look) / MOST_LOOKS);
  const top = margin + Math.floor((down * look) / MOST_LOOKS);
  let walks = 0;
  for (let y = top; y < height - margin; y += down) {
    for (let x = left; x < width - margin; x += across) if (walkFrom(image, y * width + x, votes)) walks++;
  }
  return walks;
}

/** The grey climbs again one ridge on, and falls half way there. */
function fitOf(spacing: number, votes: Int32Array): number {
  if (spacing < CLOSEST || votes[spacing]! <= 0) return 0;
  return votes[spacing]! - (votes[spacing >> 1]! + votes[(spacing + 1) >> 1]!) / 2;
}

function favoursUsualSpacing(votes: Int32Array, deviation: number): boolean {
  const fits = Array.from(votes, (_, spacing) => fitOf(spacing, votes));
  const usual = Math.max(...fits.slice(USUAL_SPACING.least, USUAL_SPACING.greatest + 1));
  // The spacings next to the usual ones share in their fit, so they are no rivals.
  const rival = Math.max(
    ...fits.slice(0, USUAL_SPACING.least - 1),
    ...fits.slice(USUAL_SPACING.greatest + 2),
  );
  return usual > Math.max(LEAST_SIGNIFICANCE * deviation, LEAST_LEAD * rival);
}

/**
 * Whether the ridges are plainly those of a 500 ppi print. Measuring their spacing takes several times as long
 * as compressing the image, so that is kept for the images that this leaves in doubt.
 */
export function isPlainly500Ppi(image: GreyImage): boolean {
  const votes = new Int32Array(FARTHEST + 1);
  for (let look = 0, walks = 0; look < MOST_LOOKS; look++) {
    walks += walkGrid(image, look, votes);
    if (favoursUsualSpacing(votes, Math.sqrt(walks))) return true;
  }
  return false;
}
