import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { bigEndian, draw, littleEndian, packBits, pixelsOf, read, refusalOf, tiff } from './files.ts';

const size = (width: number, height: number) => ({ 256: width, 257: height, 258: 8, 262: 1 });

/** The encoder of TIFF 6.0, section 13. */
function lzw(bytes: Uint8Array) {
  const table = new Map<string, number>();
  const codes: [code: number, bits: number][] = [];
  const emit = (code: number) => codes.push([code, (258 + table.size).toString(2).length]);
  const codeOf = (run: string) => table.get(run) ?? run.charCodeAt(0);
  let run = '';
  emit(256);
  for (const letter of Buffer.from(bytes).toString('latin1')) {
    if (run !== '' && !table.has(run + letter)) {
      emit(codeOf(run));
      table.set(run + letter, 258 + table.size);
      run = '';
    }
    run += letter;
    if (258 + table.size === 4094) {
      emit(256);
      table.clear();
    }
  }
  emit(codeOf(run));
  return packBits(
    codes.map(([code]) => code),
    (index) => codes[index]![1],
  );
}

describe('TIFF', () => {
  it.each([
    ['white-is-zero', { 262: 0 }, [0, 55, 255], [255, 200, 0]],
    ['4-bit', { 258: 4 }, [0x0f, 0x80], [0, 255, 136]],
    ['packed 12-bit', { 258: 12 }, [...packBits([0, 2056, 4095], 12)], [0, 128, 255]],
    ['16-bit', { 258: 16 }, [...littleEndian(2, 0x00ff, 0x8000, 0xff00)], [1, 128, 254]],
    ['colour', { 262: 2, 277: 3 }, [255, 0, 0, 0, 255, 0, 0, 0, 255], [76, 150, 29]],
    ['CMYK', { 262: 5, 277: 4 }, [0, 0, 0, 0, 0, 255, 255, 0, 0, 0, 0, 255], [255, 76, 0]],
    ['straight alpha', { 277: 2, 338: 2 }, [0, 0, 50, 51, 9, 255], [255, 214, 9]],
    ['premultiplied alpha', { 277: 2, 338: 1 }, [0, 0, 10, 51, 9, 255], [255, 214, 9]],
    ['a palette', { 258: 1, 262: 3, 320: [0xffff, 0, 0, 0xffff, 0, 0] }, [0b01000000], [76, 150, 76]],
    ['PackBits', { 259: 32773 }, [0x80, 0xff, 7, 0, 9], [7, 7, 9]],
    ['Deflate with a predictor', { 259: 8, 317: 2 }, [...deflateSync(Buffer.of(10, 5, 255))], [10, 15, 14]],
  ])('reads %s', async (_, tags, data, expected) => {
    expect(await pixelsOf(tiff({ ...size(3, 1), ...tags }, [Buffer.from(data)]))).toEqual(expected);
  });

  it('predicts big-endian 16-bit samples whole, not byte by byte', async () => {
    const strip = deflateSync(bigEndian(2, 0x40ff, 0x3f81, 0x7f7f));
    expect(await pixelsOf(tiff({ ...size(3, 1), 258: 16, 259: 8, 317: 2 }, [strip], 'MM'))).toEqual([
      65, 128, 255,
    ]);
  });

  it('reads LZW through every code width and several clears', async () => {
    const image = draw(200, 150, (x, y) => (y < 5 ? 9 : (x * x * y + x * y * y * y) % 251));
    expect((await read(tiff({ ...size(200, 150), 259: 5 }, [lzw(image.pixels)]))).image).toEqual(image);
  });

  it('puts strips, overhanging tiles and separate planes in their places', async () => {
    const blocks = (...lists: number[][]) => lists.map((list) => Buffer.from(list));
    const nine = [1, 2, 3, 4, 5, 6, 7, 8, 9];
    expect(await pixelsOf(tiff({ ...size(3, 3), 278: 2 }, blocks([1, 2, 3, 4, 5, 6], [7, 8, 9])))).toEqual(
      nine,
    );
    const tiles = blocks([1, 2, 4, 5], [3, 0, 6, 0], [7, 8, 0, 0], [9, 0, 0, 0]);
    expect(await pixelsOf(tiff({ ...size(3, 3), 322: 2, 323: 2 }, tiles))).toEqual(nine);
    const planes = blocks([255, 0], [0, 255], [0, 0]);
    expect(await pixelsOf(tiff({ ...size(2, 1), 262: 2, 277: 3, 284: 2 }, planes))).toEqual([76, 150]);
  });

  it.each([
    [1, 3, [1, 2, 3, 4, 5, 6]],
    [2, 3, [3, 2, 1, 6, 5, 4]],
    [3, 3, [6, 5, 4, 3, 2, 1]],
    [4, 3, [4, 5, 6, 1, 2, 3]],
    [5, 2, [1, 4, 2, 5, 3, 6]],
    [6, 2, [4, 1, 5, 2, 6, 3]],
    [7, 2, [6, 3, 5, 2, 4, 1]],
    [8, 2, [3, 6, 2, 5, 1, 4]],
  ])('turns orientation %i upright', async (orientation, width, pixels) => {
    const { image } = await read(tiff({ ...size(3, 2), 274: orientation }, [Buffer.of(1, 2, 3, 4, 5, 6)]));
    expect(image).toEqual({ width, height: 6 / width, pixels: Uint8Array.from(pixels) });
  });

  it.each([
    [{}, { x: 200, y: 400 }],
    [{ 296: 3 }, { x: 508, y: 1016 }],
    [{ 296: 1 }, undefined],
    [{ 274: 6 }, { x: 400, y: 200 }],
  ])('reads the resolution under %o', async (tags, ppi) => {
    expect((await read(tiff({ ...size(1, 1), 282: 200, 283: 400, ...tags }, [Buffer.of(0)]))).ppi).toEqual(
      ppi,
    );
  });

  it.each([
    [{ 259: 50000 }, { code: 'image.unsupported-variant', params: { variant: 'Zstandard' } }],
    [{ 258: 32, 339: 3 }, { code: 'image.unsupported-samples' }],
    [{ 257: 9 }, { code: 'image.damaged' }],
    [{ 262: 2 }, { code: 'image.damaged' }],
  ])('refuses %o', async (tags, refusal) => {
    expect(await refusalOf(tiff({ ...size(1, 1), ...tags }, [Buffer.alloc(4)]))).toMatchObject(refusal);
  });
});
