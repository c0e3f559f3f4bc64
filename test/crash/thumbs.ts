import { crop } from '../../core/imaging/image.ts';
import { encodeWsq } from '../../native/wsq.ts';
import { prepareFlat } from '../../services/imaging/prepare-flat.ts';
import { synthesiseFlat } from '../support/flats.ts';
import { greyPng } from '../support/images.ts';
import { valueOf } from '../support/results.ts';

/** A synthetic flat of both thumbs, cut down to its prints so that many copies of it are small. */
export async function prepareThumbs() {
  const file = greyPng(synthesiseFlat({ person: 1, position: 15 }).image);
  const flat = valueOf(await prepareFlat({ file, position: 15, source: 'livescan', missing: [] }));
  const edges = (side: 'left' | 'right' | 'top' | 'bottom') => flat.boxes.map((box) => box[side]);
  const [left, top] = [Math.min(...edges('left')), Math.min(...edges('top'))];
  const [right, bottom] = [Math.max(...edges('right')) + 1, Math.max(...edges('bottom')) + 1];
  const image = crop(flat.image, { left, top, right, bottom });
  const boxes = flat.boxes.map((box) => ({
    ...box,
    left: box.left - left,
    right: box.right - left,
    top: box.top - top,
    bottom: box.bottom - top,
  }));
  return { ...flat, image, boxes, wsq: valueOf(await encodeWsq(image, { ratio: 15 })) };
}
