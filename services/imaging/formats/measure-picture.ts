import { isFourFingers } from '../../../core/fingers/positions.ts';
import { crop, type GreyImage } from '../../../core/imaging/image.ts';
import { WORST_NFIQ } from '../../../core/imaging/limits.ts';
import { segmentFlat } from '../../../core/imaging/segmentation/segment.ts';
import type { MeasurePicture } from '../../../core/inspection/check-pictures.ts';
import { ok } from '../../../core/result.ts';
import { withAddon } from '../../../native/addon.ts';
import { nfiq } from '../../../native/nfiq.ts';
import { checkWsq } from '../../../native/wsq.ts';
import { readableFormatOf } from './identify.ts';
import { readRecordImage } from './record-image.ts';

/** In pixels: more than four fingers at 500 ppi. A larger image is refused for its size, and slow to score. */
const LARGEST_SCORED = 1600 * 1500;

/** NFIQ calls many a good flat poor, so four fingers are scored one by one. One good finger can be searched. */
function score(image: GreyImage, position: number): number {
  if (!isFourFingers(position)) return nfiq(image);
  const { fingers } = segmentFlat(image, { position, source: 'livescan', missing: [] });
  return Math.min(WORST_NFIQ, ...fingers.map((box) => nfiq(crop(image, box))));
}

export const measurePicture: MeasurePicture = async ({ scoreAs, ...picture }) => {
  const { buffer, byteOffset, length } = picture.data;
  const isWsq =
    picture.coding !== 'raw' && readableFormatOf(Buffer.from(buffer, byteOffset, length)) === 'wsq';
  if (isWsq && scoreAs === undefined) {
    const checked = await checkWsq(picture.data);
    return checked.ok ? ok({ width: checked.value.width, height: checked.value.height }) : checked;
  }
  const read = await readRecordImage(picture);
  if (!read.ok) return read;
  const { grey } = read.value;
  const size = { width: grey.width, height: grey.height };
  if (scoreAs === undefined || grey.pixels.length > LARGEST_SCORED) return ok(size);
  return withAddon(() => Promise.resolve(ok({ ...size, nfiq: score(grey, scoreAs) })));
};
