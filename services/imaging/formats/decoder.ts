import type { Size } from '../../../core/fingers/box.ts';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from '../../../core/imaging/limits.ts';
import type { Resolution } from '../../../core/imaging/resolution/resolution.ts';
import { fail, problem, ProblemError, type Result } from '../../../core/result.ts';

/** What a file says about its pixels. */
export interface Metadata {
  readonly ppi?: Resolution | undefined;
  /** As EXIF and TIFF number it. */
  readonly orientation?: number | undefined;
}

export interface StoredImage extends Metadata {
  readonly image: GreyImage;
}

export type Decoder = (bytes: Buffer) => StoredImage | Promise<StoredImage>;

/** Leaves a decoder from any depth. `refusalFrom` turns it back into a value. */
export class Refusal extends ProblemError {}

export const cutOff = (): Refusal => new Refusal(problem('image.cut-off'));

export const damaged = (): Refusal => new Refusal(problem('image.damaged'));

/** `variant` is a technical name that reads the same in both languages. */
export const unsupported = (variant: string): Refusal =>
  new Refusal(problem('image.unsupported-variant', { variant }));

/** Anything but a refusal is a library's way of saying that the data makes no sense. */
export function refusalFrom(error: unknown, format: string): Result<never> {
  const { code, params } = (error instanceof Refusal ? error : damaged()).problem;
  return fail(code, { format, ...params });
}

/** Every decoder calls this on its header, before it allocates anything. */
export function checkSize({ width, height }: Size): void {
  if (!(width > 0 && height > 0)) throw damaged();
  if (width * height > MAX_IMAGE_PIXELS) {
    throw new Refusal(problem('image.too-many-pixels', { width, height, limit: MAX_IMAGE_PIXELS / 1e6 }));
  }
  if (Math.max(width, height) > MAX_IMAGE_SIDE) {
    throw new Refusal(problem('image.too-long', { width, height, limit: MAX_IMAGE_SIDE }));
  }
}

/** Like `subarray`, except that the bytes must be there. */
export function take(bytes: Buffer, start: number, length: number): Buffer {
  if (start + length > bytes.length) throw cutOff();
  return bytes.subarray(start, start + length);
}

export const UNITS_PER_INCH = { inch: 1, centimetre: 2.54, metre: 0.0254 } as const;

export function resolutionIn(unit: keyof typeof UNITS_PER_INCH, x: number, y: number): Resolution {
  return { x: x * UNITS_PER_INCH[unit], y: y * UNITS_PER_INCH[unit] };
}
