import { clamp } from '../clamp.ts';
import { isWithin, sizeOf, type Box, type FingerBox, type Size } from '../fingers/box.ts';
import { fail, ok, problem, type Problem, type Result } from '../result.ts';
import { blankImage, crop, type GreyImage } from './image.ts';
import { LARGEST_FLAT, SMALLEST_FLAT } from './limits.ts';

/** Pixels that a crop may take off a box's outer edge: under a millimetre, which is the box's margin. */
const SPARE_MARGIN = 16;

interface Framed {
  /** The very image that was given, when it needed no change. */
  readonly image: GreyImage;
  readonly boxes: readonly FingerBox[];
  readonly notices: Problem[];
}

function enclosing(boxes: readonly Box[]): Box {
  return {
    left: Math.min(...boxes.map(({ left }) => left)),
    right: Math.max(...boxes.map(({ right }) => right)),
    top: Math.min(...boxes.map(({ top }) => top)),
    bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
  };
}

/** The largest frame within `limit`, as nearly centred on the subject as the image allows. */
function frameAround(subject: Box, image: Size, limit: Size): Box {
  const width = Math.min(image.width, limit.width);
  const height = Math.min(image.height, limit.height);
  const left = clamp((subject.left + subject.right - width) >> 1, 0, image.width - width);
  const top = clamp((subject.top + subject.bottom - height) >> 1, 0, image.height - height);
  return { left, right: left + width, top, bottom: top + height };
}

/** The same around some boxes. Undefined if there is none, or if it cannot hold them all whole. */
export function windowAround(boxes: readonly Box[], image: Size, limit: Size): Box | undefined {
  if (boxes.length === 0) return undefined;
  const subject = enclosing(boxes);
  return isWithin(sizeOf(subject), limit) ? frameAround(subject, image, limit) : undefined;
}

function seenThrough(frame: Box, box: FingerBox): FingerBox {
  return {
    finger: box.finger,
    left: Math.max(box.left, frame.left) - frame.left,
    right: Math.min(box.right, frame.right) - frame.left,
    top: Math.max(box.top, frame.top) - frame.top,
    bottom: Math.min(box.bottom, frame.bottom) - frame.top,
  };
}

function cropToLargest(image: GreyImage, boxes: readonly FingerBox[], fallback: Box): Result<Framed> {
  if (isWithin(image, LARGEST_FLAT)) return ok({ image, boxes, notices: [] });
  const subject = boxes.length > 0 ? enclosing(boxes) : fallback;
  const frame = frameAround(subject, image, LARGEST_FLAT);
  const framedBoxes = boxes.map((box) => seenThrough(frame, box));
  const span = sizeOf(subject);
  const excess = Math.max(span.width - LARGEST_FLAT.width, span.height - LARGEST_FLAT.height);
  const losesBox = framedBoxes.some(({ left, right, top, bottom }) => left >= right || top >= bottom);
  if (excess > 2 * SPARE_MARGIN || losesBox) {
    const { width: maxWidth, height: maxHeight } = LARGEST_FLAT;
    return fail('image.fingers-do-not-fit', { ...span, maxWidth, maxHeight });
  }
  const cropped = crop(image, frame);
  const notice = problem('image.cropped', { width: cropped.width, height: cropped.height });
  return ok({ image: cropped, boxes: framedBoxes, notices: [notice] });
}

/** White goes on the right and below, so that no box moves. */
function padToSmallest(framed: Framed): Framed {
  const { image } = framed;
  const width = Math.max(image.width, SMALLEST_FLAT.width);
  const height = Math.max(image.height, SMALLEST_FLAT.height);
  if (width === image.width && height === image.height) return framed;
  const padded = blankImage(width, height);
  for (let y = 0; y < image.height; y++) {
    padded.pixels.set(image.pixels.subarray(y * image.width, (y + 1) * image.width), y * width);
  }
  return {
    ...framed,
    image: padded,
    notices: [...framed.notices, problem('image.padded', { width, height })],
  };
}

/** Whether `frameFlat` leaves an image of this size as it is. */
export function hasSendableSize(size: Size): boolean {
  return isWithin(SMALLEST_FLAT, size) && isWithin(size, LARGEST_FLAT);
}

/**
 * Brings a 500 ppi image within the sizes that may be sent, without ever scaling it. A crop is centred
 * on the boxes, or on `fallback` when there are none.
 */
export function frameFlat(image: GreyImage, boxes: readonly FingerBox[], fallback: Box): Result<Framed> {
  const cropped = cropToLargest(image, boxes, fallback);
  return cropped.ok ? ok(padToSmallest(cropped.value)) : cropped;
}
