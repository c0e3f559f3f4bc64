import type { GreyImage } from '../../core/imaging/image.ts';
import { pressFinger } from '../core/imaging/synthetic/press-finger.ts';
import { growFinger, synthesiseFlat } from '../support/flats.ts';

const PERSON = 1;

function once<T>(make: () => T) {
  let made: T | undefined;
  return () => (made ??= make());
}

export const finger = once(() => pressFinger(growFinger(PERSON, 2)).image);

export const thumbs = once(() => synthesiseFlat({ person: PERSON, position: 15 }));

export const rightThumbAlone = once(() => synthesiseFlat({ person: PERSON, position: 15, missing: [6] }));

/** The same print as if scanned at twice the resolution. */
export function doubled({ width, height, pixels }: GreyImage): GreyImage {
  const larger = new Uint8Array(4 * pixels.length);
  for (let y = 0; y < 2 * height; y++) {
    for (let x = 0; x < 2 * width; x++) larger[2 * width * y + x] = pixels[(y >> 1) * width + (x >> 1)]!;
  }
  return { width: 2 * width, height: 2 * height, pixels: larger };
}
