import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkCentral } from '../../../cli/doctor/central.ts';
import { latestPacket } from '../../../core/cases/case.ts';
import { purgeWholeFile } from '../../../core/cases/editing/amendment.ts';
import { newDraft } from '../../../core/cases/editing/new-draft.ts';
import { DAY_MS } from '../../../core/dates.ts';
import type { Credentials } from '../../../core/station/accounts.ts';
import { DEFAULT_POLICY } from '../../../core/station/policy.ts';
import { intervalAfter } from '../../../electron/station/central/sync.ts';
import { IS_TRIAL, POLICY, TABLES } from '../../../server/settings/documents.ts';
import { invite } from '../../../server/stations/invitations.ts';
import { redeem } from '../../../services/central/certificate.ts';
import { readMembership, writeMembership } from '../../../services/central/membership.ts';
import { withUpdate } from '../../../services/tables/changes.ts';
import { examplePath, workspace } from '../../cli/efcd.ts';
import { ACCOUNT } from '../../crash/test-station.ts';
import { codeOf } from '../../electron/station/access/staff.ts';
import { administrator, settings } from '../../electron/station/harness.ts';
import { FILE_NUMBER } from '../../electron/station/outbox/submitting-station.ts';
import { LIAISON } from '../../stored/contents.ts';
import { readFixture, unpackFixture } from '../../stored/fixture.ts';
import { valueOf } from '../../support/results.ts';
import { testServer } from '../support/test-server.ts';
import { appoint, joinedDesk, openDesk } from './office.ts';

const UPDATE = Buffer.from('Version,Table,Code,English,French\n002,2.808,08,Dyed,Teints\n');
const language = 'en';

test('one code puts a new station into service, and it follows the server from then on', async () => {
  const server = await testServer();
  const { host, heard, contact, clock, dataDir, id, phase } = await joinedDesk(server);
  expect(valueOf(await host.readState())).toEqual({ phase: 'signed-out', language: 'fr' });
  expect(codeOf(await host.setUp({ administrator, settings }))).toBe('host.already-set-up');
  const alex = await appoint(server, 'alex', ['administrator', 'enrolment-officer']);
  const sam = await appoint(server, 'sam', ['supervisor']);
  valueOf(await host.signIn(alex.first));

  await server.store.db
    .updateTable('agencies')
    .set({ destination: 'ON00007', purgeNeedsSupervisor: true })
    .execute();
  await POLICY.change(server.store, () => ({ ...DEFAULT_POLICY, qualityThreshold: 2 }));
  await TABLES.change(server.store, (editions) => valueOf(withUpdate(editions, UPDATE)));
  await IS_TRIAL.change(server.store, () => true);
  expect(await contact()).toMatchObject({
    url: server.url,
    stationName: 'Desk',
    isTrial: true,
    problems: [],
  });
  expect(heard).toContain('session-changed');
  expect(valueOf(await host.readTables()).inForce).toBe('002');
  const state = valueOf(await host.readState());
  if (state.phase !== 'signed-in') throw new Error(state.phase);
  const { session } = state;
  expect(session.settings).toMatchObject({ agency: 'ON12345', destination: 'ON00007', qualityThreshold: 2 });

  const changes = [
    await host.saveSettings({ ...session.settings, qualityThreshold: 5 }),
    await host.saveAgency({ ...session.agency, purgeNeedsSupervisor: false }),
    await host.switchTables({ version: '001' }),
    await host.installTables({ file: UPDATE }),
    await host.createAccount({ ...administrator, roles: ['supervisor'], agencyId: session.agency.id }),
  ];
  expect(changes.map(codeOf)).toEqual(Array(5).fill('central.decides'));
  valueOf(await host.saveSettings({ ...session.settings, autoCapture: false }));

  const [caseId, blank] = [randomUUID(), newDraft('IMP', { ...session, language, now: new Date() })];
  valueOf(
    await host.saveDraft({
      caseId,
      draft: purgeWholeFile({ ...blank, fields: { ...blank.fields, IID: [[FILE_NUMBER]] } }),
    }),
  );
  const approve = (supervisor: Credentials) => host.buildPacket({ caseId, supervisor });
  valueOf(await (await joinedDesk(server)).host.signIn(sam.first));
  expect(codeOf(await approve(alex.own))).toBe('access.not-a-supervisor');
  expect(latestPacket(valueOf(await approve(sam.own)))!.tcn).toMatch(/^\d\d12345/);

  const certificate = async () => valueOf(await readMembership(dataDir))!.cert;
  const first = await certificate();
  clock.aheadMs = 31 * DAY_MS;
  await contact();
  expect(await certificate()).not.toBe(first);

  await server.store.db.updateTable('stations').set({ revokedAt: new Date() }).execute();
  expect((await contact()).problems).toEqual([{ code: 'central.revoked' }]);
  expect([await phase(), codeOf(await host.signIn(alex.own))]).toEqual([
    'signed-out',
    'access.station-revoked',
  ]);

  await server.store.db.updateTable('stations').set({ revokedAt: null }).execute();
  rmSync(join(dataDir, 'central/membership.json'));
  expect((await contact()).problems).toEqual([{ code: 'central.no-certificate' }]);
  valueOf(await host.joinCentral({ code: (await invite(server.store, id)).code, language }));
  valueOf(await host.signIn(alex.own));
  expect(Object.keys(valueOf(await host.listCases()))).toEqual([caseId]);
});

test('a 0.1.0 station keeps its cases and its own accounts, apart from central ones of the same name', async () => {
  const server = await testServer();
  const fixture = readFixture('0.1.0.json.gz');
  const dataDir = join(unpackFixture(fixture), 'data');
  const { host, contact } = await openDesk(dataDir);
  const [own, foreign] = [await server.inviteStation(), await server.inviteStation('BC99999')];
  const twin = await appoint(server, ACCOUNT.username, ['border-officer']);
  const { run } = workspace();

  expect(codeOf(await host.joinCentral({ code: own.code, language }))).toBe('host.forbidden');
  expect((await run('join', foreign.code, '--data-dir', dataDir, '--json')).json()).toMatchObject([
    { error: { code: 'central.other-agency' } },
  ]);
  valueOf(await host.signIn(ACCOUNT));
  expect(codeOf(await host.joinCentral({ code: foreign.code, language }))).toBe('central.other-agency');
  valueOf(await redeem(foreign.code));
  valueOf(await host.signOut());

  expect((await run('join', own.code, '--data-dir', dataDir)).status).toBe(0);
  expect(codeOf(await host.signIn(twin.first))).toBe('access.no-key-in-escrow');
  const local = valueOf(await host.signIn(ACCOUNT)).operator;
  expect((await contact()).problems).toEqual([]);
  expect(codeOf(await host.signIn({ ...twin.first, newPassword: ACCOUNT.password }))).toBe(
    'access.same-as-own-account',
  );
  expect(valueOf(await host.signIn(twin.first)).operator).toMatchObject({
    id: twin.id,
    roles: ['border-officer'],
  });
  expect(Object.keys(valueOf(await host.listCases())).sort()).toEqual(
    fixture.contents.production.cases.map(({ id }) => id).sort(),
  );

  for (const [mine, theirs, id] of [
    [twin.own, ACCOUNT, twin.id],
    [ACCOUNT, twin.own, local.id],
  ] as const) {
    valueOf(await host.signIn(mine));
    expect(codeOf(await host.changePassword({ ...theirs, newPassword: 'some other phrase' }))).toBe(
      'host.wrong-credentials',
    );
    valueOf(await host.lock());
    expect(codeOf(await host.unlock(theirs))).toBe('host.wrong-credentials');
    expect(valueOf(await host.unlock(mine)).operator.id).toBe(id);
  }
  const second = fixture.contents.secondAgency.agency;
  valueOf(await host.createAccount({ ...administrator, roles: ['supervisor'], agencyId: second.id }));
  expect(codeOf(await host.saveAgency({ ...second, agency: 'on12345' }))).toBe('central.decides');
  expect(valueOf(await host.signIn(LIAISON)).agency).toEqual(fixture.contents.secondAgency.agency);
});

test('the command checks before it uses a code up, joins once, and finishes what was cut off', async () => {
  const [server, other] = [await testServer(), await testServer()];
  const { run, path, write } = workspace();
  const [{ code }, second] = [await server.inviteStation(), await server.inviteStation()];
  const refusal = async (...args: string[]) => (await run('join', ...args, '--json')).json()[0].error.code;
  write('file', '');
  write('newer/station.json', '{"version":99}');
  expect(await refusal(code, '--data-dir', 'file')).toBe('station.not-folder');
  expect(await refusal(code, '--data-dir', 'newer')).toBe('station.newer-format');
  expect(await refusal('efcd1')).toBe('central.not-a-code');

  expect((await run('join', code, '--json')).json()).toEqual([
    { url: server.url, agency: 'ON12345', station: 'Desk', isTrial: expect.any(Boolean) },
  ]);
  expect([
    await refusal(code),
    await refusal(second.code),
    await refusal((await other.inviteStation()).code),
  ]).toEqual(['central.already-joined', 'central.other-station', 'central.joined-another']);
  expect((await checkCentral(path('station')))[0]).toMatchObject({
    state: 'ok',
    params: { agency: 'ON12345' },
  });

  valueOf(await writeMembership(path('cut-off'), valueOf(await redeem(second.code))));
  const { host, phase } = await openDesk(path('cut-off'));
  expect(await phase()).toBe('signed-out');
  const { first } = await appoint(server, 'alex', ['supervisor']);
  expect(valueOf(await host.signIn({ ...first, language: 'fr' })).settings).toMatchObject({
    agency: 'ON12345',
    language: 'fr',
  });

  await server.close();
  expect((await run('build', examplePath('ima.json'), '-o', 'ima.nist')).status).toBe(0);
  expect((await checkCentral(path('station')))[0]).toMatchObject({
    state: 'warning',
    code: 'central.unreachable',
  });
});

test('contacts are about a minute apart, and up to five in an outage', () => {
  expect([intervalAfter(0, 0), intervalAfter(0, 1)]).toEqual([45_000, 75_000]);
  expect([1, 2, 3, 4, 2000].map((outages) => intervalAfter(outages, 0.5) / 60_000)).toEqual([1, 2, 4, 5, 5]);
});
