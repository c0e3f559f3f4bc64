import { expect, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { fail } from '../../../core/result.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_POLICY } from '../../../core/station/policy.ts';
import { alarms } from '../../../server/settings/alarms.ts';
import { IS_TRIAL } from '../../../server/settings/documents.ts';
import { linkOf } from '../../../server/settings/links.ts';
import { redeem } from '../../../services/central/certificate.ts';
import { centralClient, NOTHING, type CentralClient } from '../../../services/central/client.ts';
import { configurationSchema, digestOfTables } from '../../../services/central/protocol/configuration.ts';
import { valueOf } from '../../support/results.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer, type TestServer } from '../support/test-server.ts';

const MEANWHILE = fail('settings-console.changed-meanwhile');

const configure = (station: Pick<CentralClient, 'ask'>, digest = '') =>
  station.ask('GET', `/v1/configuration?tables=${digest}`, configurationSchema);

async function audited({ store: { db, keys } }: TestServer, action: string) {
  const rows = await db
    .selectFrom('audit')
    .select('sealed')
    .where('action', '=', action)
    .orderBy('id')
    .execute();
  const acts = rows.map(({ sealed }) => JSON.parse(keys.unseal('audit', sealed).toString()));
  return acts.map(({ details, refusal }) => refusal ?? details);
}

test('a station gets its agency, the policy and the tables as administrators leave them', async () => {
  const server = await testServer();
  const call = consoleAs(server.store);
  const station = await server.joinStation('ON12345', 'High Commission of Canada, desk 2');
  const agency = async () => valueOf(await configure(station)).agency;

  expect(valueOf(await configure(station))).toMatchObject({
    station: { id: station.id, location: 'ON12345' },
    agency: { destination: '' },
    policy: DEFAULT_POLICY,
    tables: NO_UPDATES,
    isTrial: false,
  });
  expect(await alarms(server.store)).toMatchObject([{ params: { agency: 'ON12345' } }]);
  await IS_TRIAL.change(server.store, () => true);
  expect([await agency(), await alarms(server.store)]).toMatchObject([{ destination: 'ON00000' }, []]);

  const before = valueOf(await call('listAgencies', undefined))[0]!;
  const edit = (part: object) =>
    call('editAgency', { identifier: 'ON12345', before, after: { ...before, ...part } });
  expect(await edit({ destination: 'XX00001' })).toEqual(fail('rcmp.agency-format'));
  valueOf(await edit({ destination: ' on00001', transactions: ['VER'] }));
  valueOf(await edit({ destination: 'ON00001', purgeNeedsSupervisor: true }));
  expect(await edit({ destination: 'ON00002' })).toEqual(MEANWHILE);
  expect(await agency()).toMatchObject({
    destination: 'ON00001',
    testDestination: 'ON00001',
    transactions: ['VER'],
    purgeNeedsSupervisor: true,
  });
  expect(await audited(server, 'editAgency')).toEqual([
    'rcmp.agency-format',
    { agency: 'ON12345', destination: '– → ON00001', transactions: 'IMM, VER, IMA, IMP → VER' },
    { agency: 'ON12345', purgeNeedsSupervisor: '☐ → ☑' },
    MEANWHILE.error.code,
  ]);
  expect(await call('addAgency', { ...before, identifier: 'on12345', destination: 'ON00009' })).toEqual(
    fail('settings-console.agencies.taken'),
  );
  await linkOf('test').change(server.store, (link) => ({
    ...link,
    settings: { ...link.settings, destination: 'on00099' },
  }));
  expect(await agency()).toMatchObject({ destination: 'ON00001', testDestination: 'ON00099' });

  const editPolicy = (part: object) =>
    call('editPolicy', { before: DEFAULT_POLICY, after: { ...DEFAULT_POLICY, ...part } });
  await Promise.all([editPolicy({ offlineDays: 3 }), editPolicy({ qualityThreshold: 2 })]);
  expect(await editPolicy({ offlineDays: 30 })).toEqual(MEANWHILE);
  expect((await editPolicy({ idleMinutes: 0 })).ok).toBe(false);
  expect(valueOf(await configure(station)).policy).toEqual({
    ...DEFAULT_POLICY,
    offlineDays: 3,
    qualityThreshold: 2,
  });

  const builtIn = digestOfTables(NO_UPDATES);
  expect(valueOf(await configure(station, builtIn)).tables).toBeUndefined();
  const csv = valueOf(await call('exportTables', undefined));
  const file = Buffer.from(csv.replaceAll(/^001,/gm, '002,').replace('Cayman Islands', 'Caymans')).toString(
    'base64',
  );
  expect(valueOf(await call('previewTables', { file })).differences).toMatchObject([
    { code: '136', after: { en: 'Caymans', fr: 'Îles Caïmans' } },
  ]);
  valueOf(await call('installTables', { seen: '001', file }));
  expect(await call('switchTables', { seen: '001', version: '001' })).toEqual(MEANWHILE);
  const { tables } = valueOf(await configure(station, builtIn));
  expect(tables?.inForce).toBe('002');
  expect(valueOf(await configure(station, digestOfTables(tables!))).tables).toBeUndefined();
  valueOf(await call('switchTables', { seen: '002', version: '001' }));
  expect(valueOf(await configure(station, digestOfTables(tables!))).tables?.inForce).toBe('001');
  expect(await audited(server, 'installTables')).toEqual([{ version: '001 → 002' }]);
});

test('a station is added, renamed, revoked while it waits, and brought back by a new code', async () => {
  const server = await testServer();
  const call = consoleAs(server.store);
  const spare = await server.inviteStation('ON12345', 'Spare');
  const desk = { agency: 'ON12345', name: 'Montréal 1', location: '' };
  const listed = async () => valueOf(await call('listStations', undefined)).map(({ state }) => state);

  const { id, code } = valueOf(await call('addStation', desk));
  expect(await call('addStation', { ...desk, name: ' Montréal 1' })).toEqual(
    fail('stations-console.name-taken'),
  );
  expect(await call('addStation', { ...desk, agency: 'ON54321' })).toEqual(fail('access.no-such-agency'));
  expect(await redeem(code, { agencies: ['ON54321'] })).toMatchObject({
    error: { code: 'central.other-agency' },
  });
  expect(await redeem(code, { stationId: spare.id })).toEqual(fail('central.other-station'));
  const station = centralClient(valueOf(await redeem(code)));
  expect(valueOf(await configure(station)).station.location).toBe('Montréal 1');
  expect(await listed()).toEqual(['active', 'never-joined']);
  server.clock.aheadMs = 5 * DAY_MS;
  expect(await listed()).toEqual(['silent', 'never-joined']);

  const edit = (part: object) => call('editStation', { id, before: desk, after: { ...desk, ...part } });
  expect(await edit({ name: 'Spare' })).toEqual(fail('stations-console.name-taken'));
  expect(await edit({ location: 'Aéroport international Trudeau' })).toMatchObject({
    error: { code: 'rules.too-long' },
  });
  await Promise.all([edit({ name: 'Dorval 1' }), edit({ location: 'Dorval' })]);
  expect(valueOf(await configure(station)).station).toEqual({ id, name: 'Dorval 1', location: 'Dorval' });

  const unused = valueOf(await call('issueCode', { id }));
  const waiting = station.ask('GET', '/v1/replies?wait=60', NOTHING, { patienceMs: 10_000 });
  expect((await consoleAs(server.store, ['operator'])('revokeStation', { id })).ok).toBe(false);
  valueOf(await configure(station));
  valueOf(await call('revokeStation', { id }));
  expect([await waiting, await configure(station)]).toEqual([
    fail('central.revoked'),
    fail('central.revoked'),
  ]);
  expect(await redeem(unused.code)).toEqual(fail('central.code-refused'));

  const again = valueOf(await call('issueCode', { id }));
  expect(await listed()).toEqual(['revoked', 'never-joined']);
  valueOf(await redeem(again.code));
  expect(await listed()).toEqual(['active', 'never-joined']);
  expect(await configure(station)).toEqual(fail('central.revoked'));
  expect(await audited(server, 'issueCode')).toEqual(Array(2).fill({ station: id, name: 'Dorval 1' }));
  station.close();
});

test('saving an account’s roles does not undo its disabling, and no password is audited', async () => {
  const server = await testServer();
  const call = consoleAs(server.store);
  await server.inviteStation();
  const account = { agency: 'ON12345', username: 'alex', name: 'Alex Exemple', roles: ['trainer'] as const };
  const id = valueOf(await call('addAccount', { ...account, password: 'a temporary phrase' }));
  const list = async () => valueOf(await call('listAccounts', { agency: 'ON12345' }));
  const before = (await list())[0]!;

  valueOf(await call('editAccount', { id, before, after: { ...before, isDisabled: true } }));
  valueOf(await call('editAccount', { id, before, after: { ...before, roles: ['supervisor'] } }));
  expect(await list()).toMatchObject([{ isDisabled: true, roles: ['supervisor'] }]);
  expect((await call('resetAccountPassword', { id, password: 'short' })).ok).toBe(false);
  expect(await audited(server, 'addAccount')).toEqual([{ ...account, roles: 'trainer' }]);
  expect((await audited(server, 'editAccount'))[1]).toEqual({
    agency: 'ON12345',
    username: 'alex',
    roles: 'trainer → supervisor',
  });
});
