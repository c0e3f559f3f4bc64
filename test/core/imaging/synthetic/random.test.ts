import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../../core/random.ts';

function draws(count: number, ...keys: (number | string)[]) {
  const random = seededRandom(...keys);
  return Array.from({ length: count }, () => random.next());
}

test('the same keys give the same stream', () => {
  expect(draws(20, 'skin', 7)).toEqual(draws(20, 'skin', 7));
});

test('keys that differ only in order, grouping or type give other streams', () => {
  const firsts = [[1, 23], [12, 3], [23, 1], [123], ['123'], [1.23], []].map((keys) => draws(1, ...keys)[0]);
  expect(new Set(firsts).size).toBe(firsts.length);
});

test.each([
  ['one stream', draws(10_000, 1)],
  ['the first draws of neighbouring seeds', Array.from({ length: 10_000 }, (_, seed) => draws(1, seed)[0]!)],
])('%s fall evenly from 0 to 1', (_, values) => {
  for (let tenth = 0; tenth < 10; tenth++) {
    const count = values.filter((value) => Math.floor(value * 10) === tenth).length;
    expect(Math.abs(count - 1000)).toBeLessThan(120);
  }
});

test('draws keep to their range', () => {
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const random = seededRandom(seed);
      expect(Math.abs(random.between(3, 5) - 4)).toBeLessThanOrEqual(1);
      expect(Math.abs(random.within(2))).toBeLessThanOrEqual(2);
      expect([random.chance(0), random.chance(1)]).toEqual([false, true]);
    }),
  );
});
