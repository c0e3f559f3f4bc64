import type { GreyImage } from '../../../core/imaging/image.ts';
import { createTransaction } from '../../../core/nist/create.ts';
import type { Field, NistRecord } from '../../../core/nist/transaction.ts';

type Contents = Record<number, string | Uint8Array>;

/** In text, a semicolon parts occurrences and a comma parts items. */
const fieldsOf = (contents: Contents): Field[] =>
  Object.entries(contents).map(([number, content]) =>
    typeof content === 'string'
      ? { number: Number(number), value: content.split(';').map((items) => items.split(',')) }
      : { number: Number(number), value: [], data: content },
  );

export const record = (type: number, contents: Contents): NistRecord => ({
  type,
  fields: fieldsOf({ 2: '1', ...contents }),
});

export const fileOf = (...records: NistRecord[]) =>
  createTransaction(fieldsOf({ 2: '0400', 4: 'IMM' }), records);

export const rawFlat = ({ width, height, pixels }: GreyImage, changes: Contents = {}) =>
  record(14, {
    3: '0',
    6: `${width}`,
    7: `${height}`,
    8: '1',
    9: '500',
    10: '500',
    11: 'NONE',
    12: '8',
    13: '13',
    999: pixels,
    ...changes,
  });
