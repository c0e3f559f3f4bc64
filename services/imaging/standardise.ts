import type { Box, Size } from '../../core/fingers/box.ts';
import { PPI, type GreyImage } from '../../core/imaging/image.ts';
import { downsample } from '../../core/imaging/resample.ts';
import { settleResolution, type Resolution } from '../../core/imaging/resolution/resolution.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import { readImage, type ImageFormat } from './formats/read-image.ts';

/** An upright image at 500 ppi. */
export interface StandardImage {
  readonly image: GreyImage;
  /** Input pixels per pixel of `image`. */
  readonly scale: { readonly x: number; readonly y: number };
  /** The input's size once upright. */
  readonly inputSize: Size;
  readonly notices: Problem[];
}

export function to500Ppi(input: GreyImage, stated: Resolution | undefined): Result<StandardImage> {
  const settled = settleResolution(input, stated);
  if (!settled.ok) return settled;
  const { ppi, notices } = settled.value;
  const inputSize = { width: input.width, height: input.height };
  if (ppi.x === PPI && ppi.y === PPI) return ok({ image: input, scale: { x: 1, y: 1 }, inputSize, notices });

  const width = Math.max(1, Math.round((input.width * PPI) / ppi.x));
  const height = Math.max(1, Math.round((input.height * PPI) / ppi.y));
  return ok({
    image: downsample(input, { width, height }),
    scale: { x: input.width / width, y: input.height / height },
    inputSize,
    notices: [...notices, problem('image.downsampled', { ppi: Math.round(Math.max(ppi.x, ppi.y)) })],
  });
}

export async function readAt500Ppi(
  bytes: Uint8Array,
): Promise<Result<StandardImage & { format: ImageFormat }>> {
  const read = await readImage(bytes);
  if (!read.ok) return read;
  const standard = to500Ppi(read.value.image, read.value.ppi);
  return standard.ok ? ok({ ...standard.value, format: read.value.format }) : standard;
}

/** Maps a box on the 500 ppi image back to the input's pixels. */
export function toInputPixels<B extends Box>(box: B, { x, y }: StandardImage['scale']): B {
  return {
    ...box,
    left: Math.round(box.left * x),
    right: Math.round(box.right * x),
    top: Math.round(box.top * y),
    bottom: Math.round(box.bottom * y),
  };
}

/** Maps a box in the input's pixels onto the 500 ppi image, outwards, so that it never vanishes. */
export function fromInputPixels<B extends Box>(box: B, { image, inputSize }: StandardImage): B {
  return {
    ...box,
    left: Math.floor((box.left * image.width) / inputSize.width),
    right: Math.ceil((box.right * image.width) / inputSize.width),
    top: Math.floor((box.top * image.height) / inputSize.height),
    bottom: Math.ceil((box.bottom * image.height) / inputSize.height),
  };
}
