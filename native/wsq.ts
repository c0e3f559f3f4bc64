import type { Size } from '../core/fingers/box.ts';
import { PPI, type GreyImage } from '../core/imaging/image.ts';
import type { Result } from '../core/result.ts';
import { withAddon, type WsqImage, type WsqTarget } from './addon.ts';

/**
 * Compresses a 500 ppi image at a fixed bit rate, or at the rate that comes nearest to a compression
 * ratio. An image with too little or too much detail for that ratio gets the nearest that it allows.
 */
export function encodeWsq(image: GreyImage, target: WsqTarget): Promise<Result<Uint8Array>> {
  return withAddon((addon) => addon.encodeWsq(image, target, PPI));
}

/** `ppi` is present when the file's NIST_COM comment states it. */
export function decodeWsq(bytes: Uint8Array): Promise<Result<WsqImage>> {
  return withAddon((addon) => addon.decodeWsq(bytes));
}

/** Refuses the same files as `decodeWsq`, but stops before making the pixels, which is most of the work. */
export function checkWsq(bytes: Uint8Array): Promise<Result<Size>> {
  return withAddon((addon) => addon.checkWsq(bytes));
}
