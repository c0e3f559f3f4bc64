import { expect, test } from 'vitest';
import { confirm, corrected, hasJumped, observe } from '../../../../core/cases/retention/clock.ts';
import { DAY_MS } from '../../../../core/dates.ts';

const day = (count: number) => count * DAY_MS;
const clock = { believed: day(1000), setbacks: [] };

test('small steps are believed, and a jump is not until it is confirmed', () => {
  expect([1003, 1009].map(day).reduce(observe, clock).believed).toBe(day(1009));
  const jumped = [2000, 2001].map(day).reduce(observe, clock);
  expect(hasJumped(jumped, day(2001))).toBe(true);
  expect(hasJumped(jumped, day(1001))).toBe(false);
  expect(hasJumped(confirm(jumped, day(2001)), day(2001))).toBe(false);
});

test('what was stamped while the clock was behind does not seem old afterwards', () => {
  const mended = [10, 12, 1002].map(day).reduce(observe, clock);
  expect(corrected(mended, day(11))).toBe(day(1001));
  expect(corrected(mended, day(500))).toBe(day(500));
});
