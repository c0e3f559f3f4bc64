import { decode, encode } from 'fast-png';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writePng } from '../../../services/imaging/formats/write-image.ts';
import { bigEndian, draw, pixelsOf, png, read, refusalOf, tiff } from './files.ts';

const images = fc
  .tuple(
    fc.integer({ min: 1, max: 19 }),
    fc.integer({ min: 1, max: 19 }),
    fc.uint8Array({ minLength: 361, maxLength: 361 }),
  )
  .map(([width, height, noise]) => ({ width, height, pixels: noise.slice(0, width * height) }));

describe('PNG', () => {
  it('reads what another encoder writes, interlaced or not', () =>
    fc.assert(
      fc.asyncProperty(images, fc.constantFrom('null', 'Adam7'), async (image, interlace) => {
        const file = encode({ ...image, data: image.pixels, channels: 1 }, { interlace });
        expect((await read(file)).image).toEqual(image);
      }),
    ));

  it('writes what another decoder reads, at 500 ppi', () =>
    fc.assert(
      fc.property(images, (image) => {
        const { data, width, resolution } = decode(writePng(image), { checkCrc: true });
        expect([width, ...data]).toEqual([image.width, ...image.pixels]);
        expect(resolution).toEqual({ x: 19685, y: 19685, unit: 1 });
      }),
    ));

  it.each([
    ['1-bit', { depth: 1, rows: [[0, 0, 1, 0]] }, [0, 255, 0]],
    ['2-bit', { depth: 2, rows: [[0, 0, 1, 3]] }, [0, 85, 255]],
    ['4-bit', { depth: 4, rows: [[0, 1, 8, 15]] }, [17, 136, 255]],
    ['16-bit', { depth: 16, rows: [[0, 0, 0x8080, 0xffff]] }, [0, 128, 255]],
    ['12 bits kept in 16', { depth: 16, rows: [[0, 0, 2056, 4095]] }, [0, 128, 255]],
    ['colour', { colourType: 2, rows: [[0, 255, 0, 0, 0, 255, 0, 0, 0, 255]] }, [76, 150, 29]],
    ['grey with alpha', { colourType: 4, rows: [[0, 0, 0, 0, 51, 9, 255]] }, [255, 204, 9]],
    [
      'colour with alpha',
      { colourType: 6, rows: [[0, 0, 0, 0, 0, 0, 0, 0, 51, 9, 9, 9, 255]] },
      [255, 204, 9],
    ],
    ['a transparent grey', { rows: [[0, 7, 8, 7]], chunks: { tRNS: bigEndian(2, 7) } }, [255, 8, 255]],
    [
      'a palette with transparency',
      {
        colourType: 3,
        depth: 2,
        rows: [[0, 2, 1, 0]],
        chunks: { PLTE: Buffer.of(0, 0, 0, 255, 0, 0, 9, 9, 9), tRNS: Buffer.of(0) },
      },
      [9, 76, 255],
    ],
  ])('reads %s', async (_, recipe, expected) => {
    expect(await pixelsOf(png({ width: 3, ...recipe }))).toEqual(expected);
  });

  it.each([
    ['sub', [1, 1, 2, 255], [1, 3, 2]],
    ['up', [2, 1, 2, 255], [11, 52, 19]],
    ['average', [3, 1, 2, 255], [6, 30, 24]],
    ['Paeth', [4, 1, 2, 255], [11, 52, 19]],
  ])('undoes the %s filter', async (_, row, expected) => {
    expect((await pixelsOf(png({ width: 3, rows: [[0, 10, 50, 20], row] }))).slice(3)).toEqual(expected);
  });

  it('takes resolution from pHYs, unless it is only a shape, and orientation from eXIf', async () => {
    const withChunks = (chunks: Record<string, Buffer>) => read(png({ width: 2, rows: [[0, 1, 2]], chunks }));
    const pHYs = (unit: number) => Buffer.concat([bigEndian(4, 39370, 19685), Buffer.of(unit)]);
    expect((await withChunks({ pHYs: pHYs(1) })).ppi).toEqual({
      x: expect.closeTo(1000),
      y: expect.closeTo(500),
    });
    expect((await withChunks({ pHYs: pHYs(0) })).ppi).toBeUndefined();
    expect((await withChunks({ eXIf: tiff({ 274: 3 }) })).image.pixels).toEqual(Uint8Array.of(2, 1));
  });

  it('refuses a file with a flipped bit, or with too few rows', async () => {
    const file = Buffer.from(writePng(draw(20, 20, (x, y) => x * y)));
    file[file.length - 40]! ^= 1;
    expect((await refusalOf(file)).code).toBe('image.damaged');
    expect((await refusalOf(png({ width: 1, height: 2, rows: [[0, 1]] }))).code).toBe('image.damaged');
  });
});
