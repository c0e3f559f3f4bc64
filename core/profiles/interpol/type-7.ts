// INT-I part 7 puts a header of its own in the bytes that ANSI/NIST leaves to the user.

import { bigEndian, toBigEndian } from '../../nist/binary-record.ts';
import { fieldOf, type Field, type NistRecord } from '../../nist/transaction.ts';

const FIRST_FIELD = 3;
/** The bytes of each item of IMT, IMD, PCN, IMR, HLL, VLL and GCA. */
const LAYOUT = [[1], [1], Array.from({ length: 10 }, () => 1), [2, 1, 4, 4], [2], [2], [1]];
const HEADER_BYTES = LAYOUT.flat().reduce((sum, size) => sum + size);
const IMAGE_FIELD = FIRST_FIELD + LAYOUT.length;

const standardFields = ({ fields }: NistRecord): Field[] =>
  fields.filter(({ number }) => number < FIRST_FIELD);

/** Gives the record its fields 7.03 to 7.10. One that is too short for them has none. */
export function unpackType7(record: NistRecord): NistRecord {
  const bytes = fieldOf(record, FIRST_FIELD)?.data;
  if (!bytes || bytes.length < HEADER_BYTES) return { type: 7, fields: standardFields(record) };
  let offset = 0;
  const take = (size: number): string => String(bigEndian(bytes.subarray(offset, (offset += size))));
  const header = LAYOUT.map((sizes, index) => ({ number: FIRST_FIELD + index, value: [sizes.map(take)] }));
  const image = { number: IMAGE_FIELD, value: [], data: bytes.subarray(HEADER_BYTES) };
  return { type: 7, fields: [...standardFields(record), ...header, image] };
}

/** The reverse, for a record whose fields have passed their rules. */
export function packType7(record: NistRecord): NistRecord {
  const header = LAYOUT.flatMap((sizes, index) =>
    sizes.flatMap((size, item) =>
      toBigEndian(Number(fieldOf(record, FIRST_FIELD + index)?.value[0]?.[item]), size),
    ),
  );
  const image = fieldOf(record, IMAGE_FIELD)?.data ?? [];
  const data = new Uint8Array(HEADER_BYTES + image.length);
  data.set(header);
  data.set(image, HEADER_BYTES);
  return { type: 7, fields: [...standardFields(record), { number: FIRST_FIELD, value: [], data }] };
}
