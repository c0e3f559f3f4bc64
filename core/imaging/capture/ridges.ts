import type { Box } from '../../fingers/box.ts';
import { WHITE, type GreyImage } from '../image.ts';

/** How one finger prints. Both run from 0 to 1. */
export interface Ridges {
  /** The share of the pad where ridges are distinct and run one way. */
  readonly clarity: number;
  readonly darkness: number;
}

/** Pixels of a preview to a side of a block: about two ridges. */
const BLOCK = 8;

/** The share of a box left out on each side, where the skin curves away from the platen. */
const RIM = 0.18;

/** In a clear block, the grey levels that change across two pixels, and how well the changes agree in direction. */
const CLEAR = { slope: 40, coherence: 0.6 };

function measureBlock({ width, pixels }: GreyImage, left: number, top: number): Ridges {
  let [xx, yy, xy, grey] = [0, 0, 0, 0];
  for (let y = top; y < top + BLOCK; y++) {
    for (let i = y * width + left, end = i + BLOCK; i < end; i++) {
      const dx = pixels[i + 1]! - pixels[i - 1]!;
      const dy = pixels[i + width]! - pixels[i - width]!;
      xx += dx * dx;
      yy += dy * dy;
      xy += dx * dy;
      grey += pixels[i]!;
    }
  }
  const area = BLOCK * BLOCK;
  const isClear =
    xx + yy > area * CLEAR.slope ** 2 && Math.hypot(xx - yy, 2 * xy) > CLEAR.coherence * (xx + yy);
  return { clarity: isClear ? 1 : 0, darkness: 1 - grey / area / WHITE };
}

/** NFIQ is too slow for every frame, and can score a ridgeless smear well. This asks only whether ridges show. */
export function measureRidges(preview: GreyImage, { left, right, top, bottom }: Box): Ridges {
  const across = Math.ceil(RIM * (right - left));
  const down = Math.ceil(RIM * (bottom - top));
  let [blocks, clarity, darkness] = [0, 0, 0];
  for (let y = top + down; y + BLOCK <= bottom - down; y += BLOCK) {
    for (let x = left + across; x + BLOCK <= right - across; x += BLOCK) {
      const block = measureBlock(preview, x, y);
      blocks++;
      clarity += block.clarity;
      darkness += block.darkness;
    }
  }
  return { clarity: clarity / (blocks || 1), darkness: darkness / (blocks || 1) };
}
