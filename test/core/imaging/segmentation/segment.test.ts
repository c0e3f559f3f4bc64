import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitsWithin } from '../../../../core/fingers/box.ts';
import { FINGERS_OF, FLAT_POSITIONS, IMPRESSION_SOURCES } from '../../../../core/fingers/positions.ts';
import { checkFlat } from '../../../../core/imaging/checks/check-flat.ts';
import { blankImage, crop, WHITE } from '../../../../core/imaging/image.ts';
import { segmentFlat } from '../../../../core/imaging/segmentation/segment.ts';
import { seededRandom } from '../../../../core/random.ts';
import { paint } from './lanes.ts';
import { missedLabels, notFound, type Slap } from './slaps.ts';
import { flatsOf } from './synthetic.ts';
import { onSheet, VARIATION_NAMES, vary } from './variations.ts';

const flat = flatsOf(3);

/** Checks that the boxes are the slap's own and no others, and gives the doubts and warnings. */
function expectBoxes(slap: Slap) {
  const { fingers, warnings, doubts } = checkFlat(slap.image, slap);
  expect(fingers.map(({ finger }) => finger)).toEqual(slap.fingers.map(({ finger }) => finger));
  expect(missedLabels(slap, fingers)).toEqual([]);
  return [...doubts, ...warnings];
}

const UNSURE = { code: 'segment.unsure' };
const EXTRA = { code: 'check.extra-finger' };

describe('a whole flat', () => {
  it.each(FLAT_POSITIONS)('has a box for each finger at position %i', (position) => {
    expect(expectBoxes(flat(position))).toEqual([]);
  });

  it.each([-30, 30])('may be laid at %i degrees', (rotation) => {
    expect(expectBoxes(flat(13, { rotation }))).toEqual([]);
  });

  it.each(VARIATION_NAMES)('survives the variation: %s', (variation) => {
    expect(expectBoxes(vary(flat(14), variation, 1))).not.toContainEqual(EXTRA);
  });

  it.each(['dry', 'wet', 'smudged', 'worn'] as const)(
    'keeps a %s finger, for quality to judge',
    (condition) => {
      expect(expectBoxes(flat(13, { skin: { 3: condition } }))).not.toContainEqual(EXTRA);
    },
  );

  it('gives two real boxes for thumbs in a large, mostly blank image', () => {
    expect(expectBoxes(onSheet(flat(15), 4250, 5500, 2301, 3703))).toEqual([]);
  });

  it('parts two thumbs that are pressed together', () => {
    expect(expectBoxes(vary(flat(15), 'touching', 1))).not.toContainEqual(EXTRA);
  });
});

describe('missing fingers', () => {
  it.each([[[2]], [[4]], [[3, 4]], [[2, 3, 5]]] as const)(
    'numbers the rest when %j are declared',
    (missing) => {
      expect(expectBoxes({ ...flat(13, { missing }), missing })).toEqual([]);
    },
  );

  it.each([7, 8, 9, 10] as const)('names finger %i when it is absent and not declared', (finger) => {
    expect(expectBoxes(flat(14, { missing: [finger] }))).toContainEqual(notFound(finger));
  });

  it('does not take a lower joint for its lost fingertip', () => {
    const whole = flat(13);
    const lost = whole.fingers[1]!;
    const image = paint(whole.image, (x, y, i) =>
      x >= lost.left && x < lost.right && y < lost.bottom ? WHITE : whole.image.pixels[i]!,
    );
    const fingers = whole.fingers.filter((box) => box !== lost);
    expect(expectBoxes({ ...whole, image, fingers })).toEqual([notFound(3)]);
  });

  it('leaves out a declared finger that is plainly there, and says so', () => {
    const whole = flat(13);
    const fingers = whole.fingers.filter(({ finger }) => finger !== 3);
    expect(expectBoxes({ ...whole, fingers, missing: [3] })).toEqual([EXTRA]);
  });

  it('doubts a declaration that the gaps contradict', () => {
    const slap = flat(13, { missing: [3] });
    expect(segmentFlat(slap.image, { ...slap, missing: [5] }).warnings).toContainEqual(UNSURE);
  });

  it('takes the officer’s word for a lone thumb, and is otherwise unsure', () => {
    const slap = flat(15, { missing: [6] });
    expect(expectBoxes({ ...slap, missing: [6] })).toEqual([]);
    expect(expectBoxes(slap)).toEqual([notFound(6), UNSURE]);
  });
});

describe('an image that is no flat', () => {
  const random = seededRandom('noise');
  const sheet = blankImage(1200, 1000);

  it.each([
    { name: 'white', image: sheet },
    { name: 'black', image: blankImage(1200, 1000, 0) },
    { name: 'noise', image: paint(sheet, () => random.between(0, 256)) },
    { name: 'stripes', image: paint(sheet, (_x, y) => 128 + 100 * Math.sin(y * 0.7)) },
    { name: 'one pixel', image: blankImage(1, 1) },
    { name: 'no pixels', image: blankImage(0, 0) },
  ])('has no boxes: $name', ({ image }) => {
    for (const source of IMPRESSION_SOURCES) {
      const result = segmentFlat(image, { position: 13, source, missing: [] });
      expect(result).toEqual({ fingers: [], warnings: [2, 3, 4, 5].map(notFound) });
    }
  });

  it('accounts for each finger once, and gives no sliver, in any part of a flat', () => {
    const { image } = flat(13);
    const edge = fc.integer({ min: 0, max: 740 });
    const positions = fc.constantFrom(...FLAT_POSITIONS);
    const sources = fc.constantFrom(...IMPRESSION_SOURCES);
    const property = fc.property(
      fc.tuple(edge, edge, edge, edge),
      positions,
      sources,
      (cut, position, source) => {
        const part = crop(image, {
          left: cut[0],
          right: image.width - cut[1],
          top: cut[2],
          bottom: image.height - cut[3],
        });
        const { fingers, warnings } = segmentFlat(part, { position, source, missing: [] });
        const named = [...fingers, ...warnings.flatMap(({ params }) => params ?? [])].map(
          ({ finger }) => finger,
        );
        expect(named).toHaveLength(FINGERS_OF[position].length);
        expect(new Set(named)).toEqual(new Set(FINGERS_OF[position]));
        for (const box of fingers) {
          expect(
            fitsWithin(box, { width: part.width - 1, height: part.height - 1 }) &&
              Object.values(box).every(Number.isInteger),
          ).toBe(true);
          expect(Math.min(box.right - box.left, box.bottom - box.top)).toBeGreaterThanOrEqual(100);
        }
      },
    );
    fc.assert(property, { numRuns: 60 });
  });
});

it.each([1, 1.3, 1.6, 1.9])('takes two thumbs, %d times as wide, for two prints and not four', (stretch) => {
  const { image } = flat(15);
  const wide = blankImage(Math.floor(image.width * stretch), image.height);
  for (let y = 0; y < wide.height; y++)
    for (let x = 0; x < wide.width; x++)
      wide.pixels[y * wide.width + x] = image.pixels[y * image.width + Math.floor(x / stretch)]!;
  expect(segmentFlat(wide, { position: 13, source: 'livescan', missing: [] }).fingers).toHaveLength(2);
});
