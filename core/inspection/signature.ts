import type { Point, Size } from '../fingers/box.ts';
import { bigEndian } from '../nist/binary-record.ts';
import { fieldOf, type NistRecord } from '../nist/transaction.ts';
import { fail, ok, type Result } from '../result.ts';
import { numberOf } from './picture.ts';

export interface Signature extends Size {
  /** Each is drawn without lifting the pen, from the top left of the ink. */
  readonly strokes: readonly (readonly Point[])[];
}

/** Two bytes each for x and y, from the bottom left, and one for the pen's pressure. */
const VECTOR_BYTES = 5;
const PRESSURE = { lifted: 0, end: 255 };
const AS_VECTORS = 2;
/** Several minutes of writing on a signature pad. */
const MAX_VECTORS = 50_000;

/** Nothing unless the record is a signature in vectors. */
export function signatureOf(record: NistRecord): Result<Signature> | undefined {
  const data = fieldOf(record, 8)?.data;
  if (record.type !== 8 || numberOf(record, 4) !== AS_VECTORS || !data) return undefined;
  if (data.length > MAX_VECTORS * VECTOR_BYTES)
    return fail('inspector.too-many-vectors', { max: MAX_VECTORS });

  const strokes: Point[][] = [[]];
  for (let at = 0; at + VECTOR_BYTES <= data.length && data[at + 4] !== PRESSURE.end; at += VECTOR_BYTES) {
    const point = { x: bigEndian(data.subarray(at, at + 2)), y: bigEndian(data.subarray(at + 2, at + 4)) };
    if (data[at + 4] === PRESSURE.lifted) strokes.push([]);
    else strokes.at(-1)!.push(point);
  }
  const points = strokes.flat();
  if (points.length === 0) return fail('inspector.no-image');
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  return ok({
    width: Math.max(...xs) - left + 1,
    height: top - Math.min(...ys) + 1,
    strokes: strokes
      .filter(({ length }) => length > 0)
      .map((stroke) => stroke.map(({ x, y }) => ({ x: x - left, y: top - y }))),
  });
}
