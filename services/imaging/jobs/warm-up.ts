import { blankImage, PPI, type GreyImage } from '../../../core/imaging/image.ts';
import { ok, type Result } from '../../../core/result.ts';
import { takeTemplates } from './flats.ts';
import { prepareFrame } from './frames.ts';

/** In pixels. */
const SIDE = 512;
const RADIUS = 150;
const RIDGE_SPACING = 9;

/** Enough like a fingertip to reach every step. */
function rings(): GreyImage {
  const image = blankImage(SIDE, SIDE);
  for (let i = 0; i < image.pixels.length; i++) {
    const radius = Math.sqrt(((i % SIDE) - SIDE / 2) ** 2 + (i / SIDE - SIDE / 2) ** 2 / 2);
    if (radius < RADIUS) image.pixels[i] = 128 + 100 * Math.sin((2 * Math.PI * radius) / RIDGE_SPACING);
  }
  return image;
}

/** Loads the addon and has the kernels compiled, so that the day's first applicant does not wait for that. */
export async function warmUp(): Promise<Result<unknown>> {
  const frame = { image: rings(), ppi: PPI };
  const flat = await prepareFrame({ frame, position: 15, source: 'livescan', missing: [] });
  return flat.ok ? takeTemplates(flat.value) : flat;
}

export function whenLoaded(): Promise<Result<null>> {
  return Promise.resolve(ok(null));
}
