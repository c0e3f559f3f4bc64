import { expect, it } from 'vitest';
import { formatDcn } from '../../../core/profiles/rcmp/control-numbers.ts';
import { serialTcn } from '../../../core/profiles/serial-tcn.ts';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { recordGivenNumbers } from '../../../services/numbers/given-numbers.ts';
import { recordGivenTcn, takeSerial } from '../../../services/numbers/serials.ts';
import { workspace } from '../../cli/efcd.ts';
import { valueOf } from '../../support/results.ts';

const now = new Date(2026, 1, 1, 12);
const agency = 'NS12345';
const dcn = (sequence: number) => formatDcn('0312345', now, sequence);
const tcn = (sequence: number) => `0312345${String(sequence).padStart(6, '0')}`;

function folder() {
  const dataDir = workspace().path('data');
  return {
    dataDir,
    take: async () => valueOf(await takeControlNumbers(dataDir, { agency, withDcn: true, now })),
    give: async (numbers: { tcn?: string; dcn?: string }, allOrNone = false) =>
      valueOf(await recordGivenNumbers(dataDir, { agency, ...numbers }, { allOrNone })).map(
        ({ code }) => code,
      ),
  };
}

it('steps over given numbers, and gives up none before them', async () => {
  const { take, give } = folder();
  expect(await give({ tcn: tcn(2), dcn: dcn(2) })).toEqual([]);
  expect(await give({ tcn: tcn(999_999), dcn: dcn(9999) })).toEqual([]);
  for (const sequence of [1, 3, 4]) expect(await take()).toEqual({ tcn: tcn(sequence), dcn: dcn(sequence) });
});

it('warns of a number that was issued or given before', async () => {
  const { take, give } = folder();
  const both = ['numbers.tcn-used', 'numbers.dcn-used'];
  expect(await give(await take())).toEqual(both);
  await give({ tcn: tcn(50), dcn: dcn(50) });
  expect(await give({ tcn: tcn(50), dcn: dcn(50) })).toEqual(both);
  expect(await give({ tcn: tcn(49), dcn: dcn(49) })).toEqual([]);
});

it('can leave a new number unused when the other is a repeat', async () => {
  const { take, give } = folder();
  await take();
  expect(await give({ tcn: tcn(2), dcn: dcn(1) }, true)).toEqual(['numbers.dcn-used']);
  expect((await take()).tcn).toBe(tcn(2));
});

it('does the same for the serials of requests to partners', async () => {
  const { dataDir } = folder();
  const give = async (serial: number, day = now) =>
    valueOf(await recordGivenTcn(dataDir, serialTcn(day, serial), now)).length;
  expect([await give(1), await give(2), await give(2)]).toEqual([0, 0, 1]);
  expect(valueOf(await takeSerial(dataDir))).toBe(3);
  expect([await give(3), await give(3, new Date(2020, 1, 1))]).toEqual([1, 0]);
});
