import { expect, it } from 'vitest';
import { readTransaction } from '../../../core/nist/read.ts';
import { encodeText } from '../../../core/nist/text.ts';
import { textAt } from '../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { bytesOf, latin1Of, withType2 } from './files.ts';

const read = (text: string) => valueOf(readTransaction(bytesOf(withType2(`2.827:${text}`))));

it('reads text that is not UTF-8 as Windows-1252', () => {
  expect(textAt(read('L\x92\x9cil \x96 10\x80 \xe9t\xe9'), '2.827')).toBe('L’œil – 10€ été');
});

it('writes every such byte back', () => {
  const high = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));
  expect(latin1Of(writeTransaction(read(high)))).toBe(withType2(`2.827:${high}`));
});

it('still writes the control characters that 0.1.0 unpacked, and falls back to UTF-8', () => {
  expect(latin1Of(encodeText('\x92’', 'latin1'))).toBe('\x92\x92');
  expect(encodeText('’Ж', 'latin1')).toEqual(new TextEncoder().encode('’Ж'));
});

const ROOT = 'NISTBiometricInformationExchangePackage';

it.each<[string, BufferEncoding, string]>([
  [`<?xml version="1.0"?>\n<itl:${ROOT} xmlns:itl="urn:x"/>`, 'utf8', 'nist.xml'],
  [`\ufeff\r\n<!-- a note --><${ROOT}>`, 'utf8', 'nist.xml'],
  [`\ufeff<ns2:${ROOT}>`, 'utf16le', 'nist.xml'],
  ['<?xml version="1.0"?><invoice/>', 'utf8', 'nist.not-nist'],
])('tells whether %j in %s is ANSI/NIST in XML', (text, encoding, code) => {
  expect(errorOf(readTransaction(Buffer.from(text, encoding))).code).toBe(code);
});
