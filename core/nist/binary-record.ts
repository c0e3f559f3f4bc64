import { fieldOf, LENGTH_FIELD, tagOf, type Field, type NistRecord } from './transaction.ts';

/** For each header field, the size in bytes of each of its occurrences. Data follows the header. */
type Layout = readonly (readonly number[])[];

export const LENGTH_BYTES = 4;

/** LEN, IDC, IMP, FGP, ISR, HLL, VLL and the compression code. */
const FINGER_IMAGE: Layout = [[LENGTH_BYTES], [1], [1], [1, 1, 1, 1, 1, 1], [1], [2], [2], [1]];

const LAYOUTS: Readonly<Record<number, Layout>> = {
  3: FINGER_IMAGE,
  4: FINGER_IMAGE,
  5: FINGER_IMAGE,
  6: FINGER_IMAGE,
  // LEN and IDC. The rest is user-defined.
  7: [[LENGTH_BYTES], [1]],
  // LEN, IDC, SIG, SRT, ISR, HLL, VLL.
  8: [[LENGTH_BYTES], [1], [1], [1], [1], [2], [2]],
};

export const layoutOf = (type: number): Layout => LAYOUTS[type] ?? [];

export function isBinaryType(type: number): boolean {
  return type in LAYOUTS;
}

export function headerLength(type: number): number {
  return layoutOf(type)
    .flat()
    .reduce((sum, size) => sum + size, 0);
}

export function bigEndian(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 256 + byte, 0);
}

export function toBigEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => (value >>> (8 * (size - 1 - index))) & 0xff);
}

/** `bytes` is the whole record, and at least as long as its header. */
export function readBinaryRecord(type: number, bytes: Uint8Array): NistRecord {
  let offset = 0;
  const take = (size: number): string[] => [String(bigEndian(bytes.subarray(offset, (offset += size))))];
  const header = layoutOf(type).map((sizes, index): Field => ({ number: index + 1, value: sizes.map(take) }));
  const image = { number: header.length + 1, value: [], data: bytes.subarray(offset) };
  return { type, fields: [...header, image] };
}

export function binaryRecordParts(record: NistRecord): Uint8Array[] {
  const layout = layoutOf(record.type);
  const data = fieldOf(record, layout.length + 1)?.data ?? new Uint8Array();
  const length = headerLength(record.type) + data.length;
  const header = layout.flatMap((sizes, index) =>
    sizes.flatMap((size, occurrence) => {
      const number = index + 1;
      const text = number === LENGTH_FIELD ? String(length) : fieldOf(record, number)?.value[occurrence]?.[0];
      return bytesOf(text ?? '', size, tagOf(record.type, number));
    }),
  );
  return [Uint8Array.from(header), data];
}

function bytesOf(text: string, size: number, tag: string): number[] {
  const value = Number(text);
  if (!/^\d+$/.test(text) || value >= 256 ** size) {
    throw new RangeError(`${tag} must be a whole number below ${256 ** size}`);
  }
  return toBigEndian(value, size);
}
