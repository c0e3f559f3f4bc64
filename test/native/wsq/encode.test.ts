import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankImage, PPI, type GreyImage } from '../../../core/imaging/image.ts';
import { decodeWsq, encodeWsq } from '../../../native/wsq.ts';
import { paint } from '../../support/paint.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { blocksOf, bodyOf, indicesOf, MARKER, segmentsOf } from './stream.ts';
import { compare, encoded, everyPath, ratioAt, whorl } from './support.ts';

const commentOf = (bytes: Uint8Array) => bodyOf(segmentsOf(bytes), MARKER.comment).toString();

const bitrateOf = (bytes: Uint8Array) => Number(/WSQ_BITRATE (.*)/.exec(commentOf(bytes))![1]);

const lossOf = async (image: GreyImage, bytes: Uint8Array) =>
  compare(valueOf(await decodeWsq(bytes)).pixels, image.pixels);

describe.each(everyPath)('a round trip on the $simd path', (addon) => {
  const roundTrip = async (image: GreyImage, bitrate: number) => {
    const back = valueOf(await addon.decodeWsq(valueOf(await addon.encodeWsq(image, { bitrate }, PPI))));
    expect(back).toMatchObject({ width: image.width, height: image.height, ppi: PPI });
    return compare(back.pixels, image.pixels);
  };

  it('loses less at a higher rate', async () => {
    const coarse = await roundTrip(whorl(401, 333), 0.75);
    const fine = await roundTrip(whorl(401, 333), 2.25);
    expect(coarse.rms).toBeLessThan(10);
    expect(fine.rms).toBeLessThan(0.8 * coarse.rms);
  });

  it('keeps a smooth picture of any size, down to one pixel', async () => {
    const side = fc.integer({ min: 1, max: 130 });
    const keeps = fc.asyncProperty(side, side, async (width, height) => {
      const image = paint(width, height, (x, y) => 128 + 60 * Math.sin(x / 3) + 60 * Math.cos(y / 5));
      expect((await roundTrip(image, 8)).worst).toBeLessThanOrEqual(3);
    });
    await fc.assert(keeps, {
      examples: [
        [1, 1],
        [2, 2],
        [1, 65535],
        [65535, 1],
      ],
    });
  });

  it.each([0, 77, 255])('keeps a flat grey of %i exactly', async (grey) => {
    expect((await roundTrip(blankImage(300, 257, grey), 0.75)).worst).toBe(0);
  });

  it('does not overflow when a few subbands get every bit', async () => {
    expect(
      (
        await roundTrip(
          paint(512, 512, (x) => 128 + 127 * Math.cos((Math.PI * x) / 511)),
          8,
        )
      ).rms,
    ).toBeLessThan(1);
  });
});

describe('the encoder', () => {
  it('states the size, resolution and rate in NIST’s comment', async () => {
    expect(commentOf(await encoded(whorl(300, 260), { bitrate: 0.75 }))).toBe(
      'NIST_COM 9\nPIX_WIDTH 300\nPIX_HEIGHT 260\nPIX_DEPTH 8\nPPI 500\nLOSSY 1\nCOLORSPACE GRAY\nCOMPRESSION WSQ\nWSQ_BITRATE 0.750000',
    );
  });

  it('codes a run of more than 65,535 zeros', async () => {
    const image = blankImage(1600, 1500);
    image.pixels.set(whorl(1600, 300).pixels, 1600 * 1200);
    const bytes = await encoded(image);
    expect(blocksOf(bytes)[2]!.findIndex((index) => index !== 0)).toBeGreaterThan(65_535);
    expect((await lossOf(image, bytes)).rms).toBeLessThan(3);
  });

  it.each([
    [{ width: 0, height: 5 }, { ratio: 15 }, 'wsq.bad-size'],
    [{ width: 2.5, height: 4 }, { ratio: 15 }, 'wsq.bad-size'],
    [{ width: NaN, height: 4 }, { ratio: 15 }, 'wsq.bad-size'],
    [{ width: 65_536, height: 1 }, { ratio: 15 }, 'wsq.too-large'],
    [{ width: 10_001, height: 10_000 }, { ratio: 15 }, 'wsq.too-large'],
    [{ width: 11 }, { ratio: 15 }, 'wsq.wrong-pixel-count'],
    [{}, { bitrate: 0 }, 'wsq.bad-bitrate'],
    [{}, { bitrate: 9 }, 'wsq.bad-bitrate'],
    [{}, { bitrate: NaN }, 'wsq.bad-bitrate'],
    [{}, { ratio: -15 }, 'wsq.bad-ratio'],
    [{}, { ratio: Infinity }, 'wsq.bad-ratio'],
  ])('refuses %o at %o', async (size, target, code) => {
    expect(errorOf(await encodeWsq({ ...blankImage(10, 10), ...size }, target)).code).toBe(code);
  });
});

describe('rate control', () => {
  const flat = whorl(800, 750, 280);

  it.each([8, 15, 30, 60])('reaches %i:1', async (ratio) => {
    expect(Math.abs((await ratioAt(flat, { ratio })) / ratio - 1)).toBeLessThan(0.03);
  });

  it('writes the file that its stated rate gives', async () => {
    const bytes = await encoded(flat, { ratio: 15 });
    const again = await encoded(flat, { bitrate: bitrateOf(bytes) });
    expect(compare(indicesOf(bytes), indicesOf(again)).shareEqual).toBeGreaterThan(0.9999);
  });

  it('stays at 0.75 when that is near enough to 15:1', async () => {
    const image = whorl(800, 750, 450);
    expect(await ratioAt(image, { bitrate: 0.75 })).toBeLessThan(14.5);
    expect(bitrateOf(await encoded(image, { ratio: 15 }))).toBe(0.75);
  });

  it.each([
    ['below 0.75', whorl(400, 300), 14],
    ['above 3', whorl(800, 750, 100), 16],
  ])('goes %s only as far as it must', async (_, image, ratio) => {
    expect(Math.abs((await ratioAt(image, { ratio: 15 })) / ratio - 1)).toBeLessThan(0.025);
  });

  it('gives a blank image the little that it needs', async () => {
    const blank = blankImage(1600, 1500);
    const bytes = await encoded(blank, { ratio: 15 });
    expect(bytes.length).toBeLessThan(1000);
    expect((await lossOf(blank, bytes)).worst).toBe(0);
  });
});
