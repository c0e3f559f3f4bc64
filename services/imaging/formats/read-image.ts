import type { GreyImage } from '../../../core/imaging/image.ts';
import { MAX_IMAGE_BYTES } from '../../../core/imaging/limits.ts';
import { swapsAxes, turnUpright } from '../../../core/imaging/orientation.ts';
import type { Resolution } from '../../../core/imaging/resolution/resolution.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { refusalFrom, type Decoder } from './decoder.ts';
import { otherFormatOf, readableFormatOf, type ImageFormat } from './identify.ts';

export type { ImageFormat };

export interface ReadImage {
  /** Upright, grey, and over white where the file is transparent. */
  readonly image: GreyImage;
  readonly format: ImageFormat;
  /** As the file states it, which may be a screen's 72 or 96. */
  readonly ppi?: Resolution;
}

/** Loaded on first use, so that a command pays only for the format it meets. */
const DECODERS: Readonly<Record<ImageFormat, () => Promise<{ decode: Decoder }>>> = {
  png: () => import('./png.ts'),
  bmp: () => import('./bmp.ts'),
  tiff: () => import('./tiff.ts'),
  jpeg: () => import('./jpeg.ts'),
  pgm: () => import('./pgm.ts'),
  wsq: () => import('./wsq.ts'),
};

async function readAs(format: ImageFormat, bytes: Buffer): Promise<Result<ReadImage>> {
  const { decode } = await DECODERS[format]();
  try {
    const { image, ppi, orientation = 1 } = await decode(bytes);
    const upright = { image: turnUpright(image, orientation), format };
    if (!ppi) return ok(upright);
    return ok({ ...upright, ppi: swapsAxes(orientation) ? { x: ppi.y, y: ppi.x } : ppi });
  } catch (error) {
    return refusalFrom(error, format.toUpperCase());
  }
}

/** Reads an image by its content, whatever the file is called. */
export async function readImage(file: Uint8Array): Promise<Result<ReadImage>> {
  if (file.length === 0) return fail('image.empty');
  if (file.length > MAX_IMAGE_BYTES) return fail('image.too-large', { limit: MAX_IMAGE_BYTES / 1e6 });
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const format = readableFormatOf(bytes);
  if (format) return readAs(format, bytes);
  const other = otherFormatOf(bytes);
  return other ? fail('image.unsupported-format', { format: other }) : fail('image.not-an-image');
}
