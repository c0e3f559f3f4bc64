import { describe, expect, it } from 'vitest';
import { blankImage, crop, type GreyImage } from '../../../core/imaging/image.ts';
import { downsample } from '../../../core/imaging/resample.ts';
import { resolutionOfRidges } from '../../../core/imaging/resolution/resolution.ts';
import { ridgeSpacing } from '../../../core/imaging/resolution/ridge-spacing.ts';
import { writePgm, writePng } from '../../../services/imaging/formats/write-image.ts';
import {
  fromInputPixels,
  readAt500Ppi,
  to500Ppi,
  toInputPixels,
} from '../../../services/imaging/standardise.ts';
import { corpusNames, corpusPath, hasCorpus } from '../../support/corpus.ts';
import { readGreyPng } from '../../support/images.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { draw, enlarge, largestDifference, whorl } from './files.ts';

const print = whorl(300, 300, 9);
const doubled = whorl(600, 600, 18);

describe('downsampling', () => {
  const wave = (spacing: number, x: number) => 128 + 100 * Math.cos((2 * Math.PI * (x + 0.5)) / spacing);
  const middle = (image: GreyImage) => crop(image, { left: 5, right: 95, top: 5, bottom: 95 }).pixels;

  it.each([1.2, 2, 2.4])('by %f keeps ridges in place and at full contrast', (scale) => {
    const reduced = downsample(
      draw(100 * scale, 100 * scale, (x) => wave(9 * scale, x)),
      { width: 100, height: 100 },
    );
    expect(largestDifference(middle(reduced), middle(draw(100, 100, (x) => wave(9, x))))).toBeLessThanOrEqual(
      2,
    );
  });

  it('turns detail that is too fine into grey, not into false ridges', () => {
    const reduced = downsample(
      draw(200, 200, (_, y) => wave(2.4, y)),
      { width: 100, height: 100 },
    );
    expect(largestDifference(middle(reduced), middle(blankImage(100, 100, 128)))).toBeLessThanOrEqual(3);
  });

  it('keeps white white, up to the edges', () => {
    expect(downsample(blankImage(37, 23), { width: 15, height: 11 })).toEqual(blankImage(15, 11));
  });
});

describe('a stated resolution', () => {
  it.each([496, 500, 504])('of %i leaves the pixels alone', async (ppi) => {
    const { image, notices } = valueOf(await readAt500Ppi(writePng(print, ppi)));
    expect(Buffer.compare(image.pixels, print.pixels)).toBe(0);
    expect(notices).toEqual([]);
  });

  it.each([
    [600, 500],
    [996, 300],
    [1000, 300],
    [1200, 250],
  ])('of %i is reduced to 500', async (ppi, side) => {
    const { image, notices } = valueOf(await readAt500Ppi(writePng(doubled, ppi)));
    expect([image.width, image.height, notices[0]?.code]).toEqual([side, side, 'image.downsampled']);
  });

  it.each([150, 300, 494])('of %i is refused', async (ppi) => {
    expect(errorOf(await readAt500Ppi(writePng(print, ppi)))).toEqual({
      code: 'image.resolution-too-low',
      params: { ppi },
    });
  });

  it('may differ by axis, and boxes map both ways', () => {
    const standard = valueOf(to500Ppi(doubled, { x: 1000, y: 500 }));
    const box = { finger: 2, left: 10, right: 300, top: 20, bottom: 600 };
    expect(toInputPixels(box, standard.scale)).toEqual({ ...box, left: 20, right: 600 });
    expect(fromInputPixels({ ...box, left: 20, right: 600 }, standard)).toEqual(box);
    expect(errorOf(to500Ppi(doubled, { x: 1000, y: 300 })).params).toEqual({ ppi: 300 });
  });
});

describe('an unstated resolution', () => {
  it.each([4, 7, 11, 18, 36])('starts from the ridges’ spacing, here %i px', (spacing) => {
    expect(Math.abs(ridgeSpacing(whorl(600, 600, spacing))! / spacing - 1)).toBeLessThan(0.12);
  });

  it.each([
    ['none', writePgm(print), 500],
    ['72', writePng(print, 72), 500],
    ['96', writePng(doubled, 96), 1000],
    ['none, on a very fine scan', writePgm(whorl(1200, 1200, 36)), 2000],
  ])('is inferred and reported: %s', async (_, file, ppi) => {
    const { image, notices } = valueOf(await readAt500Ppi(file));
    expect(image.width).toBe(300);
    expect(notices[0]).toEqual({ code: 'image.resolution-inferred', params: { ppi } });
  });

  it('is refused when the ridges are too close', () => {
    expect(errorOf(to500Ppi(whorl(300, 300, 4.5), undefined)).code).toBe('image.ridges-too-close');
  });

  it.each([
    blankImage(300, 300),
    blankImage(1, 1),
    draw(300, 300, (x, y) => (Math.sin(x * 12.9898 + y * 78.233) * 43758.5) % 256),
  ])('is taken as 500 without ridges (%#)', (image) => {
    expect(valueOf(to500Ppi(image, undefined)).notices).toEqual([{ code: 'image.resolution-assumed' }]);
  });
});

describe.skipIf(!hasCorpus)('real prints', () => {
  it.each(['slaps', 'nfiq/images'])('in %s read as 500 ppi, and as 1000 once enlarged', (folder) => {
    const names = corpusNames(folder, '.png');
    const wrong = names.flatMap((name) => {
      const image = readGreyPng(corpusPath(folder, name));
      const found = [resolutionOfRidges(image) ?? 500, resolutionOfRidges(enlarge(image))];
      // Bare paper has no ridges to go by.
      const isPaper = name.startsWith('cmp00018');
      return found[0] === 500 && (isPaper || found[1] === 1000) ? [] : [{ name, found }];
    });
    expect(names.length).toBeGreaterThan(10);
    expect(wrong).toEqual([]);
  });
});
