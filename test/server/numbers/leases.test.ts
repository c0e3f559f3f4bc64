import { expect, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { fail } from '../../../core/result.ts';
import { readMembership } from '../../../services/central/membership.ts';
import { dcnDay } from '../../../services/numbers/counters.ts';
import { recordGivenNumbers } from '../../../services/numbers/given-numbers.ts';
import { countLeft } from '../../../services/numbers/lease-record.ts';
import { warningsAbout } from '../../../services/numbers/warnings.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { valueOf } from '../../support/results.ts';
import { joinedDesk, openDesk, appoint } from '../accounts/office.ts';
import { testServer } from '../support/test-server.ts';
import { AGENCY, leasingStation, take } from './leasing.ts';

const SERIES = { agency: AGENCY, mode: 'production' } as const;

test('a station takes only leased numbers, asks when it has none, and lasts a busy week offline', async () => {
  const server = await testServer();
  const [first, second, late] = [
    await leasingStation(server),
    await leasingStation(server),
    await leasingStation(server),
  ];
  const own = valueOf(await first.take());
  expect(own.tcn).toMatch(/337001$/);
  expect([await first.claim(own), await second.claim(own)]).toEqual(['ok', 'leases.tcn-of-another']);
  expect(await second.claim({ ...own, tcn: valueOf(await second.take()).tcn })).toBe('leases.dcn-of-another');
  valueOf(await first.topUp());
  await server.close();

  // Nothing is due, so nothing is asked.
  valueOf(await first.topUp());
  const leases = await first.leases();
  const days = Object.keys(leases.left.dcns).filter((day) => day >= dcnDay(new Date()));
  expect(days.filter((day) => countLeft(leases, day) >= 100).length).toBeGreaterThan(8);
  expect(valueOf(await first.take(8)).tcn).toMatch(/337002$/);
  expect(await first.take(11)).toEqual(fail('leases.offline'));
  const warningsIn = async (days: number) =>
    (await warningsAbout(first.dataDir, SERIES, new Date(Date.now() + days * DAY_MS))).map(
      ({ code }) => code,
    );
  expect([await warningsIn(0), await warningsIn(11)]).toEqual([[], ['leases.dcns-low']]);
  expect(await late.take()).toEqual(fail('leases.none-yet'));
  expect(valueOf(await take(first.dataDir, new Date(), 'NS12345')).tcn).toBe('0312345000001');

  const given = { agency: AGENCY, tcn: own.tcn.replace(/1$/, '3'), dcn: own.dcn };
  const warnings = valueOf(await recordGivenNumbers(first.dataDir, given, { allOrNone: false }));
  expect(warnings.map(({ code }) => code)).toEqual(['numbers.dcn-used']);
  expect(valueOf(await first.take()).tcn).toMatch(/337004$/);
});

test('what a station used before joining goes through, and is withdrawn from another’s lease', async () => {
  const server = await testServer();
  const holder = await leasingStation(server);
  const { tcn } = valueOf(await holder.take());
  const folders = [scratchFolder(), scratchFolder()];
  const queued = await Promise.all(folders.map(async (folder) => valueOf(await take(folder))));
  const clash = { agency: AGENCY, tcn: tcn.replace(/1$/, '2') };
  valueOf(await recordGivenNumbers(folders[0]!, clash, { allOrNone: false }));
  for (const [index, folder] of folders.entries()) {
    const joiner = await leasingStation(server, folder);
    valueOf(await joiner.topUp());
    expect([await joiner.claim(queued[index]!), await joiner.claim(clash)]).toEqual(['ok', 'ok']);
  }
  server.clock.aheadMs = 16 * 60_000;
  valueOf(await holder.topUp());
  expect(valueOf(await holder.take()).tcn).toMatch(/337003$/);
});

test('a station’s backup carries no membership, and what it had queued goes through once it has joined anew', async () => {
  const server = await testServer();
  const old = await joinedDesk(server);
  const administrator = await appoint(server, 'admin', ['administrator']);
  valueOf(await old.host.signIn(administrator.first));
  const queued = valueOf(await take(old.dataDir));
  const { series, leases } = valueOf(await old.host.readNumbers({}));
  expect([series, leases[0]]).toMatchObject([[], { ...SERIES, tcns: 2199, dcnsToday: 119 }]);
  const range = { first: 1, last: 9 };
  const ranged = await old.host.saveNumbers({ ...SERIES, tcn: range, dcn: range });
  expect(ranged).toEqual(fail('leases.no-ranges', { agency: AGENCY }));
  const password = 'a phrase for the backup';
  const { path } = valueOf(await old.host.createBackup({ folder: scratchFolder(), password }));
  const since = valueOf(await take(old.dataDir));

  const { host, dataDir } = await openDesk();
  valueOf(await host.restoreBackup({ path, password }));
  expect(await host.signIn(administrator.own)).toEqual(fail('access.restored-needs-server'));
  expect(valueOf(await readMembership(dataDir))).toBeUndefined();
  expect(await take(dataDir)).toEqual(fail('leases.needs-code'));
  expect(await warningsAbout(dataDir, SERIES, new Date())).toEqual([{ code: 'leases.needs-code' }]);
  const again = await leasingStation(server, dataDir);
  const next = valueOf(await again.take());
  expect([await again.claim(queued), await again.claim(next)]).toEqual(['ok', 'ok']);
  expect(await again.claim(since)).toBe('leases.tcn-of-another');
});
