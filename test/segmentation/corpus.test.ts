import { describe, expect, it } from 'vitest';
import { segmentFlat } from '../../core/imaging/segmentation/segment.ts';
import { hasCorpus } from '../support/corpus.ts';
import { corpusSlaps, missedLabels, notFound, type Slap } from './slaps.ts';
import { onSheet, VARIATION_NAMES, vary, without } from './variations.ts';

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
    let [labels, misses] = [0, 0];
    for (const slap of slaps.filter(({ source }) => source === goal.source)) {
      for (const variation of VARIATION_NAMES) {
        for (const seed of goal.seeds) {
          const varied = vary(slap, variation, seed);
          labels += varied.fingers.length;
          misses += missed(varied).length;
        }
      }
    }
    expect(1 - misses / labels).toBeGreaterThanOrEqual(goal.least);
  });
});
