import { expect, test } from 'vitest';
import { ok } from '../../../core/result.ts';
import { startOAuthMail } from '../../services/transport/oauth-mail.ts';
import { CLIENT_SECRET } from '../../services/transport/token-server.ts';
import { valueOf } from '../../support/results.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer } from '../support/test-server.ts';
import { packet, stationAt, until } from './support.ts';

test('the server forwards with OAuth 2, and keeps its secret from the console and the database', async () => {
  const server = await testServer();
  const [station, call] = [await stationAt(server), consoleAs(server.store)];
  const { configuration, smtp } = await startOAuthMail();
  valueOf(await call('saveLink', { mode: 'production', ...configuration }));
  await station.put(packet('IMP', 1));
  await until(() => expect(smtp.received).toHaveLength(1));

  const { settings, held } = valueOf(await call('readLinks', null)).production;
  expect(held.clientSecret).toBe(true);
  expect(await call('testLink', { mode: 'production', settings, secrets: {} })).toEqual(
    ok([{ step: 'token' }, { step: 'smtp' }, { step: 'mailbox' }]),
  );
  const rows = await server.store.db.selectFrom('documents').selectAll().execute();
  const stored = rows.flatMap((row) =>
    Object.values(row).map((value) => (value instanceof Uint8Array ? String(Buffer.from(value)) : value)),
  );
  expect(JSON.stringify([settings, stored])).toContain('link/production');
  expect(JSON.stringify([settings, stored])).not.toContain(CLIENT_SECRET);
});
