import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createTransaction } from '../../../core/nist/create.ts';
import {
  MAX_RECORDS,
  MAX_TEXT_BYTES,
  MAX_TRANSACTION_BYTES,
  readTransaction,
  readUntilDamage,
} from '../../../core/nist/read.ts';
import { fieldOf, textAt, textOf } from '../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../../support/corpus.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { bytesOf, header, latin1Of, tagged, valueFrom, withType2 } from './files.ts';

const read = (file: string) => valueOf(readTransaction(bytesOf(file)));
const refusal = (file: string) => errorOf(readTransaction(bytesOf(file)));

const TYPE_4 = '\0\0\0\x15\x01\x03\x02\xff\xff\xff\xff\xff\0\x03\x20\x02\xee\x01\x1c\x1d\x1e';
const MIXED =
  header('1|3;2|00;4|01;14|02') +
  tagged('2.001', ['2.002:00', '2.806:A|B']) +
  TYPE_4 +
  tagged('14.001', ['14.002:02', '14.999:\x1c\x1d\x1e\x1f\xff']);

describe('reading and writing back', () => {
  it.each(['A', 'A|B', 'A;B', 'A|B|', '', '|;|', 'A:B'])('keeps the field "%s"', (text) => {
    const file = withType2(`2.806:${text}`);
    expect(fieldOf(read(file).records[1], 806)?.value).toEqual(valueFrom(text));
    expect(latin1Of(writeTransaction(read(file)))).toBe(file);
  });

  it.each(
    Object.entries({
      'tagged, binary and image records': MIXED,
      'short and long tags': tagged('1.01', ['1.2:0300', '1.000000003:1|0']),
      'a padded length': header('1|1;2|00') + tagged('2.001', ['2.002:00'], 7),
      'a length of 100 where 99 would do': `${header('1|1;2|00')}2.001:100\x1d2.003:${'A'.repeat(83)}\x1c`,
      'UTF-8 with a byte-order mark': withType2('2.003:\xef\xbb\xbf\xe8\xa3\x98'),
      'bytes that are not UTF-8': withType2('2.003:C\xd4T\xc9\x80\x9f'),
      'an unknown record type': header('1|1;57|01') + tagged('57.001', ['57.002:01', '57.999:\x1d\x1c']),
      'a wrong count': header('1|7;2|00') + tagged('2.001', ['2.002:00']),
      'a record that 1.003 leaves out': header('1|0') + tagged('2.001', ['2.002:00']),
      'repeated, unordered and foreign tags': withType2(
        '2.900:A',
        '2.003:B',
        '2.900:C',
        '3.004:D',
        '2.001:5',
      ),
      'a text field numbered 999': withType2('2.999:A', '2.8005:Y'),
      'a line break after the last record': `${withType2()}\r\n`,
    }),
  )('keeps %s', (_, file) => {
    expect(latin1Of(writeTransaction(read(file)))).toBe(file);
  });

  it('decodes UTF-8, and other bytes as Latin-1', () => {
    expect(textAt(read(withType2('2.003:C\xc3\x94T\xc3\x89')), '2.003')).toBe('CÔTÉ');
    expect(textAt(read(withType2('2.003:C\xd4T\xc9')), '2.003')).toBe('CÔTÉ');
  });

  it('tells field 800 from field 8000', () => {
    const transaction = read(withType2('2.800:A', '2.8000:B'));
    expect([textAt(transaction, '2.800'), textAt(transaction, '2.8000')]).toEqual(['A', 'B']);
  });

  it('shows a binary header as fields', () => {
    const { fields } = read(MIXED).records[2]!;
    expect(fields.map(({ value }) => value.join(';'))).toEqual([
      '21',
      '1',
      '3',
      '2;255;255;255;255;255',
      '0',
      '800',
      '750',
      '1',
      '',
    ]);
    expect(fields.at(-1)?.data).toEqual(bytesOf('\x1c\x1d\x1e'));
  });

  it('either refuses a mutated file or writes it back exactly', () => {
    const edit = fc.tuple(
      fc.nat(MIXED.length - 1),
      fc.constantFrom(...bytesOf('\0\x1c\x1d\x1e\x1f.:0149A\xff')),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const bytes = bytesOf(MIXED);
        for (const [offset, byte] of edits) bytes[offset] = byte;
        const result = readTransaction(bytes);
        const outcome = result.ok ? writeTransaction(result.value) : bytes;
        const offset = result.ok ? 0 : result.error.params?.offset;
        expect(latin1Of(outcome)).toBe(latin1Of(bytes));
        expect(offset).toBeLessThanOrEqual(bytes.length);
      }),
      { numRuns: 3000 },
    );
  });
});

describe('writing', () => {
  const withText = (text: string) =>
    createTransaction([], [{ type: 2, fields: [{ number: 3, value: [[text]] }] }]);

  it.each([99, 999, 9999])('counts the digits of a length that crosses %i', (limit) => {
    for (let size = limit - 25; size < limit - 5; size++) {
      const transaction = withText('A'.repeat(size));
      const file = latin1Of(writeTransaction(transaction));
      const record = file.slice(file.indexOf('2.001:'));
      expect(record).toBe(tagged('2.001', [`2.003:${'A'.repeat(size)}`]));
      expect(textOf(transaction.records[1], 1)).toBe(String(record.length));
    }
  });

  it.each(['\x1c', '\x1d', '\x1e', '\x1f'])('refuses the separator %j inside a value', (separator) => {
    expect(() => writeTransaction(withText(`A${separator}B`))).toThrow('2.003');
  });

  it('refuses a number too large for a binary header', () => {
    const fields = [{ number: 2, value: [['256']] }];
    expect(() => writeTransaction({ records: [{ type: 7, fields }] })).toThrow('7.002');
  });

  it('orders fields by number, with image data last', () => {
    const fields = [
      { number: 999, value: [], data: bytesOf('x') },
      ...[1000, 2].map((number) => ({ number, value: [['1']] })),
    ];
    const { records } = createTransaction([], [{ type: 14, fields }]);
    expect(records[1]?.fields.map(({ number }) => number)).toEqual([1, 2, 1000, 999]);
  });
});

describe('a damaged file', () => {
  const start = header('1|1;2|00');

  it('is refused wherever it is cut', () => {
    for (let length = 0; length < MIXED.length; length++) {
      expect(readTransaction(bytesOf(MIXED.slice(0, length))).ok, `at ${length}`).toBe(false);
    }
  });

  it.each([
    ['nist.record-absent', '', 0],
    ['nist.truncated', '2.001:50\x1d2.002', 14],
    ['nist.no-length', '2.001:x\x1c', 0],
    ['nist.no-length', '2.002:9\x1c', 0],
    ['nist.wrong-length', '2.001:17\x1d2.002:00\x1c', 16],
    ['nist.wrong-length', '2.001:0\x1c', 0],
    ['nist.wrong-length', '2.001:20\x1d2.002:00\x1cA\x1c', 17],
    ['nist.bad-tag', '2.001:15\x1dHELLO\x1c', 9],
    ['nist.bad-tag', 'HELLO', 0],
  ])('gives %s, the record and the offset for %j', (code, rest, offset) => {
    expect(refusal(start + rest)).toMatchObject({
      code,
      params: { record: 2, offset: start.length + offset },
    });
  });

  it('has a binary record shorter than its own header', () => {
    expect(refusal(`${header('1|1;4|01')}\0\0\0\x05\x01`).code).toBe('nist.wrong-length');
  });

  it('still yields the records before the damage', () => {
    const { transaction, damage } = readUntilDamage(bytesOf(MIXED.slice(0, -3)));
    expect(transaction.records.map(({ type }) => type)).toEqual([1, 2, 4]);
    expect(damage?.params?.record).toBe(4);
  });

  it('is told from an empty file and from another format', () => {
    expect([refusal('').code, refusal('\x89PNG\r\n').code]).toEqual(['nist.empty', 'nist.not-nist']);
  });

  it('is refused past each limit', () => {
    expect(errorOf(readTransaction(new Uint8Array(MAX_TRANSACTION_BYTES + 1))).code).toBe('nist.too-large');
    expect(refusal(withType2(`2.003:${'\x1e'.repeat(MAX_TEXT_BYTES)}`)).code).toBe('nist.too-much-text');
    expect(refusal(start + tagged('2.001', []).repeat(MAX_RECORDS)).code).toBe('nist.too-many-records');
  });
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const files = ['packets', 'rcmp/valid', 'rcmp/invalid', 'rcmp/replies'].flatMap((folder) =>
    corpusNames(folder)
      .filter((name) => !name.endsWith('.json'))
      .map((name) => `${folder}/${name}`),
  );

  it.each(files)('%s is read to its end and written back byte for byte', (file) => {
    const bytes = corpusBytes(file);
    const transaction = valueOf(readTransaction(bytes));
    expect(transaction.trailing).toBeUndefined();
    expect(Buffer.compare(writeTransaction(transaction), bytes)).toBe(0);
  });
});
