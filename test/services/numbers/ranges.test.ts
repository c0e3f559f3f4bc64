import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holdNumbersAfterRestore } from '../../../services/numbers/after-restore.ts';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { changeTcns, nextTcn, UNUSED } from '../../../services/numbers/counters.ts';
import { signedIn } from '../../electron/station/harness.ts';
import { errorOf, valueOf } from '../../support/results.ts';

const day = (date: number) => new Date(2030, 2, date, 12);
const series = { agency: 'ON12345', mode: 'production' } as const;

async function station(tcn = { first: 1, last: 999_999 }, dcn = { first: 1, last: 9999 }) {
  const { host, dataDir } = await signedIn({ now: () => day(10) });
  const save = (change = {}) => host.saveNumbers({ ...series, tcn, dcn, ...change });
  const ask = (change = {}) =>
    takeControlNumbers(dataDir, { ...series, withDcn: true, now: day(10), ...change });
  const take = async (change = {}) => {
    const numbers = valueOf(await ask(change));
    return [Number(numbers.tcn?.slice(7)), Number(numbers.dcn?.slice(13, 17))];
  };
  valueOf(await save());
  return { host, dataDir, save, ask, take };
}

it('keeps to its ranges, warns, rolls the TCN over and refuses a DCN', async () => {
  const { host, ask, take } = await station({ first: 501, last: 503 }, { first: 71, last: 73 });
  expect(await take()).toEqual([501, 71]);
  expect(valueOf(await host.numberWarnings())).toEqual([]);
  await take();
  expect(valueOf(await host.numberWarnings())).toEqual([
    { code: 'numbers.tcn-low', params: { left: 1 } },
    { code: 'numbers.dcn-low', params: { left: 1 } },
  ]);
  expect(await take()).toEqual([503, 73]);
  expect(errorOf(await ask()).code).toBe('station.no-dcn-left');
  expect(await take({ now: day(11) })).toEqual([501, 71]);
  expect(await take({ now: day(11) })).toEqual([502, 72]);
  expect(await take({ mode: 'test' })).toEqual([900_001, 1]);
});

it('spends no TCN on a request that has its own', async () => {
  const { take } = await station();
  expect(await take({ withTcn: false })).toEqual([NaN, 1]);
  expect(await take()).toEqual([1, 2]);
});

it('repeats no TCN while the range has an unused one, however the range is changed', () => {
  const step = fc.record({ first: fc.integer({ min: 1, max: 30 }), size: fc.nat(12), takes: fc.nat(8) });
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      let counters = UNUSED;
      const issued = new Set<number>();
      for (const { first, size, takes } of steps) {
        const changed = changeTcns(counters, { first, last: first + size });
        if (!changed.ok) continue;
        counters = changed.value;
        const range = Array.from({ length: size + 1 }, (_, index) => first + index);
        for (let taken = 0; taken < takes; taken++) {
          const unused = range.filter((number) => !issued.has(number));
          counters = nextTcn(counters);
          expect(unused.length > 0 ? unused : range).toContain(counters.lastTcn);
          issued.add(counters.lastTcn);
        }
      }
    }),
  );
});

it('refuses a spent or impossible range, and a lowered counter', async () => {
  const { save, take } = await station();
  valueOf(await save({ tcn: { first: 1, last: 900, used: 50 }, dcn: { first: 1, last: 90, used: 9 } }));
  for (const [change, code] of [
    [{ tcn: { first: 10, last: 50 } }, 'range-used'],
    [{ tcn: { first: 900, last: 800 } }, 'bad-tcn-range'],
    [{ dcn: { first: 1, last: 10_000 } }, 'bad-dcn-range'],
    [{ tcn: { first: 1, last: 900, used: 49 } }, 'bad-tcn-counter'],
    [{ dcn: { first: 1, last: 90, used: 8 } }, 'bad-dcn-counter'],
  ] as const) {
    expect(errorOf(await save(change)).code).toBe(`numbers.${code}`);
  }
  expect(await take()).toEqual([51, 10]);
});

it.each([
  ['forward', day(7), day(10)],
  ['set back', day(10), day(7)],
])('holds numbers after a restore and moves them on, with the clock %s', async (_, backupAt, now) => {
  const { host, dataDir, ask, take } = await station();
  await take();
  valueOf(await holdNumbersAfterRestore(dataDir, { backupAt, now }));
  expect(errorOf(await ask()).code).toBe('numbers.held');
  expect(errorOf(await ask({ agency: 'NS54321' })).code).toBe('numbers.held');
  expect(valueOf(await host.readNumbers({})).heldSince).toBe(backupAt.toISOString());

  valueOf(await host.confirmNumbers());
  expect(await take()).toEqual([6002, 1002]);
  expect(await take({ now: day(8) })).toEqual([6003, 1001]);
  expect(await take({ mode: 'test' })).toEqual([906_001, 1001]);
});

it('leaves half of a small range after a restore', async () => {
  const { host, dataDir, take } = await station({ first: 101, last: 200 }, { first: 11, last: 20 });
  valueOf(await holdNumbersAfterRestore(dataDir, { backupAt: day(1), now: day(10) }));
  valueOf(await host.confirmNumbers());
  expect(await take()).toEqual([151, 16]);
});
