import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { OPERATIONS } from '../../../server/console/operations.ts';
import { hasAdministrator, setUpLink } from '../../../server/console/set-up.ts';
import { CONSOLE_ROLES, RIGHTS_OF } from '../../../server/http/operation.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer } from '../support/test-server.ts';
import { ADMIN, auditOf, browserAt, firstAdministrator, tokenIn } from './browser.ts';

const MINUTE_MS = 60_000;
const [TEMPORARY, CHOSEN] = ['a temporary phrase', 'a phrase of their own'];

test('a link makes the first administrator, who manages users and cannot leave the server without one', async () => {
  const server = await testServer();
  const other = browserAt(server.consoleUrl);
  const earlier = tokenIn(await setUpLink(server.store));
  expect(await hasAdministrator(server.store)).toBe(false);
  expect(await other.call('setUp', { ...ADMIN, token: 'another' })).toBe('console.link-refused');
  expect(await other.call('setUp', { ...ADMIN, token: earlier, password: 'short' })).toBe(
    'account.password-short',
  );
  const admin = await firstAdministrator(server);
  expect(await other.call('setUp', { ...ADMIN, token: earlier })).toBe('console.link-refused');
  const { id: userId, rights } = (await admin.call('session')).user;
  expect(rights).not.toContain('view-applicants');

  const supervisor = { name: 'Supervisor 1', username: ' Sup1', roles: ['supervisor'], agency: 'ON12345' };
  expect(await admin.call('addUser', { ...supervisor, password: TEMPORARY })).toBe('console.users.no-agency');
  await server.inviteStation();
  expect(await admin.call('addUser', { ...supervisor, password: 'password1234' })).toBe(
    'account.guessable.common',
  );
  const added = await admin.call('addUser', { ...supervisor, password: TEMPORARY });
  expect(await admin.call('addUser', { ...supervisor, username: 'SUP1' })).toBe('access.username-taken');
  const signIn = (password: string, newPassword?: string) =>
    other.call('signIn', { username: 'sup1', password, newPassword });
  expect(await signIn(TEMPORARY)).toBe('access.must-change-password');
  expect(await other.call('overview')).toBe('console.signed-out');
  expect(await signIn(TEMPORARY, TEMPORARY)).toBe('access.same-password');
  expect(await signIn(TEMPORARY, CHOSEN)).toBeNull();
  expect((await other.call('session')).user).toMatchObject({
    agency: 'ON12345',
    rights: ['watch', 'view-applicants'],
  });
  expect(await other.call('listUsers')).toBe('console.not-permitted');

  for (let tries = 0; tries < 5; tries++) expect(await signIn(TEMPORARY)).toBe('host.wrong-credentials');
  expect(await signIn(CHOSEN)).toBe('access.locked-out');
  expect((await admin.call('listUsers')).users[1]).toEqual({
    ...supervisor,
    id: added,
    username: 'sup1',
    signIn: 'locked-out',
  });
  await admin.call('unlockUser', { userId: added });
  expect(await signIn(CHOSEN)).toBeNull();
  await admin.call('resetUserPassword', { userId: added, password: TEMPORARY });
  expect(await other.call('overview')).toBe('console.signed-out');
  await signIn(TEMPORARY, CHOSEN);

  // Nothing changes if its audit entry cannot be stored.
  const refusing = "check (action not in ('removeUser', 'changePassword')) not valid";
  await sql.raw(`alter table audit add constraint refusing ${refusing}`).execute(server.store.db);
  expect(await admin.call('removeUser', { userId: added })).toBe('central.unavailable');
  expect(await signIn(CHOSEN, TEMPORARY)).toBe('central.unavailable');
  await sql`alter table audit drop constraint refusing`.execute(server.store.db);
  expect(await signIn(CHOSEN)).toBeNull();

  const LAST = 'console.users.last-administrator';
  expect(await admin.call('removeUser', { userId })).toBe(LAST);
  expect(await admin.call('editUser', { userId, name: 'A', roles: ['auditor'] })).toBe(LAST);
  await admin.call('editUser', { userId: added, name: 'B', roles: ['administrator'], agency: 'ON12345' });
  expect((await other.call('session')).user.agency).toBeUndefined();
  const asThird = consoleAs(server.store);
  const both = await Promise.all([userId, added].map((id) => asThird('removeUser', { userId: id })));
  expect(both.filter(({ ok }) => ok)).toHaveLength(1);
  const sessions = [await admin.call('session'), await other.call('session')];
  expect(sessions.map(({ user }) => user === undefined)).toEqual(both.map(({ ok }) => ok));

  const audit = await auditOf(server);
  expect(audit).toEqual(
    expect.arrayContaining([
      { action: 'signIn', by: { id: added, name: 'Supervisor 1' }, refusal: 'access.locked-out' },
      { action: 'listUsers', by: { id: added, name: 'Supervisor 1' }, refusal: 'console.not-permitted' },
      { action: 'resetUserPassword', by: { id: userId, name: ADMIN.name }, details: { username: 'sup1' } },
      expect.objectContaining({
        action: 'editUser',
        changes: [
          { field: 'name', from: 'Supervisor 1', to: 'B' },
          { field: 'roles', from: ['supervisor'], to: ['administrator'] },
          { field: 'agency', from: 'ON12345', to: null },
        ],
      }),
      { action: 'overview', refusal: 'console.signed-out' },
    ]),
  );
  expect(JSON.stringify([audit, server.logged])).not.toMatch(/phrase/);
});

test('a session ends when it is left idle, grows old or is signed out, and a lost password is replaced', async () => {
  const server = await testServer();
  const admin = await firstAdministrator(server);
  async function isSignedInAfter(minutes: number, idleMinutes = 0) {
    server.clock.aheadMs += minutes * MINUTE_MS;
    const { user } = await admin.call('session', null, { 'efcd-idle-ms': idleMinutes * MINUTE_MS });
    return user !== undefined;
  }
  expect([await isSignedInAfter(15), await isSignedInAfter(15, 15), await isSignedInAfter(6)]).toEqual([
    true,
    true,
    false,
  ]);

  const { headers } = await admin.post('signIn', ADMIN);
  expect(headers['set-cookie']![0]).toMatch(/HttpOnly; SameSite=Strict/);
  for (let quarters = 1; quarters <= 48; quarters++) expect(await isSignedInAfter(15)).toBe(quarters < 48);

  await admin.call('signIn', ADMIN);
  const kept = admin.cookies.get('efcd-console')!;
  await admin.call('signOut');
  admin.cookies.set('efcd-console', kept);
  expect(await isSignedInAfter(0)).toBe(false);

  const stale = tokenIn(await setUpLink(server.store));
  server.clock.aheadMs += DAY_MS + 1;
  expect(await admin.call('setUp', { ...ADMIN, token: stale })).toBe('console.link-refused');
  await admin.call('setUp', { ...ADMIN, password: CHOSEN, token: tokenIn(await setUpLink(server.store)) });
  expect((await admin.call('listUsers')).users).toHaveLength(1);
  expect(await admin.call('signIn', ADMIN)).toBe('host.wrong-credentials');
  expect(await admin.call('signIn', { ...ADMIN, password: CHOSEN })).toBeNull();
});

test('every operation needs its right, and requests from other sites, too large or too many are refused', async () => {
  const server = await testServer();
  const admin = await firstAdministrator(server);
  for (const [name, { right }] of Object.entries(OPERATIONS)) {
    const lacking = CONSOLE_ROLES.filter((role) => !RIGHTS_OF[role].includes(right));
    const answer = await consoleAs(server.store, lacking)(name as never, {} as never);
    expect(answer, name).toEqual({ ok: false, error: { code: 'console.not-permitted' } });
  }

  for (const headers of [
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { host: 'other.test', origin: 'http://other.test' },
  ])
    expect(await admin.call('listUsers', {}, headers)).toBe('console.wrong-address');
  expect(await admin.call('statistics', { mode: 'training', days: 7 })).toBe('central.bad-request');
  expect(await admin.call('signIn', 7)).toBe('central.bad-request');
  const large = await admin.post('addUser', {}, { 'content-length': 3_000_000 });
  expect(large).toMatchObject({
    status: 413,
    headers: { 'content-security-policy': expect.stringContaining("default-src 'none'") },
  });
  expect((await admin.open('/%2e%2e/package.json')).status).toBe(404);

  const stranger = browserAt(server.consoleUrl);
  for (let tries = 0; tries < 30; tries++) await stranger.call('overview');
  expect(await stranger.call('signIn', ADMIN)).toBe('central.too-many-requests');
  expect((await admin.call('listUsers')).users).toHaveLength(1);
});
