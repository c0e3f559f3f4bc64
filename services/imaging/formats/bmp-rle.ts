import type { Size } from '../../../core/fingers/box.ts';
import { take } from './decoder.ts';
import { bytesInRow, unpackRow } from './samples.ts';

/** What follows a zero count. Any larger value is the length of a literal run. */
const ESCAPE = { endOfRow: 0, endOfImage: 1, move: 2 } as const;

/** Expands RLE4 or RLE8 to one palette index a pixel, rows in stored order. Skipped pixels get index 0. */
export function expandRle(data: Buffer, { width, height }: Size, depth: number): Uint8Array {
  const indices = new Uint8Array(width * height);
  for (let at = 0, x = 0, y = 0; y < height;) {
    // Some writers stop at the last pixel, with no closing escape.
    if (y === height - 1 && x >= width) break;
    const pair = take(data, at, 2);
    const [count, value] = [pair[0]!, pair[1]!];
    at += 2;
    // Runs may spill into a row's padding, which is dropped.
    const rest = indices.subarray(y * width + x, (y + 1) * width);
    if (count > 0) {
      const [even, odd] = depth === 4 ? [value >> 4, value & 0xf] : [value, value];
      for (let step = 0; step < count; step++) rest[step] = step % 2 === 0 ? even : odd;
      x += count;
    } else if (value === ESCAPE.endOfRow) {
      x = 0;
      y++;
    } else if (value === ESCAPE.endOfImage) {
      break;
    } else if (value === ESCAPE.move) {
      const move = take(data, at, 2);
      x += move[0]!;
      y += move[1]!;
      at += 2;
    } else {
      const length = bytesInRow(value, depth);
      unpackRow(take(data, at, length), depth, rest.subarray(0, value));
      x += value;
      at += length + (length % 2);
    }
  }
  return indices;
}
