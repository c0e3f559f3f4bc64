import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankImage } from '../../../../core/imaging/image.ts';
import { scoreFeatures } from '../../../../core/imaging/nfiq/nfiq.ts';
import { nfiq } from '../../../../native/nfiq.ts';
import { print, ridges, speckle } from './patterns.ts';

describe('nfiq', () => {
  it('gives a clear drawn print 2, as NBIS does', () => {
    expect(nfiq(print())).toBe(2);
  });

  it('marks down a print lost in noise', () => {
    const { width, height, pixels } = print(12);
    expect(nfiq(speckle(width, height, (x, y) => pixels[y * width + x]!, 255))).toBeGreaterThanOrEqual(4);
  });

  it.each([
    ['white', blankImage(320, 480)],
    ['black', blankImage(320, 480, 0)],
    ['noise', speckle(320, 480, () => 127, 255)],
    ['stripes without minutiae', ridges()],
    ['no pixels', blankImage(0, 0)],
    ['one pixel', blankImage(1, 1)],
    ['one row', speckle(5000, 1, () => 127, 255)],
    ['a narrow strip', ridges({ width: 25, height: 2000 })],
  ])('gives 5 to %s', (_, image) => {
    expect(nfiq(image)).toBe(5);
  });

  it('gives 5 to five minutiae, however good', () => {
    const features = (minutiae: number) => [1500, minutiae, 5, 5, 5, 5, 5, 0.1, 0.1, 0.1, 0.7];
    expect(scoreFeatures(features(5))).toBe(5);
    expect(scoreFeatures(features(6))).toBeLessThan(5);
  });

  it('scores an image of any size', () => {
    const side = fc.integer({ min: 1, max: 90 });
    fc.assert(
      fc.property(side, side, fc.nat(179), fc.nat(600), (width, height, tilt, noise) => {
        const { pixels } = ridges({ width, height, tilt });
        expect([1, 2, 3, 4, 5]).toContain(
          nfiq(speckle(width, height, (x, y) => pixels[y * width + x]!, noise)),
        );
      }),
    );
  });
});
