import { describe, expect, it } from 'vitest';
import { faultIn } from '../../../../core/imaging/capture/coaching.ts';
import { judgeFrame } from '../../../../core/imaging/capture/judge.ts';
import { advance, awaitHand } from '../../../../core/imaging/capture/steadiness.ts';
import { actOut } from '../../../../core/imaging/synthetic/acts.ts';
import type { FlatRecipe } from '../../../../core/imaging/synthetic/flat.ts';
import { createTranslator } from '../../../../locales/index.ts';
import { synthesiseFlat } from '../../../support/flats.ts';

const wanted = { position: 13, missing: [], auto: true } as const;
const hand: FlatRecipe = { person: 3, position: 13, reduction: 2 };
const see = (recipe: FlatRecipe) => judgeFrame({ image: synthesiseFlat(recipe).image, ppi: 250 }, wanted);
const shifted = (x: number, y = 0) => see({ ...hand, offset: { x, y } });

describe('coaching', () => {
  it.each([
    ['good', undefined],
    ['dry', 'coaching.press-harder'],
    ['wet', 'coaching.press-lighter'],
    ['smudged', 'coaching.unclear'],
    ['worn', 'coaching.unclear'],
    ['rotated', 'coaching.straighten'],
    ['off-edge', 'coaching.move-down'],
    ['finger-short', 'coaching.too-few'],
  ] as const)('answers a %s hand with %s', (act, code) => {
    expect(faultIn(see(actOut(act, hand)), wanted)?.code).toBe(code);
  });

  it.each([
    [-340, 0, 'coaching.move-right'],
    [340, 0, 'coaching.move-left'],
    [0, 560, 'coaching.move-up'],
  ])('steers a hand that is off by %i, %i', (x, y, code) => {
    expect(faultIn(shifted(x, y), wanted)?.code).toBe(code);
  });

  it('keeps its advice when it offers a manual capture', () => {
    const short = see(actOut('finger-short', hand));
    const { coaching } = advance(advance(awaitHand(wanted, false), short, 0, wanted), short, 5000, wanted);
    expect(createTranslator('en').t(coaching.code, { ...coaching.params })).toBe(
      '3 of 4 fingers seen. If the image gets no better, you can capture it manually.',
    );
  });
});

describe('steadiness', () => {
  const readinessAfter = (offsets: number[]) =>
    offsets.reduce(
      (progress, x, i) => advance(progress, shifted(x), i * 200, wanted),
      awaitHand(wanted, false),
    ).readiness;

  it('forgives a tremor', () => expect(readinessAfter([0, 2, -2])).toBe(1));
  it('is not fooled by a slow slide', () => expect(readinessAfter([0, 12, 24])).toBeLessThan(1));
});
