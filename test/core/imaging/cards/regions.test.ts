import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cutRegion } from '../../../../core/imaging/cards/cut.ts';
import { proposeRegions } from '../../../../core/imaging/cards/propose.ts';
import {
  movedBy,
  rotatedBy,
  stretched,
  swung,
  turned,
  type Region,
} from '../../../../core/imaging/cards/region.ts';
import { blankImage, crop } from '../../../../core/imaging/image.ts';
import { stamp, syntheticCard } from './synthetic-card.ts';

const CARD = { width: 4000, height: 4000 };
const region: Region = { position: 13, x: 2000, y: 2000, width: 1000, height: 800, angle: 0 };
const distance = fc.integer({ min: -5000, max: 5000 });

describe('placing a region', () => {
  test('a corner keeps the opposite one still, at any angle, and stops at 1600 by 1500', () => {
    const topLeft = ({ x, y, width, height, angle }: Region) => {
      const corner = turned({ x: -width / 2, y: -height / 2 }, angle);
      return [x + corner.x, y + corner.y];
    };
    fc.assert(
      fc.property(distance, distance, distance, (degrees, x, y) => {
        const before = rotatedBy(region, degrees);
        const after = stretched(before, ['right', 'bottom'], { x, y }, CARD);
        expect(topLeft(after)).toEqual(topLeft(before).map((at) => expect.closeTo(at, 5)));
        expect(after.width).toBeLessThanOrEqual(1600);
        expect(after.height).toBeLessThanOrEqual(1500);
        expect(Math.min(after.width, after.height)).toBeGreaterThanOrEqual(200);
      }),
    );
  });

  test('it stays on the card, follows its knob, and wraps its angle', () => {
    expect(movedBy(region, { x: -9000, y: 9000 }, CARD)).toMatchObject({ x: 0, y: 4000 });
    expect(swung(region, 500, { x: 500, y: 500 }).angle).toBe(90);
    expect(swung({ ...region, angle: 90 }, 500, { x: 0, y: -500 }).angle).toBe(45);
    expect(rotatedBy({ ...region, angle: 175 }, 10).angle).toBe(-175);
  });
});

describe('cutting', () => {
  const ridge = (along: number) => 128 + 100 * Math.sin((2 * Math.PI * along) / 9);
  const pixels = Uint8Array.from({ length: 600 * 600 }, (_, at) => Math.round(ridge(at % 600)));
  const ridges = { width: 600, height: 600, pixels };
  const middle = { ...region, x: 300.3, y: 299.8, width: 200, height: 240 };

  test('a square region is an exact copy, and white beyond the card', () => {
    expect(cutRegion(ridges, middle)).toEqual(crop(ridges, { left: 200, right: 400, top: 180, bottom: 420 }));
    expect(new Set(cutRegion(ridges, { ...middle, x: 0 }).pixels.subarray(0, 100))).toEqual(new Set([255]));
  });

  test('a tilted region keeps the spacing and the contrast of ridges to two grey levels', () => {
    const cut = cutRegion(ridges, { ...middle, angle: 30 });
    const start = Math.round(middle.x - 0.5 + turned({ x: -99.5, y: -119.5 }, 30).x);
    const errors = Array.from(cut.pixels, (grey, at) =>
      Math.abs(grey - ridge(start + (at % 200) * Math.cos(Math.PI / 6) - Math.floor(at / 200) / 2)),
    );
    expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(2);
  });
});

describe('proposing', () => {
  test.each([
    ['a card', [13, 14, 15], { width: 4000, height: 4000 }, 0],
    ['a card on a letter page', [13, 14, 15], { width: 4250, height: 5500 }, 200],
    ['a card without the left hand', [13, 15], { width: 4000, height: 4000 }, 0],
  ] as const)('each region of %s holds its own fingers and no others', (_name, positions, page, shift) => {
    const { image, fingers } = syntheticCard(positions);
    const scan = blankImage(page.width, page.height);
    stamp(scan, image, shift, shift);
    for (const { position, x, y, width, height } of proposeRegions(scan)) {
      const holds = (across: number, down: number) =>
        Math.abs(across + shift - x) <= width / 2 && Math.abs(down + shift - y) <= height / 2;
      const inside = fingers.filter(
        ({ left, right, top, bottom }) => holds(left + 20, top + 20) && holds(right - 20, bottom - 20),
      );
      expect(inside).toEqual(fingers.filter((finger) => finger.position === position));
      expect(y - shift - height / 2).toBeGreaterThan(2450);
    }
  });

  test('a scan with no ridges, however small, still gets three regions on it', () => {
    const regions = proposeRegions(blankImage(30, 20));
    expect(regions.filter(({ x, y }) => x >= 0 && x <= 30 && y >= 0 && y <= 20)).toHaveLength(3);
  });
});
