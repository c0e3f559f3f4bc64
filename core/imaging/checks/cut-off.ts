import type { Size } from '../../fingers/box.ts';
import type { Finger } from '../../fingers/positions.ts';
import type { Fingertip } from '../segmentation/fingertips.ts';
import { CELL } from '../segmentation/grid.ts';
import type { Survey } from '../segmentation/segment.ts';
import type { Hand } from '../segmentation/upright.ts';

/** In pixels. The centre of a cell that meets the image's edge is within this of it. */
const BORDER = 2 * CELL;
/** In cells. A fingertip that only touches the edge meets it along less than this. */
const LEAST_CUT = 16;
/** In cells, from thumb to little finger. */
const USUAL_WIDTHS = [38, 33, 34, 33, 28];
/** In usual widths. With a quarter of its width or a third of its length gone, the cut is near the core. */
const LEAST_LEFT = { width: 0.77, length: 1.1 };
/** Less arch than this is left when the ridges above the core are gone. */
const LEAST_ARCH = 0.25;

/** The fingers that run off the image far enough to put their core at risk. */
export function cutOffFingers({ hand, tips }: Survey, image: Size): Finger[] {
  return tips
    .filter((tip) => lengthAlongEdge(tip, hand, image) >= LEAST_CUT && isIncomplete(tip, tip.finger))
    .map(({ finger }) => finger);
}

function isIncomplete({ width, spans, arch }: Fingertip, finger: Finger): boolean {
  const usual = USUAL_WIDTHS[(finger - 1) % 5]!;
  return width < LEAST_LEFT.width * usual || spans.length < LEAST_LEFT.length * usual || arch < LEAST_ARCH;
}

/** In cells. */
function lengthAlongEdge({ spans }: Fingertip, hand: Hand, { width, height }: Size): number {
  const onEdge = spans
    .flatMap(({ y, left, right }) => [hand.toPixel({ x: left, y }), hand.toPixel({ x: right, y })])
    .filter(({ x, y }) => Math.min(x, y, width - x, height - y) <= BORDER);
  return Math.max(0, ...onEdge.flatMap((a) => onEdge.map((b) => Math.hypot(a.x - b.x, a.y - b.y)))) / CELL;
}
