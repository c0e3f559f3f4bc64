import { createTransaction } from '../../../core/nist/create.ts';
import type { FieldValue } from '../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import type { Officer } from './officer.ts';

const fieldsOf = (values: Record<number, string | FieldValue>) =>
  Object.entries(values).map(([number, value]) => ({
    number: Number(number),
    value: typeof value === 'string' ? [[value]] : value,
  }));

let lastReply = 9_000_000_000_000;

export function reply(type: string, tcr: string, details: Record<number, string | FieldValue>) {
  const header = {
    2: '0300',
    4: type,
    5: '20260316',
    7: 'ON12345',
    8: 'ON00001',
    9: String(++lastReply),
    10: tcr,
  };
  const record = { type: 2, fields: fieldsOf({ 2: '00', 8910: '210', ...details }) };
  return Buffer.from(writeTransaction(createTransaction(fieldsOf(header), [record])));
}

export async function importReply(officer: Officer, buffer: Buffer) {
  const [chooser] = await Promise.all([
    officer.page.waitForEvent('filechooser'),
    officer.press('outbox.import.choose'),
  ]);
  await chooser.setFiles({ name: 'reply.nist', mimeType: 'application/octet-stream', buffer });
}
