import type { GreyImage } from '../../../core/imaging/image.ts';
import { ok, type Result } from '../../../core/result.ts';

/** The three flats of two cases: about 15 MB. */
const IMAGES_KEPT = 6;

export type DecodeWsq = (wsq: Uint8Array) => Promise<Result<GreyImage>>;
export type DecodeStored = (imageId: string, wsq: Uint8Array) => Promise<Result<GreyImage>>;

/** Remembers the images last used, since a box is scored again each time it moves. */
export function rememberingDecoder(decode: DecodeWsq): DecodeStored {
  const recent = new Map<string, GreyImage>();
  return async (imageId, wsq) => {
    const known = recent.get(imageId);
    const decoded = known ? ok(known) : await decode(wsq);
    if (!decoded.ok) return decoded;
    const { width, height, pixels } = decoded.value;
    const image = { width, height, pixels };
    // A Map keeps its order of insertion, so its first key is the one least recently used.
    recent.delete(imageId);
    recent.set(imageId, image);
    if (recent.size > IMAGES_KEPT) recent.delete(recent.keys().next().value!);
    return ok(image);
  };
}
