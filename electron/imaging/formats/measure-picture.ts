import type { MeasurePicture } from '../../../core/inspection/check-pictures.ts';
import { ok } from '../../../core/result.ts';
import { withAddon } from '../../../native/addon.ts';
import { nfiq } from '../../../native/nfiq.ts';
import { readRecordImage } from './record-image.ts';

/** In pixels: more than four fingers at 500 ppi. A larger image is refused for its size, and slow to score. */
const LARGEST_SCORED = 1600 * 1500;

export const measurePicture: MeasurePicture = async ({ withScore, ...picture }) => {
  const read = await readRecordImage(picture);
  if (!read.ok) return read;
  const { grey } = read.value;
  const size = { width: grey.width, height: grey.height };
  if (!withScore || grey.pixels.length > LARGEST_SCORED) return ok(size);
  return withAddon(() => Promise.resolve(ok({ ...size, nfiq: nfiq(grey) })));
};
