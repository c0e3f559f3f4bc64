import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { fail } from '../../../core/result.ts';
import { alarms } from '../../../server/numbers/alarms.ts';
import { addBlocks, nobodySince } from '../../../server/numbers/blocks.ts';
import { dayAfter, dcnsToGrant } from '../../../server/numbers/dcns.ts';
import { chooseTcns, tcnsToGrant } from '../../../server/numbers/tcns.ts';
import type { CentralClient } from '../../../services/central/client.ts';
import { askForLeases, holderOf } from '../../../services/numbers/leases.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer } from '../support/test-server.ts';
import { AGENCY, leasingStation } from './leasing.ts';

const SERIES = { agency: AGENCY, mode: 'production' } as const;

test('1,000 stations that join one by one all get numbers, and leave room for the busy ones', () => {
  const [dcns, tcns]: [number[], number[]] = [[], []];
  const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);
  const need = { left: 0, used: 0, busiest: 0, day: 'coming' } as const;
  for (let stations = 1; stations <= 1000; stations++) {
    dcns.push(dcnsToGrant({ ...need, stations }, 9000 - sum(dcns), 9000));
    tcns.push(tcnsToGrant({ ...need, stations }));
  }
  expect([dcns[20], Math.min(...dcns), tcns[0], Math.min(...tcns)]).toEqual([120, 4, 2200, 80]);
  expect(dcnsToGrant({ ...need, busiest: 200, stations: 1000 }, 9000 - sum(dcns), 9000)).toBe(300);
  // A restore passes over this many.
  expect(sum(tcns)).toBeLessThan(250_000);
});

test('no number repeats through lost answers, rival processes, two servers and the passing days', async () => {
  const first = await testServer();
  const servers = [first, await testServer({ ...first.place, now: first.store.now })];
  const stations = await Promise.all([0, 1, 0].map((index) => leasingStation(servers[index]!)));
  const dice = fc.sample(fc.noBias(fc.nat()), 200);
  const pick = <T>(items: T[]) => items[dice.pop()! % items.length]!;
  const numbers: string[] = [];
  const acts = (station: (typeof stations)[number]) => {
    const lessee = { ...SERIES, dataDir: station.dataDir, holder: holderOf(station.membership) };
    const ask = (client: CentralClient) => askForLeases(lessee, client, first.store.now());
    const take = async () => {
      const taken = valueOf(await station.take(pick([0, 0, -1, 1, -20])));
      numbers.push(taken.tcn, taken.dcn!);
      expect(await station.claim(taken)).toBe('ok');
    };
    const lose = () =>
      ask({ ...station, ask: (...asked) => station.ask(...asked).then(() => fail('central.unreachable')) });
    return [take, take, take, lose, () => ask(station)];
  };
  for (let round = 0; round < 10; round++) {
    await Promise.all(
      [...stations, ...stations].map((station) => pick<() => Promise<unknown>>(acts(station))()),
    );
    first.clock.aheadMs += pick([0, 0, DAY_MS, 4 * DAY_MS]);
  }
  expect(numbers.length).toBeGreaterThan(30);
  expect(new Set(numbers).size).toBe(numbers.length);
});

test('a lost answer wastes nothing, and a folder that was put back drops what it held', async () => {
  const server = await testServer();
  const station = await leasingStation(server);
  await station.topUp({
    ...station,
    ask: (...asked) => station.ask(...asked).then(() => fail('central.unreachable')),
  });
  valueOf(await station.topUp());
  expect((await station.leases()).left.tcns).toEqual([{ first: 337_001, last: 339_200 }]);

  const [folder, copy] = [join(station.dataDir, 'production'), scratchFolder()];
  cpSync(folder, copy, { recursive: true });
  const later = () => {
    server.clock.aheadMs += 16 * 60_000;
    return station.topUp();
  };
  valueOf(await later());
  valueOf(await later());
  rmSync(folder, { recursive: true });
  cpSync(copy, folder, { recursive: true });
  valueOf(await later());
  expect((await station.leases()).left.tcns).toEqual([{ first: 339_201, last: 341_400 }]);
});

test('a TCN comes round again only once it has rested, and the console warns first', async () => {
  const server = await testServer();
  const { store } = server;
  const { db } = store;
  const [holder, revoked] = [await leasingStation(server), await leasingStation(server)];
  const block = (sequence: string, first: number, last: number, stationId?: string) =>
    addBlocks(db, { ...SERIES, sequence }, [{ first, last }], {
      ...nobodySince(store.now()),
      ...(stationId && { stationId, endedAt: null }),
    });
  await block('tcn', 1, 10);
  await block('tcn', 11, 20, revoked.id);
  await block('tcn', 21, 999_990, holder.id);
  await db.updateTable('stations').set({ revokedAt: store.now() }).where('id', '=', revoked.id).execute();
  const sent = {
    ...SERIES,
    type: 'VER',
    isUrgent: true,
    stationId: holder.id,
    state: 'sent',
    receivedAt: store.now(),
  } as const;
  const packets = [
    ['000002', store.now()],
    ['000003', null],
    ['999995', store.now()],
  ] as const;
  for (const [number, settledAt] of packets)
    await db
      .insertInto('packets')
      .values({ ...sent, tcn: `0612345${number}`, settledAt })
      .execute();
  await db
    .insertInto('packets')
    .values({ ...sent, tcn: '0612345000004', state: 'bounced', closedAt: store.now() })
    .execute();

  const choose = () => chooseTcns(store, SERIES, 19, { id: '', count: 0, closedUntil: '' });
  expect(await alarms(store)).toEqual([]);
  const last = await choose();
  expect(last).toEqual([
    { first: 999_991, last: 999_994 },
    { first: 999_996, last: 999_999 },
  ]);
  await block('tcn', 999_991, 999_999, holder.id);
  await block(dayAfter(store.now(), 3), 2000, 9999);
  expect(await alarms(store)).toEqual(
    ['tcns', 'dcns'].map((name) => ({ code: `numbers-console.alarms.${name}`, params: SERIES })),
  );
  const [usage] = valueOf(await consoleAs(store, ['auditor'])('readNumbers', null)).usage;
  expect(usage!.days.slice(2, 4)).toMatchObject([{ taken: 0 }, { taken: 8000, all: 9000, isHigh: true }]);

  server.clock.aheadMs = 29 * DAY_MS;
  expect(await choose()).toEqual([]);
  server.clock.aheadMs = 31 * DAY_MS;
  expect(await choose()).toEqual([
    { first: 1, last: 2 },
    { first: 4, last: 20 },
  ]);
  const holding = await db
    .selectFrom('packets')
    .select('tcn')
    .where('holdsTcn', '=', true)
    .where('tcn', '<', '0612345000021')
    .execute();
  expect(holding).toEqual([{ tcn: '0612345000003' }]);
});
