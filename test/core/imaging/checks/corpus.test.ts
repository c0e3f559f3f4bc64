import { describe, expect, it } from 'vitest';
import { findLookalikes, templatesOf } from '../../../../core/imaging/checks/lookalikes.ts';
import { segmentFlat } from '../../../../core/imaging/segmentation/segment.ts';
import { similarity, templateOf } from '../../../../native/template.ts';
import { hasCorpus } from '../../../support/corpus.ts';
import { corpusSlaps } from '../segmentation/slaps.ts';
import { mirrored, rotatedBy } from '../segmentation/variations.ts';
import { asOtherHand, cutOff, doubtsOf, halfTurned, UPSIDE_DOWN, WRONG_HAND } from './flats.ts';

/** The middle finger of these runs off the card at its core. */
const CUT_OFF = ['card-a-left.png', 'card-a-left-no-ring.png', 'card-c-left.png'];

describe.skipIf(!hasCorpus)('checking real flats', () => {
  const slaps = corpusSlaps();
  const hands = slaps.filter(({ position }) => position !== 15);

  it.each(slaps)('has no false doubt about $name', (slap) => {
    expect(doubtsOf(slap)).toEqual(CUT_OFF.includes(slap.name) ? [cutOff(8)] : []);
  });

  it.each(hands)('doubts $name when it is mirrored, or given as the other hand', (slap) => {
    expect(doubtsOf({ ...slap, image: mirrored(slap).image })).toContainEqual(WRONG_HAND);
    expect(doubtsOf(asOtherHand(slap))).toContainEqual(WRONG_HAND);
  });

  it.each(hands.filter(({ source }) => source === 'livescan'))('tells the hand of $name aslant', (slap) => {
    for (const turned of [rotatedBy(slap, -20), rotatedBy(slap, 20)]) {
      expect(doubtsOf(turned)).toEqual([]);
      expect(doubtsOf(asOtherHand(turned))).toEqual([WRONG_HAND]);
    }
  });

  it.each(slaps)('has one doubt about $name upside down', (slap) => {
    expect(doubtsOf(halfTurned(slap))).toEqual([UPSIDE_DOWN]);
  });

  it('finds only the fingers that are really there twice', { timeout: 180_000 }, () => {
    const flats = slaps.map((slap) => ({
      imageId: slap.name,
      position: slap.position,
      fingers: templatesOf(slap.image, segmentFlat(slap.image, slap).fingers, templateOf),
    }));
    const found = flats.flatMap((flat) =>
      findLookalikes(
        flat.fingers,
        flats.filter(({ position }) => position < flat.position),
        similarity,
      ).map((pair) => ({ flat: flat.imageId, ...pair })),
    );
    // That image's "left thumb" is a rolled impression of the right index finger.
    expect(found).toEqual([
      { flat: 'livescan-a-thumbs.png', finger: 6, imageId: 'livescan-a-right.png', other: 2 },
    ]);
  });
});
