import type { GreyImage } from '../../core/imaging/image.ts';
import { requireAddon } from '../../native/addon.ts';
import { decodeWsq, encodeWsq } from '../../native/wsq.ts';
import { verdict, type Verdict } from './check.ts';

const SIDE = 320;

/** In pixels, as on a finger at 500 ppi. */
const RIDGE_SPACING = 9;

/** In grey levels. A blank answer would be off by about 64. */
const LARGEST_MEAN_ERROR = 12;

function rings(): GreyImage {
  const pixels = Uint8Array.from({ length: SIDE * SIDE }, (_, index) => {
    const radius = Math.hypot((index % SIDE) - SIDE / 2, index / SIDE - SIDE / 2);
    return 128 + 100 * Math.cos((2 * Math.PI * radius) / RIDGE_SPACING);
  });
  return { width: SIDE, height: SIDE, pixels };
}

function resembles(copy: GreyImage, { pixels }: GreyImage): boolean {
  if (copy.pixels.length !== pixels.length) return false;
  const error = pixels.reduce((sum, grey, index) => sum + Math.abs(grey - copy.pixels[index]!), 0);
  return error / pixels.length <= LARGEST_MEAN_ERROR;
}

/** Loading proves little, so an image goes to WSQ and back. */
export async function checkAddon(): Promise<Verdict[]> {
  const original = rings();
  const wsq = await encodeWsq(original, { ratio: 15 });
  const copy = wsq.ok ? await decodeWsq(wsq.value) : wsq;
  if (!copy.ok) return [{ state: 'broken', ...copy.error }];
  if (!resembles(copy.value, original)) return [verdict('broken', 'addon.garbled')];
  return [verdict('ok', `addon.${requireAddon().simd}`)];
}
