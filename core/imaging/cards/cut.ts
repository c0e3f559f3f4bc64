import { WHITE, type GreyImage } from '../image.ts';
import { turned, type Region } from './region.ts';

/** The Catmull-Rom curve from `b` to `c`. It keeps the contrast of ridges, which a straight line dulls. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

function greyAt({ width, height, pixels }: GreyImage, x: number, y: number): number {
  return x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x]! : WHITE;
}

function alongRow(card: GreyImage, x: number, y: number, t: number): number {
  return cubic(greyAt(card, x - 1, y), greyAt(card, x, y), greyAt(card, x + 1, y), greyAt(card, x + 2, y), t);
}

function interpolate(card: GreyImage, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const across = x - column;
  return cubic(
    alongRow(card, column, row - 1, across),
    alongRow(card, column, row, across),
    alongRow(card, column, row + 1, across),
    alongRow(card, column, row + 2, across),
    y - row,
  );
}

/** The region, upright and at the card's own scale. What lies off the card is white. */
export function cutRegion(card: GreyImage, { x, y, width, height, angle }: Region): GreyImage {
  const step = turned({ x: 1, y: 0 }, angle);
  const corner = turned({ x: (1 - width) / 2, y: (1 - height) / 2 }, angle);
  // Starting on a whole pixel, a region that is square to the card is copied without any blur.
  const startX = Math.round(x + corner.x - 0.5);
  const startY = Math.round(y + corner.y - 0.5);
  const greys = new Uint8ClampedArray(width * height);
  for (let row = 0; row < height; row++) {
    const rowX = startX - row * step.y;
    const rowY = startY + row * step.x;
    for (let column = 0; column < width; column++) {
      greys[row * width + column] = interpolate(card, rowX + column * step.x, rowY + column * step.y);
    }
  }
  return { width, height, pixels: new Uint8Array(greys.buffer) };
}
