import { decodeWsq } from '../../../native/wsq.ts';
import { Refusal, type StoredImage } from './decoder.ts';

/** The addon checks the size in the header itself. */
export async function decode(bytes: Buffer): Promise<StoredImage> {
  const decoded = await decodeWsq(bytes);
  if (!decoded.ok) throw new Refusal(decoded.error);
  const { width, height, pixels, ppi } = decoded.value;
  return { image: { width, height, pixels }, ppi: ppi === undefined ? undefined : { x: ppi, y: ppi } };
}
