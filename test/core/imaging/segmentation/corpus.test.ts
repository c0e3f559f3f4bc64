import { describe, expect, it } from 'vitest';
import { segmentFlat } from '../../../../core/imaging/segmentation/segment.ts';
import { hasCorpus } from '../../../support/corpus.ts';
import { corpusSlaps, missedLabels, notFound, type Slap } from './slaps.ts';
import { Tally } from './tally.ts';
import { onSheet, rotatedBy, VARIATION_NAMES, vary, without } from './variations.ts';

const missed = (slap: Slap) => missedLabels(slap, segmentFlat(slap.image, slap).fingers);

describe.skipIf(!hasCorpus)('segmenting real flats', () => {
  const slaps = corpusSlaps();
  const named = (name: string) => slaps.find((slap) => slap.name === `${name}.png`)!;

  it.each(slaps)('boxes every finger of $name', (slap) => {
    const { fingers, warnings } = segmentFlat(slap.image, slap);
    expect(fingers.map(({ finger }) => finger)).toEqual(slap.fingers.map(({ finger }) => finger));
    expect(missedLabels(slap, fingers)).toEqual([]);
    // A stamp runs across this card's little finger and hides its sides.
    expect(warnings).toEqual(slap.name === 'card-b-right.png' ? [{ code: 'segment.unsure' }] : []);
  });

  it('finds two thumbs in a large, mostly blank image', () => {
    expect(missed(onSheet(named('livescan-b-thumbs'), 4000, 5000, 2203, 3101))).toEqual([]);
  });

  it.each(slaps.filter(({ missing }) => missing.length === 0))('names a finger wiped from $name', (whole) => {
    for (const { finger } of whole.fingers) {
      const { fingers, warnings } = segmentFlat(without(whole, [finger]).image, whole);
      expect(warnings).toContainEqual(notFound(finger));
      expect(fingers).toHaveLength(whole.fingers.length - 1);
    }
  });

  it('does not take the writing on a card for the missing ring finger', () => {
    const slap = named('card-a-left-no-ring');
    const { fingers, warnings } = segmentFlat(slap.image, { ...slap, missing: [] });
    expect(missedLabels(slap, fingers)).toEqual([]);
    expect(warnings).toEqual([notFound(9)]);
  });

  it.each([
    { source: 'livescan', least: 0.99, seeds: [11, 12] },
    { source: 'card', least: 0.9, seeds: [11] },
  ])('keeps $least of $source boxes within tolerance over variations', { timeout: 180_000 }, (goal) => {
    const tally = new Tally();
    for (const slap of slaps.filter(({ source }) => source === goal.source)) {
      for (const variation of VARIATION_NAMES) {
        for (const seed of goal.seeds) {
          const varied = vary(slap, variation, seed);
          tally.add(varied, missed(varied).length);
        }
      }
    }
    expect(tally.accuracy).toBeGreaterThanOrEqual(goal.least);
  });

  it.each(slaps.filter(({ source }) => source === 'livescan'))('boxes $name at 30° either way', (slap) => {
    expect([-30, 30].flatMap((degrees) => missed(rotatedBy(slap, degrees)))).toEqual([]);
  });

  it('does not read two wide thumbs that touch as one on its side', () => {
    expect(missed(rotatedBy(vary(named('livescan-a-thumbs'), 'touching', 22), -18))).toEqual([]);
  });

  it.each(slaps.filter(({ position }) => position === 15))('does not cut $name into four fingers', (slap) => {
    for (const { image } of [slap, ...VARIATION_NAMES.map((variation) => vary(slap, variation, 13))])
      expect(segmentFlat(image, { ...slap, position: 13 }).fingers.length).toBeLessThan(4);
    for (const position of [13, 14] as const)
      expect(segmentFlat(slap.image, { ...slap, position }).fingers).toHaveLength(2);
  });

  it('is unsure of a box that takes in the writing above a finger', () => {
    const slap = vary(named('card-d-left'), 'dark', 21);
    expect(segmentFlat(slap.image, slap).warnings).toEqual([{ code: 'segment.unsure' }]);
  });
});
