import { PPI } from '../../../core/imaging/image.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Frame } from '../scanner.ts';
import { viewOf } from './framing.ts';

/** Seven 32-bit integers, of which the last two are lengths that the size already implies. */
const HEADER_BYTES = 28;
const OFFSET = { width: 0, height: 4, compressed: 8, encrypted: 12, format: 16 } as const;

/** The module does not state its resolution, so the nominal one is taken. */
export function decodeSfmImage(bytes: Uint8Array): Result<Frame> {
  if (bytes.length < HEADER_BYTES) return fail('serial.garbled');
  const field = (name: keyof typeof OFFSET): number => viewOf(bytes).getUint32(OFFSET[name], true);
  if (field('compressed') || field('encrypted') || field('format')) return fail('serial.not-grey');

  const width = field('width');
  const height = field('height');
  const end = HEADER_BYTES + width * height;
  if (end === HEADER_BYTES || end > bytes.length) return fail('serial.garbled');
  const pixels = Uint8Array.from(bytes.subarray(HEADER_BYTES, end));
  return ok({ image: { width, height, pixels }, ppi: PPI });
}
