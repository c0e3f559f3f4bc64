// The reader never throws, what it reads is written back byte for byte, and the rules survive it.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readUntilDamage } from '../../core/nist/read.ts';
import { tagOf } from '../../core/nist/transaction.ts';
import { writeTransaction } from '../../core/nist/write.ts';
import { detectProfile } from '../../core/profiles/index.ts';
import { describeTransaction } from '../../core/rules/describe.ts';
import { allFieldRules } from '../../core/rules/profile.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { validate } from '../../core/rules/validate.ts';
import { bytesOf, header, tagged } from '../core/nist/files.ts';
import { edited, now, sound, summary, wsqShell, type Edits } from '../core/profiles/rcmp/packets.ts';
import { rcmp } from '../support/profiles.ts';
import { damaged } from './damage.ts';

const TYPES = ['IMM', 'VER', 'IMA', 'IMP', 'ACKT', 'SRE', 'SRV', 'IMAR', 'IMPR', 'ERRT', 'ERRV'];
const TINY_IMAGE = wsqShell(30, 20);
const RULED_TAGS = allFieldRules(rcmp).map(({ tag }) => tag);

/** Images are kept tiny, so that damage mostly lands on structure. */
const PACKETS = TYPES.map(sound).map(({ records }) => ({
  records: records.map(({ type, fields }) => ({
    type,
    fields: fields.map((field) => (field.data ? { ...field, data: TINY_IMAGE } : field)),
  })),
}));

const word = fc.oneof(
  fc.constantFrom('', ' ', '0', '00', '-1', '1e9', '9'.repeat(30), '20260229', 'É', ...TYPES),
  fc.constantFrom('__proto__', 'constructor', 'toString', 'NaN'),
  fc.nat(16).map(String),
  fc.nat().map(String),
  fc.string({ unit: 'grapheme-ascii' }),
);
const text = fc
  .array(fc.array(word, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 4 })
  .map((occurrences) => occurrences.map((items) => items.join('|')).join(';'));

const patch = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom('\x1c', '\x1d', '\x1e', '\x1f', ':', '.', '\xef\xbb\xbf', '\x1d2.999:').map(bytesOf),
  fc.nat(999).map((number) => bytesOf(String(number))),
);

/** Well framed, so that it reaches the rules, but with any values in any fields. */
const misfilled = fc.constantFrom(...PACKETS).chain((packet) => {
  const present = packet.records.flatMap(({ type, fields }) =>
    fields.map(({ number }) => tagOf(type, number)),
  );
  const possible = RULED_TAGS.filter((tag) => packet.records.some(({ type }) => tag.startsWith(`${type}.`)));
  const tag = fc.oneof(fc.constantFrom(...present), fc.constantFrom(...possible));
  const image = damaged(fc.constant(TINY_IMAGE), patch);
  const edits: fc.Arbitrary<Edits> = fc.dictionary(tag, fc.option(fc.oneof(word, text)), { maxKeys: 6 });
  return fc.tuple(edits, image).map(([fields, data]) => {
    const images: Edits = present.includes('14.999') ? { '14.999': data } : {};
    return writeTransaction(edited(packet, { ...images, ...fields }));
  });
});

const anyBytes = fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes).toString('latin1'));
const binaryRecord = fc.record({
  type: fc.integer({ min: 3, max: 8 }),
  bytes: anyBytes.map((body) => `\0\0\0${String.fromCharCode(body.length + 4)}${body}`),
});
const taggedRecord = fc.constantFrom(0, 1, 2, 9, 10, 14, 99).chain((type) => {
  const number = fc.constantFrom('1', '001', '2', '002', '03', '013', '999', '0999', '123456789');
  const field = fc.tuple(number, fc.oneof(text, anyBytes)).map(([name, value]) => `${type}.${name}:${value}`);
  const bytes = fc
    .tuple(fc.constantFrom('1', '01', '001'), fc.array(field, { maxLength: 4 }), fc.nat(6))
    .map(([length, fields, width]) => tagged(`${type}.${length}`, fields, width));
  return fc.record({ type: fc.constant(type), bytes });
});

/** Another agency's file: binary records, odd spellings of tags and padded lengths. */
const foreign = fc.array(fc.oneof(binaryRecord, taggedRecord), { maxLength: 4 }).map((records) => {
  const contents = [`1|${records.length}`, ...records.map(({ type }) => `${type}|00`)].join(';');
  return bytesOf(header(contents) + records.map(({ bytes }) => bytes).join(''));
});

const file = fc.oneof(misfilled, foreign, damaged(fc.oneof(misfilled, foreign), patch));

export const property = fc.property(file, (bytes) => {
  const { transaction, damage } = readUntilDamage(bytes);
  const written = writeTransaction(transaction);
  assert.deepEqual(written, damage ? bytes.subarray(0, written.length) : bytes);

  summary(validate(transaction, rcmp, { now }));
  const { records } = describeTransaction(transaction, detectProfile(transaction, NO_UPDATES));
  assert.equal(records.length, transaction.records.length);
});
