import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankImage, type GreyImage } from '../../../../core/imaging/image.ts';
import { requireAddon } from '../../../../native/addon.ts';
import { portable } from '../../../native/wsq/support.ts';
import { paint } from '../../../support/paint.ts';
import { print, ridges, speckle } from './patterns.ts';

const { extractMinutiae } = requireAddon();

const [NONE, VALLEY, RIDGE] = [-1, 0, 1];

const CENTRE = { x: 100, y: 100 };

function overpaint(image: GreyImage, grey: number, inside: (x: number, y: number) => boolean) {
  return paint(image.width, image.height, (x, y) =>
    inside(x, y) ? grey : image.pixels[y * image.width + x]!,
  );
}

describe('block maps', () => {
  it.each(Array.from({ length: 16 }, (_, direction) => direction))(
    'read ridges in direction %i',
    (direction) => {
      const { maps } = extractMinutiae(ridges({ width: 96, height: 96, tilt: 90 - direction * 11.25 }));
      expect(maps.directions[6 * maps.columns + 6]).toBe(direction);
      expect(maps.quality[6 * maps.columns + 6]).toBe(4);
    },
  );

  it('tell background from print, and mark down the print beside it', () => {
    const { maps } = extractMinutiae(overpaint(ridges(), 255, (x) => x >= 120));
    expect([
      maps.lowContrast[12 * maps.columns + 20],
      maps.directions[12 * maps.columns + 20],
      maps.quality[12 * maps.columns + 20],
    ]).toEqual([1, NONE, 0]);
    expect([maps.lowContrast[12 * maps.columns + 7], maps.quality[12 * maps.columns + 7]]).toEqual([0, 4]);
    expect(maps.quality[12 * maps.columns + 14]).toBeLessThan(4);
  });

  it('flag high curvature at the centre of a whorl only', () => {
    const whorl = paint(200, 200, (x, y) => 127 + 100 * Math.cos(Math.hypot(x - 96, y - 96) * 0.7));
    const { highCurvature } = extractMinutiae(whorl).maps;
    const flagged = [...highCurvature.keys()].filter((i) => highCurvature[i]);
    expect(flagged).not.toEqual([]);
    for (const i of flagged) expect(Math.hypot((i % 25) - 11.5, Math.floor(i / 25) - 11.5)).toBeLessThan(3);
  });
});

describe('binarising', () => {
  it('follows the ridges, however faint', () => {
    const binary = extractMinutiae(ridges({ amplitude: 20 })).ridges;
    expect([91, 95, 100, 104, 109].map((y) => binary[y * 200 + 50])).toEqual([
      RIDGE,
      VALLEY,
      RIDGE,
      VALLEY,
      RIDGE,
    ]);
  });
});

describe('minutiae', () => {
  describe.each([
    { kind: 'ending', amplitude: 100 },
    { kind: 'bifurcation', amplitude: -100 },
  ])('a planted $kind', ({ kind, amplitude }) => {
    it.each([0, 30, 90, 135, 180, 250])('is found alone, pointing to %i°', (tilt) => {
      const { minutiae } = extractMinutiae(ridges({ tilt, amplitude, planted: [{ ...CENTRE, sense: 1 }] }));
      expect(minutiae).toHaveLength(1);
      const found = minutiae[0]!;
      expect(found.kind).toBe(kind);
      expect(Math.hypot(found.x - CENTRE.x, found.y - CENTRE.y)).toBeLessThan(6);
      expect(Math.abs(((found.direction - tilt + 540) % 360) - 180)).toBeLessThan(15);
      expect(found.reliability).toBeGreaterThan(0.9);
    });
  });

  it('are less reliable in a faint print', () => {
    const [faint] = extractMinutiae(ridges({ amplitude: 25, planted: [{ ...CENTRE, sense: 1 }] })).minutiae;
    expect(faint!.reliability).toBeLessThan(0.7);
  });

  it('are not found where ridges run off the image', () => {
    expect(extractMinutiae(ridges({ tilt: 20 })).minutiae).toEqual([]);
  });

  it('are few and unreliable where some thirty ridge ends meet the background', () => {
    const disc = overpaint(ridges({ tilt: 20 }), 127, (x, y) => Math.hypot(x - 100, y - 100) > 70);
    const { minutiae } = extractMinutiae(disc);
    expect(minutiae.length).toBeLessThanOrEqual(5);
    expect(minutiae.filter(({ reliability }) => reliability > 0.25)).toEqual([]);
  });

  it('are all found in a whole print', () => {
    expect(extractMinutiae(print()).minutiae).toHaveLength(48);
  });

  it('are not found at a short break in a ridge', () => {
    const broken = overpaint(ridges(), 227, (x, y) => Math.abs(x - 100) <= 4 && Math.abs(y - 100) <= 4);
    const extraction = extractMinutiae(broken);
    expect(extraction.ridges[100 * 200 + 100]).toBe(VALLEY);
    expect(extraction.minutiae).toEqual([]);
  });

  it('are not found on a blank image', () => {
    expect(extractMinutiae(blankImage(200, 200)).minutiae).toEqual([]);
  });

  it('leave the image as it was', () => {
    const finger = print();
    const before = finger.pixels.slice();
    extractMinutiae(finger);
    expect(Buffer.compare(finger.pixels, before)).toBe(0);
  });
});

describe('the extractor', () => {
  it('finds the same with portable kernels, at any size', () => {
    const side = fc.nat(300);
    fc.assert(
      fc.property(side, side, fc.nat(179), fc.nat(600), (width, height, tilt, noise) => {
        const { pixels } = ridges({ width, height, tilt });
        const finger = speckle(width, height, (x, y) => pixels[y * width + x]!, noise);
        const [ours, theirs] = [extractMinutiae(finger), portable.extractMinutiae(finger)];
        expect(theirs.maps).toEqual(ours.maps);
        expect(theirs.minutiae).toEqual(ours.minutiae);
      }),
      { numRuns: 30 },
    );
  });

  it.each([
    [30, 30],
    [-10, -10],
    [NaN, 10],
    [2 ** 32 + 10, 10],
  ])('refuses 100 pixels said to be %d by %d', (width, height) => {
    expect(() => extractMinutiae({ width, height, pixels: new Uint8Array(100) })).toThrow(RangeError);
  });
});
