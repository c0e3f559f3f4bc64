import type { Box, Size } from './box.ts';

export type Edge = keyof Box;

/** In pixels: about four ridges. Anything narrower is a slip of the mouse. */
const SMALLEST_SIDE = 40;

/** A fingertip at 500 ppi, in pixels. */
const USUAL_SIZE: Size = { width: 280, height: 420 };

function pixelWithin(value: number, low: number, high: number): number {
  return Math.round(Math.max(low, Math.min(high, value)));
}

/** Slides a box, stopping at the image's edges without changing its size. */
export function moved(box: Box, dx: number, dy: number, image: Size): Box {
  const x = pixelWithin(dx, -box.left, image.width - box.right);
  const y = pixelWithin(dy, -box.top, image.height - box.bottom);
  return { left: box.left + x, right: box.right + x, top: box.top + y, bottom: box.bottom + y };
}

/** Drags some edges. They stop at the image's edges, and short of the opposite ones. */
export function resized(box: Box, edges: readonly Edge[], dx: number, dy: number, image: Size): Box {
  const drag = (edge: Edge, by: number, low: number, high: number): number =>
    edges.includes(edge) ? pixelWithin(box[edge] + by, low, high) : box[edge];
  return {
    left: drag('left', dx, 0, box.right - SMALLEST_SIDE),
    right: drag('right', dx, Math.min(box.left + SMALLEST_SIDE, image.width), image.width),
    top: drag('top', dy, 0, box.bottom - SMALLEST_SIDE),
    bottom: drag('bottom', dy, Math.min(box.top + SMALLEST_SIDE, image.height), image.height),
  };
}

/** The box between a point and a drag from it, unless it is too small to be meant. */
export function drawn(x: number, y: number, dx: number, dy: number, image: Size): Box | undefined {
  const box = {
    left: pixelWithin(Math.min(x, x + dx), 0, image.width),
    right: pixelWithin(Math.max(x, x + dx), 0, image.width),
    top: pixelWithin(Math.min(y, y + dy), 0, image.height),
    bottom: pixelWithin(Math.max(y, y + dy), 0, image.height),
  };
  return Math.min(box.right - box.left, box.bottom - box.top) >= SMALLEST_SIDE ? box : undefined;
}

/** A box to start from, for the finger that comes `index`th from the left among `count`. */
export function startingBox(index: number, count: number, image: Size): Box {
  const width = Math.min(USUAL_SIZE.width, image.width);
  const height = Math.min(USUAL_SIZE.height, image.height);
  const centre = ((index + 0.5) / count) * image.width;
  return moved(
    { left: 0, right: width, top: 0, bottom: height },
    centre - width / 2,
    (image.height - height) / 2,
    image,
  );
}
