import { describe, expect, it } from 'vitest';
import { fitsWithin, type FingerBox } from '../../../core/fingers/box.ts';
import { blankImage, crop, type GreyImage } from '../../../core/imaging/image.ts';
import { nfiq } from '../../../native/nfiq.ts';
import { decodeWsq, encodeWsq } from '../../../native/wsq.ts';
import { writePng } from '../../../services/imaging/formats/write-image.ts';
import { prepareFlat } from '../../../services/imaging/prepare-flat.ts';
import type { FlatOptions } from '../../../services/imaging/steps.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../../support/corpus.ts';
import { synthesiseFlat } from '../../support/flats.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { draw, enlarge, largestDifference, whorl } from './files.ts';

const thumbs = synthesiseFlat({ person: 1, position: 15 });

const prepare = (file: Uint8Array, options: Partial<FlatOptions> = {}) =>
  prepareFlat({ file, position: 15, source: 'livescan', missing: [], ...options });

const codes = ({ notices }: { notices: { code: string }[] }) => notices.map(({ code }) => code);
const ratioOf = ({ image, wsq }: { image: GreyImage; wsq: Uint8Array }) => image.pixels.length / wsq.length;
const edges = (boxes: readonly FingerBox[]) =>
  boxes.flatMap(({ left, right, top, bottom }) => [left, right, top, bottom]);

function onPage({ width, height, pixels }: GreyImage, page: GreyImage, left: number, top: number) {
  for (let y = 0; y < height; y++)
    page.pixels.set(pixels.subarray(y * width, (y + 1) * width), (top + y) * page.width + left);
  return page;
}

describe('preparing a flat', () => {
  it('finds the fingers, compresses to 15:1 and scores what the WSQ decodes to', async () => {
    const flat = valueOf(await prepare(writePng(thumbs.image)));
    const sent = valueOf(await decodeWsq(flat.wsq));
    expect(flat.notices).toEqual([]);
    expect(Math.abs(ratioOf(flat) - 15)).toBeLessThanOrEqual(1.5);
    expect(Buffer.compare(flat.image.pixels, sent.pixels)).toBe(0);
    expect(flat.boxes.map((box) => [box.finger, box.nfiq])).toEqual(
      [6, 1].map((finger, at) => [finger, nfiq(crop(sent, flat.boxes[at]!))]),
    );
  });

  it('takes given boxes in the pixels of a 1000 ppi input', async () => {
    const segments = [{ finger: 1, left: 200, right: 901, top: 400, bottom: 1400 }] as const;
    const flat = valueOf(await prepare(writePng(enlarge(thumbs.image), 1000), { segments }));
    expect([flat.image.width, flat.image.height, ...codes(flat)]).toEqual([1600, 1500, 'image.downsampled']);
    expect(flat.boxes).toMatchObject([{ finger: 1, left: 100, right: 451, top: 200, bottom: 700 }]);
  });

  it('refuses a given box that leaves the image', async () => {
    const segments = [{ finger: 6, left: 0, right: 301, top: 0, bottom: 10 }] as const;
    expect(errorOf(await prepare(writePng(whorl(300, 300, 9)), { segments }))).toEqual({
      code: 'image.box-outside',
      params: { finger: 6, width: 300, height: 300 },
    });
  });

  it('crops a page around the fingers, without scaling them', async () => {
    const segments = thumbs.fingers.map((box) => ({
      ...box,
      left: box.left + 900,
      right: box.right + 900,
      top: box.top + 700,
      bottom: box.bottom + 700,
    }));
    const page = writePng(onPage(thumbs.image, blankImage(2500, 2200), 900, 700));
    const given = valueOf(await prepare(page, { segments }));
    expect([given.image.width, given.image.height, ...codes(given)]).toEqual([1600, 1500, 'image.cropped']);
    expect(
      largestDifference(
        crop(given.image, given.boxes[0]!).pixels,
        crop(thumbs.image, thumbs.fingers[0]!).pixels,
      ),
    ).toBeLessThan(60);
    expect(largestDifference(edges(valueOf(await prepare(page)).boxes), edges(given.boxes))).toBeLessThan(
      128,
    );
  });

  it('refuses fingers too far apart to fit, but not a box whose margin overhangs', async () => {
    const file = writePng(whorl(1800, 200, 9));
    const spanning = (right: number) => ({
      segments: [
        { finger: 6, left: 0, right: 200, top: 0, bottom: 200 },
        { finger: 1, left: right - 200, right, top: 0, bottom: 200 },
      ] as const,
    });
    expect(edges(valueOf(await prepare(file, spanning(1608))).boxes)).toEqual([
      0, 196, 0, 200, 1404, 1600, 0, 200,
    ]);
    expect(errorOf(await prepare(file, spanning(1700)))).toMatchObject({
      code: 'image.fingers-do-not-fit',
      params: { width: 1700 },
    });
  });

  it('pads a sliver to 100 pixels', async () => {
    const flat = valueOf(await prepare(writePng(whorl(200, 60, 9)), { segments: [] }));
    expect([flat.image.width, flat.image.height, ...codes(flat)]).toEqual([200, 100, 'image.padded']);
  });

  it('sends a WSQ that fits as it is, and says when it must compress one again', async () => {
    const fitting = valueOf(await encodeWsq(whorl(400, 400, 9), { bitrate: 2.25 }));
    expect(valueOf(await prepare(fitting, { segments: [] })).wsq).toEqual(fitting);
    const wide = valueOf(await encodeWsq(whorl(1700, 200, 9), { bitrate: 2.25 }));
    expect(codes(valueOf(await prepare(wide, { segments: [] })))).toEqual([
      'image.cropped',
      'image.recompressed',
    ]);
  });

  it('returns an image with no finger in it, cropped around its ink, but refuses a blank one', async () => {
    const lines = draw(300, 300, (_, y) => (y % 100 < 3 ? 0 : 255));
    const flat = valueOf(await prepare(writePng(onPage(lines, blankImage(2400, 400), 2050, 50))));
    expect(flat.boxes).toEqual([]);
    expect(flat.image.pixels.some((grey) => grey < 64)).toBe(true);
    for (const grey of [0, 255])
      expect(errorOf(await prepare(writePng(blankImage(800, 800, grey)))).code).toBe('image.blank');
  });

  it.each([
    ['enlarged and still marked 500', writePng(whorl(600, 600, 18))],
    ['marked 1000 per centimetre', writePng(whorl(900, 900, 9), 2540)],
  ])('doubts an image that was %s', async (_, file) => {
    expect(codes(valueOf(await prepare(file, { segments: [] })))).toContain('image.resolution-doubtful');
  });
});

describe.skipIf(!hasCorpus)('real flats', () => {
  it.each(corpusNames('slaps', '.png'))('%s can be sent', async (name) => {
    const position = name.includes('thumbs') ? 15 : name.includes('right') ? 13 : 14;
    const source = name.startsWith('card') ? 'card' : 'livescan';
    const flat = valueOf(await prepare(corpusBytes('slaps', name), { position, source }));
    expect(
      fitsWithin(
        { left: 0, right: flat.image.width, top: 0, bottom: flat.image.height },
        { width: 1600, height: 1500 },
      ),
    ).toBe(true);
    expect(flat.boxes.filter((box) => fitsWithin(box, flat.image)).length).toBe(
      Math.max(2, flat.boxes.length),
    );
    expect(codes(flat)).not.toContain('image.resolution-doubtful');
    expect(ratioOf(flat)).toBeGreaterThanOrEqual(13.5);
  });
});
