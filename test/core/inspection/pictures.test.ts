import { createRequire } from 'node:module';
import { encode } from 'fast-png';
import jpeg from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { blankImage, isSamePicture } from '../../../core/imaging/image.ts';
import { flatsIn } from '../../../core/inspection/flats.ts';
import { pictureOf, type StoredPicture } from '../../../core/inspection/picture.ts';
import { readUntilDamage } from '../../../core/nist/read.ts';
import { INSPECTOR_ENTRIES } from '../../../electron/station/operations/handlers/inspector.ts';
import { readImage } from '../../../services/imaging/formats/read-image.ts';
import { decodePicture, pictureAsFlat } from '../../../services/imaging/jobs/inspection.ts';
import { draw, largestDifference, libraryFile } from '../../services/imaging/files.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../../support/corpus.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { rawFlat } from './records.ts';

const stored = (data: ArrayLike<number>, changes: Partial<StoredPicture> = {}): StoredPicture => ({
  data: Uint8Array.from(data),
  coding: 'file',
  width: 2,
  height: 1,
  depth: 8,
  ...changes,
});
const planes = async (picture: StoredPicture) =>
  valueOf(await decodePicture(picture)).planes.map(({ pixels }) => [...pixels]);

const RGB = [255, 0, 10, 0, 200, 20];
const PLANES = [
  [255, 0],
  [0, 200],
  [10, 20],
];

async function jpeg2000(samples: number[], side: number, componentCount: number) {
  const { J2KEncoder } = await createRequire(import.meta.url)('@cornerstonejs/codec-openjpeg/wasmjs')({
    print() {},
  });
  const encoder = new J2KEncoder();
  encoder
    .getDecodedBuffer({ width: side, height: side, bitsPerSample: 8, componentCount, isSigned: false })
    .set(samples);
  encoder.encode();
  return Buffer.from(encoder.getEncodedBuffer());
}

test.each([
  ['grey', stored([7, 9], { coding: 'raw' }), [[7, 9]]],
  ['12-bit grey', stored([0x0f, 0xff, 0, 0], { coding: 'raw', depth: 12 }), [[255, 0]]],
  ['bilevel', stored([0x80, 0x40], { coding: 'raw', depth: 1, height: 2 }), [[0, 255, 255, 0]]],
  ['unpadded bilevel', stored([0x90], { coding: 'raw', depth: 1, height: 2 }), [[0, 255, 255, 0]]],
  // Horizontal mode, one white and one black (T.6).
  ['fax', stored([0b0010_0011, 0b1010_0000], { coding: 'fax', depth: 1 }), [[255, 0]]],
  ['colour', stored(RGB, { coding: 'raw', depth: 24 }), PLANES],
  ['colour PNG', stored(encode({ width: 2, height: 1, channels: 3, data: Uint8Array.from(RGB) })), PLANES],
])('%s is decoded', async (_kind, picture, expected) => {
  expect(await planes(picture)).toEqual(expected);
});

test('a photograph keeps its colour', async () => {
  const { data } = jpeg.encode({ width: 1, height: 1, data: Buffer.of(200, 100, 0, 255) }, 100);
  expect((await planes(stored(data, { depth: 24 }))).map(([value]) => Math.round(value! / 20))).toEqual([
    10, 5, 0,
  ]);
});

test('a photograph stored as red, green and blue is not read as luma and chroma', async () => {
  const [red, green] = await planes(stored(libraryFile('rgb.jpg'), { depth: 24 }));
  expect(largestDifference(red!, draw(21, 18, (x) => 12 * x).pixels)).toBeLessThan(10);
  expect(largestDifference(green!, draw(21, 18, (_, y) => 14 * y).pixels)).toBeLessThan(10);
});

test('JPEG 2000 is decoded, and refused when damaged or too large', async () => {
  const samples = Array.from({ length: 64 * 64 }, (_, index) => index % 251);
  const file = await jpeg2000(samples, 64, 1);
  expect(await planes(stored(file))).toEqual([samples]);
  expect(errorOf(await decodePicture(stored(file.subarray(0, 60)))).code).toBe('image.damaged');
  for (const at of [8, 12]) file.writeUInt32BE(60_000, file.indexOf('ff4fff51', 'hex') + at);
  expect(errorOf(await decodePicture(stored(file))).code).toBe('image.too-many-pixels');
});

test.each([
  ['inspector.no-image', stored([])],
  ['inspector.unknown-coding', stored([1, 2, 3])],
  ['inspector.wrong-length', stored([1], { coding: 'raw' })],
  ['image.too-many-pixels', stored([1], { coding: 'fax', width: 60_000, height: 60_000 })],
])('an image that cannot be shown says why: %s', async (code, picture) => {
  expect(errorOf(await decodePicture(picture)).code).toBe(code);
});

test('a flat takes the resolution that its record states', async () => {
  const flatAt = (scale: string) =>
    pictureAsFlat(pictureOf(rawFlat(blankImage(8, 8), { 8: '2', 9: scale, 10: scale }), undefined)!);
  expect(valueOf(await readImage(valueOf(await flatAt('394')).file)).ppi?.x).toBeCloseTo(1000, 1);
  expect(errorOf(await flatAt('100')).code).toBe('image.resolution-too-low');
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const FAULTS: Record<string, string[]> = {
    'empty_image.eft': ['inspector.no-image'],
    'valid1.8.an2': ['misstated', 'misstated', 'misstated'],
    'valid1.7.an2': ['inspector.unknown-coding'],
  };

  test.each(corpusNames('packets'))(
    '%s opens, with its images at their stated size',
    async (name) => {
      const {
        transaction: { records },
        damage,
      } = readUntilDamage(corpusBytes('packets', name));
      const faults = [];
      for (const picture of records.flatMap((each) => pictureOf(each, records[0]) ?? [])) {
        const shown = await decodePicture(INSPECTOR_ENTRIES.decodePicture.request.parse(picture));
        if (!shown.ok) faults.push(shown.error.code);
        else if (shown.value.width !== picture.width || shown.value.height !== picture.height)
          faults.push('misstated');
      }
      expect([damage, faults]).toEqual([undefined, FAULTS[name] ?? []]);
    },
    30_000,
  );

  test('WSQ flats are not recompressed, even those whose own comment says 255 ppi', async () => {
    const flats = flatsIn(readUntilDamage(corpusBytes('packets', 'type-4-14-slaps.an2')).transaction);
    expect(flats).toHaveLength(3);
    for (const { picture } of flats) {
      const flat = valueOf(await readImage(valueOf(await pictureAsFlat(picture)).file));
      const { image } = valueOf(await readImage(picture.data));
      expect([flat.format, flat.ppi?.x, isSamePicture(flat.image, image)]).toEqual(['wsq', 500, true]);
    }
  });
});
