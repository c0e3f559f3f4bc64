import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import {
  editAccount,
  listAccounts,
  resetPassword,
  unlockAccount,
} from '../../../server/accounts/accounts.ts';
import { backUp, restore } from '../../../server/backup.ts';
import { keyPath } from '../../../server/database/keys.ts';
import { openStore } from '../../../server/database/store.ts';
import { invite } from '../../../server/stations/invitations.ts';
import { redeem } from '../../../services/central/certificate.ts';
import { centralClient, NOTHING, type CentralClient } from '../../../services/central/client.ts';
import { signedInSchema } from '../../../services/central/protocol/accounts.ts';
import { changeKey } from '../../electron/station/access/leaver.ts';
import { codeOf } from '../../electron/station/access/staff.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { newDatabase, testServer } from '../support/test-server.ts';
import { appoint, joinedDesk, openDesk, restart, TEMPORARY } from './office.ts';

const wrappingsIn = (dataDir: string) =>
  readFileSync(join(dataDir, 'central/accounts.json'), 'utf8').split('wrappedKey').length - 1;

test('an account works at each station of its agency, and they follow its roles, password and end', async () => {
  const server = await testServer();
  const [one, two, foreign] = [
    await joinedDesk(server),
    await joinedDesk(server),
    await joinedDesk(server, 'NS54321'),
  ];
  const alex = await appoint(server, 'Alex', ['enrolment-officer']);
  expect(codeOf(await one.host.signIn({ username: 'alex', password: TEMPORARY }))).toBe(
    'access.must-change-password',
  );
  expect(codeOf(await one.host.signIn({ ...alex.first, newPassword: TEMPORARY }))).toBe(
    'access.same-password',
  );
  expect(valueOf(await one.host.signIn(alex.first)).operator).toMatchObject({ id: alex.id, isCentral: true });
  expect(codeOf(await foreign.host.signIn(alex.own))).toBe('host.wrong-credentials');
  valueOf(await two.host.signIn(alex.own));

  valueOf(
    await editAccount(server.store, alex.id, {
      name: 'Alex Autre',
      roles: ['border-officer'],
      isDisabled: false,
    }),
  );
  await two.contact();
  expect(valueOf(await two.host.readState())).toMatchObject({
    session: { operator: { name: 'Alex Autre' }, rights: ['view-cases', 'verify'] },
  });
  expect(valueOf(await two.host.readOperatorNames())).toEqual({ [alex.id]: 'Alex Autre' });

  const changed = { username: 'alex', password: 'another central phrase' };
  const changing = one.host.changePassword({ password: alex.own.password, newPassword: changed.password });
  await Promise.all([one.contact(), changing.then(valueOf), one.contact()]);
  await Promise.all([one.contact(), two.contact()]);
  expect([await one.phase(), await two.phase(), wrappingsIn(two.dataDir)]).toEqual([
    'signed-in',
    'signed-out',
    0,
  ]);
  expect(two.heard).toContain('session-ended');
  expect(codeOf(await two.host.signIn(alex.own))).toBe('host.wrong-credentials');
  valueOf(await one.host.lock());
  valueOf(await one.host.unlock(changed));

  valueOf(await resetPassword(server.store, alex.id, TEMPORARY));
  expect(codeOf(await one.host.signIn(changed))).toBe('host.wrong-credentials');
  for (const [desk, typed] of [
    [one, alex.first],
    [two, alex.own],
  ] as const)
    valueOf(await desk.host.signIn(typed));
  await two.close();
  valueOf(
    await editAccount(server.store, alex.id, { name: 'Alex', roles: ['supervisor'], isDisabled: true }),
  );
  const unattended = await openDesk(two.dataDir);
  await Promise.all([one.contact(), unattended.contact()]);
  expect([await one.phase(), wrappingsIn(one.dataDir), wrappingsIn(two.dataDir)]).toEqual([
    'signed-out',
    0,
    0,
  ]);
  expect(codeOf(await one.host.signIn(alex.own))).toBe('host.wrong-credentials');
  expect(
    JSON.stringify([await server.store.db.selectFrom('accounts').selectAll().execute(), server.logged]),
  ).not.toMatch(/alex/i);
});

test('offline, it works for the policy’s days whatever is done to the clock, and a dead link holds nobody up', async () => {
  const server = await testServer();
  const { host, clock, contact } = await joinedDesk(server);
  const [alex, sam] = [
    await appoint(server, 'alex', ['supervisor']),
    await appoint(server, 'sam', ['supervisor']),
  ];
  valueOf(await host.signIn(alex.first));
  await contact();
  await server.close();
  const onDay = async (day: number) => {
    clock.aheadMs = day * DAY_MS;
    return codeOf(await host.signIn(alex.own));
  };
  expect(codeOf(await host.signIn(sam.own))).toBe('access.needs-server');
  expect(codeOf(await host.signIn(sam.first))).toBe('access.change-needs-server');
  expect(codeOf(await host.changePassword({ ...alex.own, newPassword: 'another central phrase' }))).toBe(
    'access.change-needs-server',
  );
  expect([await onDay(6), await onDay(0), await onDay(2), await onDay(0)]).toEqual([
    'ok',
    'ok',
    'access.offline-too-long',
    'access.offline-too-long',
  ]);
  expect((await contact()).problems).toMatchObject([{ code: 'central.unreachable' }]);

  const again = await restart(server);
  expect((await contact()).problems).toEqual([]);
  await again.close();
  const silent = createServer((socket) => socket.on('error', () => undefined).resume()).listen(
    Number(new URL(server.url).port),
    '127.0.0.1',
  );
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  expect(await onDay(0)).toBe('ok');
});

test('a new data key goes into escrow first, and reaches central accounts only through the server', async () => {
  const server = await testServer();
  const { host, contact, phase } = await joinedDesk(server);
  const [alex, sam, leaver] = [
    await appoint(server, 'alex', ['administrator']),
    await appoint(server, 'sam', ['supervisor']),
    await appoint(server, 'robin', ['supervisor']),
  ];
  for (const { first } of [leaver, sam, alex]) valueOf(await host.signIn(first));
  valueOf(
    await editAccount(server.store, leaver.id, { name: 'Robin', roles: ['supervisor'], isDisabled: true }),
  );
  expect((await changeKey(host, alex.own)).recoveryKey).toBeUndefined();
  expect([(await contact()).problems, await phase()]).toEqual([[], 'signed-in']);
  expect(codeOf(await host.signIn(leaver.own))).toBe('host.wrong-credentials');

  await server.close();
  expect(codeOf(await host.signIn(sam.own))).toBe('access.key-changed-offline');
  valueOf(await host.signIn(alex.own));
  expect(codeOf(await host.changeDataKey(alex.own))).toBe('accounts.data-key.needs-server');
  const again = await restart(server);
  valueOf(await host.signIn(sam.own));
  expect(Object.keys(valueOf(await host.readOperatorNames()))).toContain(leaver.id);
  await again.close();
  valueOf(await host.signIn(sam.own));
});

test('wrong passwords at several stations lock a name out, known or not, until the console ends it', async () => {
  const server = await testServer();
  const [desk, other] = [await joinedDesk(server), await server.joinStation()];
  const alex = await appoint(server, 'alex', ['supervisor']);
  valueOf(await desk.host.signIn(alex.first));
  for (const username of ['alex', 'nobody']) {
    const body = { username, password: 'a guess' };
    const guesses = await Promise.all(
      Array.from({ length: 7 }, () => other.ask('POST', '/v1/sign-in', NOTHING, { body })),
    );
    expect(guesses.map(codeOf).sort()).toEqual([
      ...Array(2).fill('access.locked-out'),
      ...Array(5).fill('host.wrong-credentials'),
    ]);
  }
  for (let tries = 0; tries < 6; tries++)
    expect(codeOf(await desk.host.signIn(alex.own))).toBe('access.locked-out');
  expect(await listAccounts(server.store, 'ON12345')).toMatchObject([
    { username: 'alex', isLockedOut: true },
  ]);
  valueOf(await unlockAccount(server.store, alex.id));
  valueOf(await desk.host.signIn(alex.own));
});

test('a data key goes only to its own station, with a right password, and is never replaced', async () => {
  const server = await testServer();
  const [own, other] = [await server.joinStation(), await server.joinStation()];
  const alex = await appoint(server, 'alex', ['supervisor']);
  const [keyId, dataKey, forged] = [
    randomUUID(),
    randomBytes(32).toString('base64'),
    randomBytes(32).toString('base64'),
  ];
  const put = async ({ ask }: CentralClient, key: string) =>
    codeOf(await ask('PUT', `/v1/escrow/${keyId}`, NOTHING, { body: { dataKey: key } }));
  const fetchKey = async ({ ask }: CentralClient, typed: object) => {
    const answer = await ask('POST', '/v1/sign-in', signedInSchema, { body: { ...typed, keyId } });
    return answer.ok ? answer.value.dataKey : answer.error.code;
  };
  expect([await put(own, dataKey), await put(own, dataKey), await put(own, forged)]).toEqual([
    'ok',
    'ok',
    'central.other-key',
  ]);
  expect(await fetchKey(other, alex.first)).toBe('access.no-key-in-escrow');
  expect(await put(other, forged)).toBe('ok');
  expect(await fetchKey(own, { username: 'alex', password: TEMPORARY })).toBe('access.must-change-password');
  expect(await fetchKey(own, alex.own)).toBe('host.wrong-credentials');
  expect(await fetchKey(own, alex.first)).toBe(dataKey);

  const rejoined = centralClient(valueOf(await redeem((await invite(server.store, own.id)).code)));
  onTestFinished(rejoined.close);
  expect([await fetchKey(own, alex.own), await put(rejoined, forged)]).toEqual([
    'central.revoked',
    'central.other-key',
  ]);
  expect(await fetchKey(rejoined, alex.own)).toBe(dataKey);
  const released = await server.store.db
    .selectFrom('audit')
    .select('id')
    .where('action', '=', 'release-key')
    .execute();
  expect(released).toHaveLength(2);
});

test('a station that joined after the backup keeps its key through a restore of the server', async () => {
  const [old, place, file] = [await testServer(), await newDatabase(), join(scratchFolder(), 'backup')];
  valueOf(await backUp(old.store, file));
  const { host, contact, dataDir } = await joinedDesk(old);
  const alex = await appoint(old, 'alex', ['supervisor']);
  const { workingSetKey } = valueOf(await host.signIn(alex.first));
  await old.close();
  copyFileSync(keyPath(old.place.dataDir), keyPath(place.dataDir));
  const store = valueOf(await openStore({ ...place, log: () => {} }));
  valueOf(await restore(store, file).finally(store.close));
  const server = await restart({ ...old, place });

  expect((await contact()).problems).toEqual([{ code: 'central.no-certificate' }]);
  valueOf(await host.signIn(alex.own));
  await contact();
  valueOf(await host.signOut());
  const rejoin = async (agency?: string) =>
    codeOf(await host.joinCentral({ code: (await server.inviteStation(agency)).code, language: 'en' }));
  expect([await rejoin('NS54321'), await rejoin()]).toEqual(['central.other-agency', 'ok']);
  const sam = await appoint(server, 'sam', ['supervisor']);
  expect([codeOf(await host.signIn(sam.first)), wrappingsIn(dataDir)]).toEqual([
    'access.no-key-in-escrow',
    1,
  ]);
  expect([codeOf(await host.signIn(alex.own)), wrappingsIn(dataDir)]).toEqual(['host.wrong-credentials', 0]);
  expect(valueOf(await host.signIn(sam.first)).workingSetKey).toEqual(workingSetKey);

  // As after a restore of the station's own backup. It must not pass for one that never joined.
  await contact();
  rmSync(join(dataDir, 'central/membership.json'));
  expect(codeOf(await host.lookUp({ number: '1' }))).toBe('central.no-certificate');
});
