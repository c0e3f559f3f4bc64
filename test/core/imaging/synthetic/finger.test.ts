import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FINGERS } from '../../../../core/fingers/positions.ts';
import { anatomyOf } from '../../../../core/imaging/synthetic/anatomy.ts';
import { fieldOf } from '../../../../core/imaging/synthetic/field.ts';
import { growRidges } from '../../../../core/imaging/synthetic/growth.ts';
import { growFinger, type Master } from '../../../../core/imaging/synthetic/master.ts';
import { choosePattern } from '../../../../core/imaging/synthetic/orientation.ts';
import { seededRandom } from '../../../../core/random.ts';
import { hasPeer, runPeer } from '../../../bench/suite.ts';
import { pressFinger, type FingerRecipe } from './press-finger.ts';

const crossings = (line: number[]) =>
  line.filter((value, i) => i > 0 && value > 0 !== line[i - 1]! > 0).length;

test('ridges grow in the direction and at the period asked for', () => {
  const size = { width: 100, height: 100 };
  const plan = { orientation: fieldOf(size, () => 0), period: fieldOf(size, () => 4.6) };
  const { values } = growRidges(plan, seededRandom(1));
  const inner = Array.from({ length: 80 }, (_, i) => 10 + i);
  const meanCrossings = (at: (line: number, step: number) => number) =>
    inner.reduce((sum, line) => sum + crossings(inner.map((step) => values[at(line, step)]!)), 0) /
    inner.length;

  expect((2 * 79) / meanCrossings((x, y) => y * 100 + x)).toBeCloseTo(4.6, 0);
  expect(meanCrossings((y, x) => y * 100 + x)).toBeLessThan(4);
});

test('ulnar loops are the commonest pattern, then whorls, and every class occurs', () => {
  const counts = { 'ulnar-loop': 0, whorl: 0, arch: 0, 'radial-loop': 0 };
  for (let person = 0; person < 100; person++) {
    for (const finger of FINGERS)
      counts[choosePattern(anatomyOf(person, finger), seededRandom(person, finger)).kind]++;
  }
  expect(counts['ulnar-loop']).toBeGreaterThan(500);
  expect(counts.whorl).toBeGreaterThan(250);
  expect(Math.min(counts.arch, counts['radial-loop'])).toBeGreaterThan(20);
});

test.each([
  [5, 'right', 1],
  [10, 'left', -1],
] as const)('the ulnar loop of finger %i runs down to the %s', (finger, _, sign) => {
  const master = growFinger(1, finger);
  expect(master.pattern.kind).toBe('ulnar-loop');
  const { width, height, pixels } = pressFinger(master, { rotation: 0, offset: { x: 0, y: 0 } }).image;
  // Grey changes less along a ridge than across it.
  let lean = 0;
  for (let y = height / 2; y < height / 2 + 60; y++) {
    for (let i = y * width + width / 2 - 40; i < y * width + width / 2 + 40; i++) {
      lean += Math.abs(pixels[i]! - pixels[i + width - 1]!) - Math.abs(pixels[i]! - pixels[i + width + 1]!);
    }
  }
  expect(Math.sign(lean)).toBe(sign);
});

describe.skipIf(!hasPeer)('as NBIS sees them', () => {
  let folder: string;
  let masters: Master[];
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'synthetic-'));
    masters = ([1, 3, 8, 10] as const).map((finger) => growFinger(4, finger));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function saved(master: Master, recipe: FingerRecipe) {
    const { width, height, pixels } = pressFinger(master, recipe).image;
    writeFileSync(join(folder, 'print.raw'), pixels);
    runPeer('cwsq', ['2.25', 'wsq', 'print.raw', '-r', `${width},${height},8,500`], folder);
    return 'print.wsq';
  }
  const scores = (recipe: FingerRecipe) =>
    masters.map((master) => Number(runPeer('nfiq', [saved(master, recipe)], folder)));

  test('healthy skin scores well', () => {
    expect(Math.max(...scores({}))).toBeLessThanOrEqual(2);
  });

  test.each(['dry', 'smudged'] as const)('%s skin scores badly', (skin) => {
    expect(Math.min(...scores({ skin }))).toBeGreaterThanOrEqual(4);
  });

  test('a finger matches itself on another attempt, and no other', () => {
    const [firsts, seconds] = [0, 1].map((attempt) =>
      masters.map((master) => {
        const name = `${master.finger}-${attempt}`;
        runPeer('mindtct', [saved(master, { attempt }), name], folder);
        return `${name}.xyt`;
      }),
    );
    // 40 is the usual threshold for BOZORTH3.
    const matches = firsts!.map((a) =>
      seconds!.filter((b) => Number(runPeer('bozorth3', [a, b], folder)) > 40),
    );
    expect(matches).toEqual(seconds!.map((name) => [name]));
  });
});
