import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Box, fitsWithin } from '../../../../core/fingers/box.ts';
import { FINGERS, FINGERS_OF, FLAT_POSITIONS } from '../../../../core/fingers/positions.ts';
import { crop, type GreyImage, WHITE } from '../../../../core/imaging/image.ts';
import { type FlatRecipe, synthesiseFlat } from '../../../../core/imaging/synthetic/flat.ts';
import { growFinger } from '../../../../core/imaging/synthetic/master.ts';

const person = 1;
const masters = FINGERS.map((finger) => growFinger(person, finger));

const flat = (recipe: Partial<FlatRecipe> = {}) =>
  synthesiseFlat({ person, position: 13, ...recipe }, masters);
const preview = (recipe: Partial<FlatRecipe> = {}) => flat({ reduction: 4, ...recipe });
const inkIn = ({ pixels }: GreyImage) => pixels.reduce((sum, grey) => sum + WHITE - grey, 0) / WHITE;
const same = (a: GreyImage, b: GreyImage) => Buffer.compare(a.pixels, b.pixels) === 0;
const numbers = (recipe: Partial<FlatRecipe>) => preview(recipe).fingers.map(({ finger }) => finger);
const edges = ({ left, right, top, bottom }: Box) => [left, right, top, bottom];

describe('a recipe', () => {
  test('gives the same image whether its masters are held or grown afresh', () => {
    expect(same(synthesiseFlat({ person, position: 15 }).image, flat({ position: 15 }).image)).toBe(true);
  });

  test('never borrows another person’s masters', () => {
    const recipe = { person: 2, position: 15, reduction: 4 } as const;
    expect(same(synthesiseFlat(recipe, masters).image, synthesiseFlat(recipe).image)).toBe(true);
  });

  test('lands somewhere else on another attempt', () => {
    expect(preview({ attempt: 1 }).fingers).not.toEqual(preview({ attempt: 2 }).fingers);
  });
});

describe('the hand', () => {
  test.each(FLAT_POSITIONS)('flat %i has whole fingers of adult size, in order', (position) => {
    const { image, fingers } = flat({ position });
    expect(image).toMatchObject({ width: 1600, height: 1500 });
    expect(fingers.toSorted((a, b) => a.left - b.left).map(({ finger }) => finger)).toEqual(
      FINGERS_OF[position],
    );
    for (const box of fingers) {
      expect(Math.abs(box.right - box.left - 290)).toBeLessThan(90);
      expect(Math.abs(box.bottom - box.top - 430)).toBeLessThan(130);
    }
  });

  test('ordinary attempts stay clear of the edges, with the little finger lowest', () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(13, 14), (attempt, position) => {
        const { image, fingers } = preview({ attempt, position });
        const inner = { width: image.width - 1, height: image.height - 1 };
        expect(fingers.filter((box) => box.left > 0 && box.top > 0 && fitsWithin(box, inner))).toHaveLength(
          4,
        );
        expect(fingers.toSorted((a, b) => b.top - a.top)[0]!.finger).toBe(position === 13 ? 5 : 10);
      }),
      { numRuns: 20 },
    );
  });

  test('a box is tight around the pad, and leaves out the joint below', () => {
    const { image, fingers } = flat({ missing: [2, 4, 5], rotation: 0 });
    const box = fingers[0]!;
    const ink = (part: Partial<Box>) => inkIn(crop(image, { ...box, ...part }));
    expect(ink({ left: 0, right: image.width, top: 0 }) / ink({})).toBeLessThan(1.005);
    for (const rim of [
      { right: box.left + 1 },
      { left: box.right - 1 },
      { bottom: box.top + 1 },
      { top: box.bottom - 1 },
    ]) {
      expect(ink(rim)).toBeGreaterThan(0);
    }
    expect(ink({ top: box.bottom + 40, bottom: box.bottom + 300 })).toBeGreaterThan(ink({}) / 20);
  });

  test('a missing finger leaves its place empty and moves no other', () => {
    const whole = preview();
    const short = preview({ missing: [3] });
    expect(short.fingers).toEqual(whole.fingers.filter(({ finger }) => finger !== 3));
    expect(inkIn(crop(short.image, whole.fingers[1]!))).toBe(0);
  });

  test.each(['dry', 'wet', 'smudged', 'worn'] as const)(
    '%s skin changes only the finger named',
    (condition) => {
      const healthy = preview();
      const { image } = preview({ skin: { 4: condition } });
      const unchanged = healthy.fingers.map((box) => same(crop(image, box), crop(healthy.image, box)));
      expect(unchanged).toEqual([true, true, false, true]);
      expect(same(preview({ skin: { 4: condition }, severity: 0 }).image, healthy.image)).toBe(true);
    },
  );
});

describe('placement', () => {
  test('nothing shows until the hand touches, and then more as it lands', () => {
    expect(numbers({ pressure: 0 })).toEqual([]);
    const inks = [0, 0.3, 0.6, 1, 2].map((pressure) => inkIn(preview({ pressure }).image));
    expect(inks[0]).toBe(0);
    inks.slice(1).forEach((ink, i) => expect(ink).toBeGreaterThan(1.3 * inks[i]!));
  });

  test('an offset moves every box by that much', () => {
    const moved = preview({ offset: { x: 40, y: -80 } }).fingers.map(edges);
    const centred = preview({ offset: { x: 0, y: 0 } }).fingers;
    expect(moved).toEqual(
      centred.map((box) => [box.left + 10, box.right + 10, box.top - 20, box.bottom - 20]),
    );
  });

  test('rotation is clockwise', () => {
    const [leftThumb, rightThumb] = preview({ position: 15, rotation: 90 }).fingers;
    expect(leftThumb!.bottom).toBeLessThan(rightThumb!.top);
  });

  test('the edge of the platen cuts boxes short, and a finger beyond it has none', () => {
    expect(preview({ offset: { x: 0, y: -400 } }).fingers[1]!.top).toBe(0);
    expect(numbers({ offset: { x: 560, y: 0 }, rotation: 0 })).toEqual([2, 3, 4]);
    expect(numbers({ offset: { x: -5000, y: 0 } })).toEqual([]);
  });

  test('a preview shows the same scene, smaller', () => {
    const size = { width: 1500, height: 1200 };
    const full = flat({ size }).fingers.flatMap(edges);
    const { image, fingers } = preview({ size });
    expect(image).toMatchObject({ width: 375, height: 300 });
    fingers.flatMap(edges).forEach((edge, i) => expect(Math.abs(4 * edge - full[i]!)).toBeLessThan(16));
  });
});
