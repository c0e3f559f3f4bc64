import type { Size } from '../../../core/fingers/box.ts';
import { PPI } from '../../../core/imaging/image.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Frame } from '../scanner.ts';

/** An upload states neither size nor resolution. These resolutions are the sellers' figures. */
const KNOWN_SENSORS = [
  { width: 256, height: 288, ppi: 500 }, // ZFM-20 and its copies
  { width: 192, height: 192, ppi: 508 }, // R503
  { width: 208, height: 288, ppi: 508 }, // R304A
] as const;

/** Spreads 16 grey levels over 0 to 255. */
const GREY_STEP = 17;

/** Two pixels to a byte, the left one in the high half. `stated` is the module's own account of its sensor. */
export function decodeEf01Image(bytes: Uint8Array, stated?: Size): Result<Frame> {
  const count = bytes.length * 2;
  const size = [stated, ...KNOWN_SENSORS].find((each) => each && each.width * each.height === count);
  if (!size || count === 0) return fail('serial.unknown-size', { bytes: bytes.length });

  const { width, height } = size;
  const pixels = new Uint8Array(count);
  bytes.forEach((pair, i) => {
    pixels[2 * i] = (pair >> 4) * GREY_STEP;
    pixels[2 * i + 1] = (pair & 0x0f) * GREY_STEP;
  });
  const known = KNOWN_SENSORS.find((each) => each.width === width && each.height === height);
  return ok({ image: { width, height, pixels }, ppi: known?.ppi ?? PPI });
}
