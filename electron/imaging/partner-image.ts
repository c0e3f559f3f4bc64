import { fitsWithin, type Box } from '../../core/fingers/box.ts';
import { crop, PPI, type GreyImage } from '../../core/imaging/image.ts';
import { middleOfInk } from '../../core/imaging/ink.ts';
import type { ImageSlot, PartnerImage } from '../../core/profiles/partner.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { withAddon } from '../../native/addon.ts';
import { decodeWsq, encodeWsq } from '../../native/wsq.ts';
import { readAt500Ppi } from './standardise.ts';

export interface PartnerImageRequest {
  readonly file: Uint8Array;
  readonly slot: ImageSlot;
  readonly position: number;
  readonly impression: number;
  /** The part to keep, in pixels at 500 ppi. */
  readonly box?: Box;
}

/** Prüm's limit. */
const MAX_RATIO = 15;
/** Rate control only comes near its target, so the first is under the limit, and the others are for plain images. */
const TARGET_RATIOS = [14, 10, 4];

const isWithinRatio = ({ pixels }: GreyImage, wsq: Uint8Array): boolean =>
  pixels.length <= MAX_RATIO * wsq.length;

async function compressed(image: GreyImage, original: Uint8Array | undefined): Promise<Result<Uint8Array>> {
  // A second compression loses detail.
  if (original && isWithinRatio(image, original)) return ok(original);
  for (const ratio of TARGET_RATIOS) {
    const wsq = await encodeWsq(image, { ratio });
    if (!wsq.ok || isWithinRatio(image, wsq.value)) return wsq;
  }
  return fail('request.too-plain', { ratio: MAX_RATIO });
}

/** From an image file to what a slot takes. Minutiae are found in the pixels that the partner will get. */
export async function preparePartnerImage({
  file,
  slot,
  position,
  impression,
  box,
}: PartnerImageRequest): Promise<Result<PartnerImage>> {
  const standard = await readAt500Ppi(file);
  if (!standard.ok) return standard;
  const { image: whole, format, scale } = standard.value;
  if (box && !fitsWithin(box, whole)) return fail('host.box-outside');
  const image = box ? crop(whole, box) : whole;
  if (!middleOfInk(image)) return fail('image.blank');

  const { record, compression, needsMinutiae } = slot;
  const isUntouched = format === 'wsq' && !box && scale.x === 1 && scale.y === 1;
  const data =
    compression === 'wsq' ? await compressed(image, isUntouched ? file : undefined) : ok(image.pixels);
  if (!data.ok) return data;
  const { width, height } = image;
  const prepared = { record, position, impression, width, height, ppi: PPI, compression, data: data.value };
  if (!needsMinutiae) return ok(prepared);

  const sent = compression === 'wsq' ? await decodeWsq(data.value) : ok(image);
  if (!sent.ok) return sent;
  return withAddon((addon) =>
    Promise.resolve(ok({ ...prepared, minutiae: addon.extractMinutiae(sent.value).minutiae })),
  );
}
