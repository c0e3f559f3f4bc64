import { createTransaction } from '../../../../core/nist/create.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';

/** A record's values, by field number. */
export type Values = Record<number, string[][]>;

const fieldsOf = (values: Values) =>
  Object.entries(values).map(([number, value]) => ({ number: Number(number), value }));

/** A Type-1 and a Type-2 record. */
export function replyPacket(header: Values, details: Values) {
  const body = { type: 2, fields: fieldsOf({ 2: [['00']], ...details }) };
  return writeTransaction(createTransaction(fieldsOf({ 2: [['0300']], ...header }), [body]));
}
