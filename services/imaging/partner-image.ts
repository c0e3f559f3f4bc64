import { fitsWithin, isWithin, sizeOf, type Box, type Size } from '../../core/fingers/box.ts';
import { windowAround } from '../../core/imaging/framing.ts';
import { crop, PPI, type GreyImage } from '../../core/imaging/image.ts';
import { isBlank } from '../../core/imaging/ink.ts';
import { type ImageSlot, MAX_WSQ_RATIO, type PartnerImage } from '../../core/profiles/partner.ts';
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
  /** The largest image that the partner takes. A larger flat is cut down around its `fingers`. */
  readonly limit?: Size;
  readonly fingers?: readonly Box[];
}

/** Rate control only comes near its target, so the first is under the limit, and the others are for plain images. */
const TARGET_RATIOS = [14, 10, 4];

const isWithinRatio = ({ pixels }: GreyImage, wsq: Uint8Array): boolean =>
  pixels.length <= MAX_WSQ_RATIO * wsq.length;

async function compressed(image: GreyImage, original: Uint8Array | undefined): Promise<Result<Uint8Array>> {
  // A second compression loses detail.
  if (original && isWithinRatio(image, original)) return ok(original);
  for (const ratio of TARGET_RATIOS) {
    const wsq = await encodeWsq(image, { ratio });
    if (!wsq.ok || isWithinRatio(image, wsq.value)) return wsq;
  }
  return fail('request.too-plain', { ratio: MAX_WSQ_RATIO });
}

/** Undefined for all of it. No finger is ever cut short to fit. */
function partToKeep(whole: Size, { box, limit, fingers = [] }: PartnerImageRequest): Result<Box | undefined> {
  if (box && !fitsWithin(box, whole)) return fail('host.box-outside');
  if (!limit || isWithin(box ? sizeOf(box) : whole, limit)) return ok(box);
  const part = box ? undefined : windowAround(fingers, whole, limit);
  return part ? ok(part) : fail(box ? 'request.finger-too-large' : 'request.flat-too-large', { ...limit });
}

/** From an image file to what a slot takes. Minutiae are found in the pixels that the partner will get. */
export async function preparePartnerImage(request: PartnerImageRequest): Promise<Result<PartnerImage>> {
  const { file, slot, position, impression } = request;
  const standard = await readAt500Ppi(file);
  if (!standard.ok) return standard;
  const { image: whole, format, scale } = standard.value;
  const part = partToKeep(whole, request);
  if (!part.ok) return part;
  const box = part.value;
  const image = box ? crop(whole, box) : whole;
  if (isBlank(image)) return fail('image.blank');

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
