import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_IMAGE_BYTES } from '../../../core/imaging/limits.ts';
import { encodeWsq } from '../../../native/wsq.ts';
import { readImage } from '../../../services/imaging/formats/read-image.ts';
import { writePgm, writePng } from '../../../services/imaging/formats/write-image.ts';
import { valueOf } from '../../support/results.ts';
import {
  bigEndian,
  bmp,
  draw,
  largestDifference,
  libraryFile,
  littleEndian,
  pixelsOf,
  png,
  read,
  refusalOf,
  tiff,
  whorl,
  withExifSegment,
} from './files.ts';

const gradient = draw(21, 18, (x, y) => 7 * x + 6 * y);
const colours = draw(21, 18, (x, y) => 0.299 * 12 * x + 0.587 * 14 * y + 0.114 * (200 - 4 * x));
const stripes = draw(21, 18, (x, y) => ((x + 2 * y) % 7 < 3 ? 0 : 255));
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('files from other libraries', () => {
  it.each([
    ['lzw.tif', gradient, 0],
    ['big-packbits.tif', gradient, 0],
    ['group3.tif', stripes, 0],
    ['group4-tiles.tif', stripes, 0],
    ['interlaced-1-bit.png', stripes, 0],
    ['grey.jpg', gradient, 3],
    ['progressive.jpg', colours, 5],
    ['restarts.jpg', colours, 5],
    ['rgb.jpg', colours, 5],
    ['cmyk.jpg', colours, 5],
    ['ycck.jpg', colours, 8],
    ['jpeg.tif', colours, 5],
  ] as const)('reads %s', async (name, expected, loss) => {
    expect(largestDifference(await pixelsOf(libraryFile(name)), expected.pixels)).toBeLessThanOrEqual(loss);
  });
});

describe('JPEG', () => {
  it('follows EXIF rotation, and prefers JFIF’s resolution to EXIF’s 72', async () => {
    const { image, ppi } = await read(
      withExifSegment(libraryFile('grey.jpg'), tiff({ 274: 6, 282: 72, 283: 72 }, [], 'MM')),
    );
    expect(
      largestDifference(image.pixels, draw(18, 21, (x, y) => 7 * y + 6 * (17 - x)).pixels),
    ).toBeLessThanOrEqual(3);
    expect(ppi).toEqual({ x: 500, y: 500 });
  });

  it('takes the resolution from EXIF when JFIF has none, and survives mangled EXIF', async () => {
    const withExif = (exif: Buffer) => read(withExifSegment(libraryFile('progressive.jpg'), exif));
    expect((await withExif(tiff({ 282: 1000, 283: 1000 }))).ppi).toEqual({ x: 1000, y: 1000 });
    expect((await withExif(latin1('II*\0\xff\xff'))).image.width).toBe(21);
  });

  it('names lossless JPEG', async () => {
    expect((await refusalOf(bigEndian(2, 0xffd8, 0xffc3, 8, 0x0800, 0x0900, 0x0901))).params).toEqual({
      format: 'JPEG',
      variant: 'SOF3',
    });
  });
});

describe('BMP', () => {
  const table = [0x000000, 0xff0000, 0x646464];

  it.each([
    ['bottom-up', { depth: 8, table, data: [2, 2, 0, 0, 0, 1, 0, 0] }],
    ['top-down', { height: -2, depth: 8, table, data: [0, 1, 0, 0, 2, 2, 0, 0] }],
    ['4-bit', { depth: 4, table, data: [0x22, 0, 0, 0, 0x01, 0, 0, 0] }],
    ['8-bit with no palette', { depth: 8, data: [100, 100, 0, 0, 0, 76, 0, 0] }],
    ['24-bit', { depth: 24, data: [100, 100, 100, 100, 100, 100, 0, 0, 0, 0, 0, 0, 0, 255, 0, 0] }],
    [
      '32-bit with an unused byte',
      { depth: 32, data: [...littleEndian(4, 0x646464, 0x646464, 0, 0xff0000)] },
    ],
    ['RLE8 with a skip', { depth: 8, compression: 1, table, data: [2, 2, 0, 0, 0, 2, 1, 0, 1, 1, 0, 1] }],
    [
      'RLE4 with a literal run',
      { depth: 4, compression: 2, table, data: [0, 3, 0x22, 0, 0, 0, 2, 0x01, 0, 1] },
    ],
  ])('reads %s', async (_, recipe) => {
    expect(await pixelsOf(bmp({ width: 2, height: 2, ...recipe }))).toEqual([0, 76, 100, 100]);
  });

  it.each([
    [
      '565 masks',
      { depth: 16, compression: 3, table: [0xf800, 0x7e0, 0x1f], data: [0xe0, 0x07, 0xff, 0xff] },
      [150, 255],
    ],
    ['alpha', { data: [0, 0, 0, 0, 0, 0, 0, 51] }, [255, 204]],
    ['alpha that was never filled in', { data: [0, 0, 0, 0, 9, 9, 9, 0] }, [0, 9]],
  ])('reads %s', async (_, recipe, expected) => {
    const withAlpha = { depth: 32, compression: 6, table: [0xff0000, 0xff00, 0xff, 0xff000000] };
    expect(await pixelsOf(bmp({ width: 2, height: 1, ...withAlpha, ...recipe }))).toEqual(expected);
  });

  it('reads the resolution', async () => {
    expect(
      (await read(bmp({ width: 1, height: 1, depth: 8, perMetre: 19685, data: [0] }))).ppi?.x,
    ).toBeCloseTo(500);
  });
});

describe('PGM', () => {
  it.each([
    ['text with comments', 'P2 # by hand\n3 # wide\n1\r\n1000\n0 502 # grey\n1000', [0, 128, 255]],
    ['pixels that look like white space', 'P5 3 1 255\n\n #', [10, 32, 35]],
    ['a header from Windows', 'P5\r\n3 1\r\n255\r\n\x01\x02\x03', [1, 2, 3]],
    ['two bytes a pixel', 'P5 2 1 4095\n\x08\x08\x0f\xff', [128, 255]],
    ['PPM', 'P6 1 1 255\n\xff\0\0', [76]],
    ['PBM', 'P4 3 1\n\x40', [255, 0, 255]],
    ['PBM as text', 'P1 3 1\n010', [255, 0, 255]],
  ])('reads %s', async (_, text, expected) => {
    expect(await pixelsOf(latin1(text))).toEqual(expected);
  });

  it('reads back what it writes', async () => {
    expect(await read(writePgm(gradient))).toEqual({ image: gradient, format: 'pgm' });
  });
});

describe('WSQ', () => {
  it('is read with the resolution in its comment', async () => {
    const file = valueOf(await encodeWsq(whorl(200, 160, 9), { bitrate: 2 }));
    expect(await read(file)).toMatchObject({
      format: 'wsq',
      ppi: { x: 500, y: 500 },
      image: { width: 200, height: 160 },
    });
    expect((await refusalOf(file.subarray(0, 900))).code).toBe('wsq.truncated');
  });
});

describe('refusals', () => {
  const wholeFiles = {
    PNG: writePng(gradient),
    JPEG: libraryFile('progressive.jpg'),
    TIFF: libraryFile('lzw.tif'),
    BMP: bmp({ width: 8, height: 8, depth: 8, data: Array.from({ length: 64 }, () => 1) }),
    PGM: writePgm(gradient),
  };

  it.each([
    ['PDF', '%PDF-1.7\n'],
    ['GIF', 'GIF89a\x01\0'],
    ['WebP', 'RIFF\n\0\0\0WEBPVP8 '],
    ['HEIC', '\0\0\0\x18ftypheic'],
    ['JPEG 2000', '\0\0\0\x0cjP  \r\n\x87\n'],
    ['JPEG 2000', '\xff\x4f\xff\x51\0'],
    ['ANSI/NIST', '1.001:180\x1d'],
  ])('names %s', async (format, head) => {
    expect(await refusalOf(latin1(head))).toEqual({ code: 'image.unsupported-format', params: { format } });
  });

  it('tells an empty file, an oversized one and text apart', async () => {
    expect((await refusalOf(new Uint8Array())).code).toBe('image.empty');
    expect((await refusalOf(new Uint8Array(MAX_IMAGE_BYTES + 1))).code).toBe('image.too-large');
    expect((await refusalOf(latin1('BMW service record, 12 March'))).code).toBe('image.not-an-image');
  });

  it.each([
    ['PNG', png({ width: 10_001, height: 10_000, rows: [] })],
    ['TIFF', tiff({ 256: 10_001, 257: 10_000 })],
    ['BMP', bmp({ width: 10_001, height: -10_000, depth: 8, data: [] })],
    ['JPEG', Buffer.concat([bigEndian(2, 0xffd8, 0xffc0, 8), Buffer.of(8), bigEndian(2, 10_000, 10_001, 0)])],
    ['PGM', latin1('P5 10001 10000 255\n')],
  ])('refuses over 100 megapixels from a %s header alone', async (format, file) => {
    expect(await refusalOf(file)).toEqual({
      code: 'image.too-many-pixels',
      params: { format, width: 10_001, height: 10_000, limit: 100 },
    });
  });

  it('refuses a ribbon of pixels', async () => {
    expect((await refusalOf(latin1('P5 90000000 1 255\n'))).code).toBe('image.too-long');
  });

  it.each(Object.entries(wholeFiles))('says that a %s is cut off, wherever it ends', async (format, file) => {
    for (let length = 4; length < file.length - 4; length++) {
      expect(await refusalOf(file.subarray(0, length)), `${length} bytes`).toEqual({
        code: 'image.cut-off',
        params: { format },
      });
    }
  });

  it('answers any damage with a whole image or a problem', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...Object.values(wholeFiles)),
        fc.nat(),
        fc.nat(255),
        async (whole, at, byte) => {
          const result = await readImage(Uint8Array.from(whole).with(at % whole.length, byte));
          const isSound = result.ok
            ? result.value.image.pixels.length === result.value.image.width * result.value.image.height
            : result.error.code.startsWith('image.');
          expect(isSound).toBe(true);
        },
      ),
      { numRuns: 400 },
    ));

  it('reads a file that lies inside a larger buffer', async () => {
    const padded = Uint8Array.from([9, 9, 9, ...wholeFiles.PNG, 9]);
    expect((await read(padded.subarray(3, -1))).image).toEqual(gradient);
  });
});
