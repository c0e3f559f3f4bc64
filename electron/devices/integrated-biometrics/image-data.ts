import koffi from 'koffi';
import type { PolledFrame } from './protocol.ts';
import { Refusal } from './status.ts';

export const IMAGE_DATA = koffi.struct({
  buffer: 'void *',
  width: 'uint32_t',
  height: 'uint32_t',
  resolutionX: 'double',
  resolutionY: 'double',
  frameTime: 'double',
  pitch: 'int32_t',
  bitsPerPixel: 'uint8_t',
  format: 'int32_t',
  isFinal: 'int32_t',
  processThreshold: 'uint32_t',
});

type ImageData = { readonly buffer: bigint | null } & Readonly<
  Record<
    'width' | 'height' | 'resolutionX' | 'resolutionY' | 'pitch' | 'bitsPerPixel' | 'format' | 'isFinal',
    number
  >
>;

export const IMAGE_DATA_BYTES = koffi.sizeof(IMAGE_DATA);
const GREY_FORMAT = 0;
/** In pixels. The largest platen, 3.2 inches wide, would be 3200 at 1000 ppi. */
const MAX_SIDE = 4096;

function isReadable(data: ImageData): boolean {
  const { buffer, width, height, pitch, bitsPerPixel, format, resolutionX, resolutionY } = data;
  const isGrey = format === GREY_FORMAT && bitsPerPixel === 8;
  const fits = [width, height, Math.abs(pitch)].every((side) => side > 0 && side <= MAX_SIDE);
  const hasSquarePixels = resolutionX > 0 && Math.round(resolutionX) === Math.round(resolutionY);
  return Boolean(buffer) && isGrey && fits && Math.abs(pitch) >= width && hasSquarePixels;
}

/** Copies the pixels, which are the library's. A negative pitch means that the bottom row comes first. */
export function readImageData(struct: Uint8Array): PolledFrame {
  const data = koffi.decode(struct, IMAGE_DATA) as ImageData;
  if (!isReadable(data)) throw new Refusal('ib.bad-image');
  const { width, height, pitch } = data;
  const stride = Math.abs(pitch);
  // Electron forbids a view of foreign memory, so this cannot be `koffi.view`.
  const rows = koffi.decode(data.buffer, 'uint8_t', stride * (height - 1) + width) as Uint8Array;
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (pitch < 0 ? height - 1 - y : y) * stride;
    pixels.set(rows.subarray(start, start + width), y * width);
  }
  return { image: { width, height, pixels }, ppi: Math.round(data.resolutionX), isFinal: data.isFinal !== 0 };
}
