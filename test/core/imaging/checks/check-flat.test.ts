import { describe, expect, it } from 'vitest';
import type { Box } from '../../../../core/fingers/box.ts';
import type { FlatPosition } from '../../../../core/fingers/positions.ts';
import { checkFlat } from '../../../../core/imaging/checks/check-flat.ts';
import { blankImage, crop } from '../../../../core/imaging/image.ts';
import type { FlatRecipe } from '../../../../core/imaging/synthetic/flat.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import { paint } from '../segmentation/lanes.ts';
import { notFound, type Slap } from '../segmentation/slaps.ts';
import { flatsOf } from '../segmentation/synthetic.ts';
import { asOtherHand, cutOff, doubtsOf, halfTurned, UPSIDE_DOWN, WRONG_HAND } from './flats.ts';

const undeclared = flatsOf(1);

const flat = (position: FlatPosition, recipe: Partial<FlatRecipe> = {}): Slap => ({
  ...undeclared(position, recipe),
  missing: recipe.missing ?? [],
});

function trimmed(slap: Slap, edges: Partial<Box>): Slap {
  const { width: right, height: bottom } = slap.image;
  return { ...slap, image: crop(slap.image, { left: 0, top: 0, right, bottom, ...edges }) };
}

describe('the hand', () => {
  it.each([
    [13, {}],
    [14, {}],
    [13, { rotation: 25 }],
    [14, { rotation: 25 }],
    [13, { missing: [2] }],
    [13, { missing: [3], rotation: -15 }],
    [14, { missing: [9] }],
  ] as const)('is told at position %i with %j', (position, recipe) => {
    const slap = flat(position, recipe);
    expect(doubtsOf(slap)).toEqual([]);
    expect(doubtsOf(asOtherHand(slap))).toEqual([WRONG_HAND]);
  });

  it('is the one doubt when the other hand has a finger more', () => {
    const { doubts, warnings } = checkFlat(flat(14).image, { ...flat(13), missing: [4] });
    expect([...doubts, ...warnings]).toEqual([WRONG_HAND]);
  });

  it('is not guessed from one finger, or from none', () => {
    expect(doubtsOf(asOtherHand(flat(13, { missing: [2, 3, 4] })))).toEqual([]);
    expect(doubtsOf({ ...flat(13), image: blankImage(800, 800) })).toEqual([]);
  });

  it('is doubted when two thumbs with loops change places', () => {
    const slap = { ...flat(15), ...synthesiseFlat({ person: 2, position: 15, rotation: 0 }) };
    const { width, pixels } = slap.image;
    const image = paint(slap.image, (x, y) => pixels[y * width + ((x + width / 2) % width)]!);
    expect(doubtsOf(slap)).toEqual([]);
    expect(doubtsOf({ ...slap, image })).toEqual([{ code: 'check.swapped-thumbs' }]);
  });
});

it.each([13, 14, 15] as const)('has one doubt about flat %i upside down', (position) => {
  expect(doubtsOf(halfTurned(flat(position)))).toEqual([UPSIDE_DOWN]);
});

it('counts four fingers given for the thumbs as too many', () => {
  expect(doubtsOf({ ...flat(13), position: 15 })).toEqual([{ code: 'check.extra-finger' }]);
});

describe('a fingertip at the edge', () => {
  const slap = flat(13, { rotation: 0 });

  it.each([
    { finger: 3, edge: 'top', opposite: 'bottom', loss: 0.4 },
    { finger: 2, edge: 'left', opposite: 'right', loss: 0.4 },
    { finger: 5, edge: 'right', opposite: 'left', loss: 0.3 },
    { finger: 5, edge: 'bottom', opposite: 'top', loss: 0.4 },
  ] as const)('may touch the $edge, but not lose its core there', ({ finger, edge, opposite, loss }) => {
    const box = slap.fingers.find((each) => each.finger === finger)!;
    const losing = (share: number) =>
      trimmed(slap, { [edge]: Math.round(box[edge] + share * (box[opposite] - box[edge])) });
    expect(doubtsOf(losing(0.1))).toEqual([]);
    expect(doubtsOf(losing(loss))).toEqual([cutOff(finger)]);
  });

  it('is only reported as not found when a sliver is left', () => {
    const { left, right } = slap.fingers[3]!;
    const { image } = trimmed(slap, { right: Math.round((left + right) / 2) });
    expect(checkFlat(image, slap)).toMatchObject({ doubts: [], warnings: [notFound(5)] });
  });
});
