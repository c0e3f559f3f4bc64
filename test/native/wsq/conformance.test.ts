import { describe, expect, it } from 'vitest';
import { PPI } from '../../../core/imaging/image.ts';
import { corpusBytes, corpusNames, corpusPath, hasCorpus } from '../../support/corpus.ts';
import { readGreyPng } from '../../support/images.ts';
import { valueOf } from '../../support/results.ts';
import { binWidthsOf, indicesOf, withoutComments } from './stream.ts';
import { compare, everyPath, ratioAt } from './support.ts';

function worstBinWidthError(ours: Uint8Array, reference: Uint8Array): number {
  const widths = binWidthsOf(ours);
  return Math.max(
    ...binWidthsOf(reference).map((width, i) => (widths[i] === width ? 0 : Math.abs(widths[i]! / width - 1))),
  );
}

describe.skipIf(!hasCorpus)('the FBI’s tolerances, on every path', () => {
  it.each(corpusNames('wsq/originals'))('encodes %s as NIST does', async (name) => {
    const image = readGreyPng(corpusPath('wsq/originals', name));
    for (const bitrate of [0.75, 2.25]) {
      const reference = corpusBytes(`wsq/rate-${bitrate}`, name.replace('.png', '.wsq'));
      const referenceIndices = indicesOf(reference);
      for (const addon of everyPath) {
        const ours = valueOf(await addon.encodeWsq(image, { bitrate }, PPI));
        const where = `${addon.simd} at ${bitrate}`;
        const sizeRatio = withoutComments(ours).length / withoutComments(reference).length;
        expect(Math.abs(sizeRatio - 1), where).toBeLessThanOrEqual(0.004);
        expect(worstBinWidthError(ours, reference), where).toBeLessThanOrEqual(0.00051);
        const { shareEqual, worst } = compare(indicesOf(ours), referenceIndices);
        expect(shareEqual, where).toBeGreaterThanOrEqual(0.9999);
        expect(worst, where).toBeLessThanOrEqual(1);
      }
    }
  });

  it.each(corpusNames('wsq/decoded'))('decodes to %s as NBIS does', async (name) => {
    const reference = readGreyPng(corpusPath('wsq/decoded', name));
    const bytes = corpusBytes('wsq', ...name.replace('.png', '.wsq').split('--'));
    for (const addon of everyPath) {
      const ours = valueOf(await addon.decodeWsq(bytes));
      expect([ours.width, ours.height]).toEqual([reference.width, reference.height]);
      const { shareEqual, worst } = compare(ours.pixels, reference.pixels);
      expect(shareEqual, addon.simd).toBeGreaterThanOrEqual(0.999);
      expect(worst, addon.simd).toBeLessThanOrEqual(1);
    }
  });
});

describe.skipIf(!hasCorpus)('rate control on real flats', () => {
  it.each(corpusNames('slaps', '.png'))('brings %s to the ratio asked', async (name) => {
    const image = readGreyPng(corpusPath('slaps', name));
    const nominal = await ratioAt(image, { ratio: 15 });
    expect(nominal).toBeGreaterThanOrEqual(13.5);
    expect(nominal).toBeLessThanOrEqual(16.5);
    for (const ratio of [10, 30]) expect((await ratioAt(image, { ratio })) / ratio).toBeCloseTo(1, 1);
  });
});
