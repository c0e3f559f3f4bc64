import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import type { FingerBox } from '../../../core/fingers/box.ts';
import { blankImage, crop, type GreyImage } from '../../../core/imaging/image.ts';
import { isMatch, type Template } from '../../../core/imaging/matching/match.ts';
import type { Master } from '../../../core/imaging/synthetic/master.ts';
import { requireAddon } from '../../../native/addon.ts';
import { isTemplate, searchTemplates, similarity, templateOf } from '../../../native/template.ts';
import { pressFinger } from '../../core/imaging/synthetic/press-finger.ts';
import { corpusJson, corpusPath, hasCorpus } from '../../support/corpus.ts';
import { growFinger } from '../../support/flats.ts';
import { readGreyPng } from '../../support/images.ts';
import { distort } from './distort.ts';

const matches = (a: Template, b: Template) => isMatch(similarity(a, b));

/** Which pairs match, by their places in the list. */
const matchingPairs = (templates: Template[]) =>
  templates.flatMap((a, i) => templates.flatMap((b, j) => (i < j && matches(a, b) ? [[i, j]] : [])));

describe('matching synthetic prints', () => {
  let master: Master;
  let enrolled: Template;
  let again: GreyImage;

  beforeAll(() => {
    master = growFinger(1, 2);
    enrolled = templateOf(pressFinger(master).image);
    again = pressFinger(master, { attempt: 1 }).image;
  });

  it('pairs each finger with its other impression, and with nothing else', () => {
    const templates = [master, growFinger(1, 3), growFinger(2, 2)].flatMap((finger) =>
      [2, 3].map((attempt) => templateOf(pressFinger(finger, { attempt }).image)),
    );
    expect(matchingPairs(templates).map(String)).toEqual(['0,1', '2,3', '4,5']);
  });

  it.each([45, 90, 180, 290])('knows a finger turned by %i degrees and bent', (degrees) => {
    expect(matches(enrolled, templateOf(distort(again, degrees, 8, degrees)))).toBe(true);
  });

  it.each(['dry', 'wet'] as const)('knows a finger whose skin is %s', (skin) => {
    const { image } = pressFinger(master, { attempt: 2, skin, severity: 0.5 });
    expect(matches(enrolled, templateOf(image))).toBe(true);
  });

  it('knows a faint print on a grey ground', () => {
    const pixels = again.pixels.map((grey) => 120 + grey / 5);
    expect(matches(enrolled, templateOf({ ...again, pixels }))).toBe(true);
  });

  it('gives the same score in either order, and after cloning', () => {
    const whole = templateOf(again);
    expect(similarity(whole, enrolled)).toBe(similarity(structuredClone(enrolled), whole));
    const [a, b] = [0, 3].map((shift) =>
      requireAddon().packTemplate(
        Array.from({ length: 20 }, (_, i) => ({
          x: 20 + ((i * 67) % 200) + (i % 3) * shift,
          y: 20 + 11 * i,
          angle: i % 2,
        })),
        { columns: 70, rows: 70, steps: new Int8Array(4900) },
      ),
    );
    expect(similarity(a!, b!)).toBeGreaterThan(0);
    expect(similarity(a!, b!)).toBe(similarity(b!, a!));
  });

  it('scores a search as it does one pair, and screens out only strangers', async () => {
    const strangers = [3, 4, 5].map((person) => templateOf(pressFinger(growFinger(person, 2)).image));
    const [probes, gallery] = [
      [templateOf(again), strangers[0]!],
      [enrolled, ...strangers],
    ];
    const expected = probes.map((probe) => Float64Array.from(gallery, (known) => similarity(probe, known)));
    expect(await searchTemplates(probes, gallery, { isThorough: true })).toEqual(expected);
    const screened = await searchTemplates(probes, gallery);
    expect(screened.map((row) => row.filter(isMatch))).toEqual(expected.map((row) => row.filter(isMatch)));
    expect(screened[0]).toContain(0);
    expect(await searchTemplates(probes, [])).toEqual([new Float64Array(), new Float64Array()]);
  });

  it('refuses a template of another version or length', async () => {
    const wrong = [
      enrolled.with(0, 2),
      enrolled.with(1, 81),
      enrolled.with(3, 255),
      enrolled.subarray(0, -1),
      Uint8Array.of(...enrolled, 0),
      new Uint8Array(),
    ];
    for (const bytes of wrong) {
      expect(isTemplate(bytes)).toBe(false);
      expect(() => similarity(enrolled, bytes)).toThrow('Not a template');
      await expect(searchTemplates([enrolled], [bytes])).rejects.toThrow('Not a template');
    }
  });

  it('gives a score whatever follows a sound header', () => {
    const damage = fc.array(fc.tuple(fc.integer({ min: 6, max: enrolled.length - 1 }), fc.nat(255)), {
      maxLength: 2000,
      size: 'max',
    });
    fc.assert(
      fc.property(damage, (changes) => {
        const damaged = enrolled.slice();
        for (const [at, value] of changes) damaged[at] = value;
        for (const other of [enrolled, damaged])
          expect(Number.isFinite(similarity(damaged, other))).toBe(true);
      }),
    );
  });

  it('matches a blank image with nothing, not even itself', () => {
    const blank = templateOf(blankImage(200, 200));
    expect([similarity(blank, blank), similarity(blank, enrolled)]).toEqual([0, 0]);
  });

  it('finds no match in noise of any size', () => {
    const side = fc.integer({ min: 1, max: 120 });
    const grain = fc.uint8Array({ minLength: 997, maxLength: 997 });
    fc.assert(
      fc.property(side, side, grain, (width, height, greys) => {
        const pixels = Uint8Array.from({ length: width * height }, (_, at) => greys[at % greys.length]!);
        const score = similarity(templateOf({ width, height, pixels }), enrolled);
        expect(score).toBeGreaterThanOrEqual(0);
        expect(isMatch(score)).toBe(false);
      }),
      { numRuns: 15 },
    );
  });
});

describe.skipIf(!hasCorpus)('matching the corpus', () => {
  const fingersOf = (name: string): GreyImage[] => {
    const flat = readGreyPng(corpusPath('slaps', name));
    return corpusJson('slaps', 'boxes.json')[name].fingers.map((box: FingerBox) => crop(flat, box));
  };

  const handsOf = (person: string) =>
    ['right', 'left', 'thumbs'].flatMap((flat) => fingersOf(`${person}-${flat}.png`));

  it('tells apart the ten fingers of a card, and finds one that is repeated', () => {
    const fingers = handsOf('card-a');
    const repeated = distort(fingers[0]!, 200, 6);
    expect(matchingPairs([...fingers, repeated].map(templateOf))).toEqual([[0, 10]]);
  });

  // The left thumb of this sample is really the right index, rolled. BOZORTH3 agrees, with a score of 67.
  it('finds the one finger that a livescan enrolment has twice', () => {
    expect(matchingPairs(handsOf('livescan-a').map(templateOf))).toEqual([[0, 8]]);
  });
});
