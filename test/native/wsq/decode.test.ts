import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasWsqEnd, wsqSize } from '../../../core/imaging/wsq-header.ts';
import { LANGUAGES } from '../../../core/language.ts';
import type { Problem } from '../../../core/result.ts';
import { createTranslator } from '../../../locales/index.ts';
import { checkWsq, decodeWsq } from '../../../native/wsq.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { bodyOf, fileOf, MARKER, recoded, segmentsOf, withoutComments, type Segment } from './stream.ts';
import { compare, encoded, whorl } from './support.ts';

const file = await encoded(whorl(203, 171, 70));
const expected = valueOf(await decodeWsq(file));
const segments = segmentsOf(file);
const translators = LANGUAGES.map(createTranslator);

const comment = (text: string): Segment => ({ marker: MARKER.comment, body: Buffer.from(text) });
const only = (marker: number) => segments.filter((segment) => segment.marker === marker);
const except = (marker: number) => segments.filter((segment) => segment.marker !== marker);

function patched(marker: number, offset: number, bytes: number[]): Uint8Array {
  const copy = segmentsOf(file);
  bodyOf(copy, marker).set(bytes, offset);
  return fileOf(copy);
}

const isExplained = ({ code, params }: Problem) =>
  translators.every(
    (translator) => translator.exists(code) && !translator.t(code, { ...params }).includes('{{'),
  );

describe('files that other producers write', () => {
  it.each([
    ['no NIST_COM comment', withoutComments(file)],
    ['a comment just before the end marker', fileOf([...segments, comment('Scanned at the counter')])],
    ['an empty comment', fileOf([comment(''), ...segments])],
    ['the frame header before the tables', fileOf([...only(MARKER.frame), ...except(MARKER.frame)])],
    ['an all-ones Huffman code', recoded(file)],
    ['restart markers', recoded(file, 1000)],
    ['restart markers after every few indices', recoded(file, 7)],
    ['the frame header last', fileOf([...except(MARKER.frame), ...only(MARKER.frame)])],
    [
      'fill bytes before a marker',
      Buffer.concat([file.subarray(0, 2), Buffer.of(0xff, 0xff), file.subarray(2)]),
    ],
    ['padding after the end marker', Buffer.concat([file, Buffer.alloc(4096)])],
    ['an offset into a larger buffer', Uint8Array.from([1, 2, 3, ...file]).subarray(3)],
  ])('decodes one with %s, and lets it into a packet', async (_, bytes) => {
    expect(compare(valueOf(await decodeWsq(bytes)).pixels, expected.pixels).worst).toBe(0);
    expect([wsqSize(bytes), hasWsqEnd(bytes)]).toEqual([{ width: 203, height: 171 }, true]);
  });

  it.each([
    ['NIST_COM 2\nPPI 1000', 1000],
    ['NIST_COM 3\r\nPPI 500\r\nLOSSY 1', 500],
    ['NIST_COM 2\nPPI -1', undefined],
    ['NIST_COM 2\nPPI 99999999999', undefined],
    ['A note\nPPI 300', undefined],
  ])('takes the resolution in %j to be %s', async (text, ppi) => {
    expect(valueOf(await decodeWsq(fileOf([comment(text), ...except(MARKER.comment)]))).ppi).toBe(ppi);
  });
});

describe('files that cannot be decoded', () => {
  it.each([
    ['no bytes', Uint8Array.of(), 'not-wsq'],
    ['a JPEG', Buffer.from('ffd8ffe000104a464946', 'hex'), 'not-wsq'],
    ['a JPEG 2000 file', Buffer.from('0000000c6a5020200d0a870a', 'hex'), 'jpeg-2000'],
    ['a JPEG 2000 code stream', Buffer.from('ff4fff510029', 'hex'), 'jpeg-2000'],
    ['a zero filter length', patched(MARKER.filters, 0, [0]), 'bad-filter'],
    ['a filter of 255 taps', patched(MARKER.filters, 0, [255]), 'bad-filter'],
    ['a Huffman table id of 8', patched(MARKER.huffman, 0, [8]), 'bad-huffman-id'],
    ['a block that names table 8', patched(MARKER.block, 0, [8]), 'bad-huffman-id'],
    ['a block that names an absent table', patched(MARKER.block, 0, [5]), 'incomplete'],
    ['three codes of one bit', patched(MARKER.huffman, 1, [3]), 'damaged'],
    ['a header claiming 65535 × 65535', patched(MARKER.frame, 2, [255, 255, 255, 255]), 'too-large'],
    ['a height of zero', patched(MARKER.frame, 2, [0, 0]), 'bad-size'],
    ['too little data for its height', patched(MARKER.frame, 2, [1, 0]), 'bad-data'],
    ['too much data for its height', patched(MARKER.frame, 2, [0, 100]), 'bad-data'],
    ['no last block', fileOf(segments.slice(0, -1)), 'bad-data'],
    ['no quantisation table', fileOf(except(MARKER.bins)), 'incomplete'],
    ['two frame headers', fileOf([...only(MARKER.frame), ...segments]), 'damaged'],
  ])('refuses %s, in both languages', async (_, bytes, key) => {
    const problem = errorOf(await decodeWsq(bytes));
    expect(problem.code).toBe(`wsq.${key}`);
    expect(isExplained(problem)).toBe(true);
  });

  it('refuses a file cut off at any byte', async () => {
    const cuts = Array.from({ length: file.length - 2 }, (_, i) => decodeWsq(file.subarray(0, i + 2)));
    const codes = (await Promise.all(cuts)).map((result) => errorOf(result).code);
    expect(new Set(codes)).toEqual(new Set(['wsq.truncated']));
  });

  it('does not take a comment’s bytes for the end of a file that is cut off', () => {
    const commented = fileOf([{ marker: MARKER.comment, body: Buffer.of(0xff, 0xa1, 0) }, ...segments]);
    expect([400, commented.length - 1].map((length) => hasWsqEnd(commented.subarray(0, length)))).toEqual([
      false,
      false,
    ]);
  });

  it('answers any damage with a whole image or an explained problem, as a mere check of it does', async () => {
    const offset = fc.oneof(fc.nat(900), fc.nat(file.length - 1));
    const damage = fc.array(fc.tuple(offset, fc.nat(255)), { minLength: 1, maxLength: 4 });
    const answers = fc.asyncProperty(damage, async (changes) => {
      const bytes = file.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      const result = await decodeWsq(bytes);
      expect(
        result.ok
          ? result.value.pixels.length === result.value.width * result.value.height
          : isExplained(result.error),
      ).toBe(true);
      const outline = result.ok
        ? { ok: true, value: { width: result.value.width, height: result.value.height } }
        : result;
      expect(await checkWsq(bytes)).toMatchObject(outline);
    });
    await fc.assert(answers, { numRuns: 1000 });
  });
});
