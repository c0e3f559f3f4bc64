import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { createConsole } from '../../../server/console/service.ts';
import { createMetrics } from '../../../server/monitoring/metrics.ts';
import { addChangesToTotals } from '../../../server/monitoring/totals.ts';
import { openAuthority } from '../../../server/stations/authority.ts';
import { valueOf } from '../../support/results.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer } from '../support/test-server.ts';
import { browserAt } from './browser.ts';

const NOW = new Date('2027-03-10T12:00:00Z');
const NONE = { IMM: 0, VER: 0, IMA: 0, IMP: 0 };

test('the charts follow each change to the packets, before and after it is added to the totals', async () => {
  const { store, inviteStation } = await testServer({ now: () => NOW });
  const [first, second] = [await inviteStation('ON12345', 'First'), await inviteStation('ON12345', 'Second')];
  const ago = (seconds: number) => new Date(NOW.getTime() - seconds * 1000);
  const rows = [
    { type: 'VER', state: 'answered', receivedAt: ago(4) },
    { type: 'VER', state: 'answered', receivedAt: ago(5) },
    { state: 'answered', receivedAt: ago(2 * 86_400) },
    { state: 'rejected', errorCode: '12' },
    { state: 'rejected', errorCode: '12', stationId: second.id },
    { state: 'sent', settledAt: null },
    { state: 'rejected', errorCode: '99', mode: 'test' },
    { state: 'rejected', errorCode: '99', receivedAt: ago(7 * 86_400) },
  ] as const;
  const usual = {
    mode: 'production',
    type: 'IMM',
    isUrgent: false,
    agency: 'ON12345',
    stationId: first.id,
  } as const;
  const packets = rows.map((row, tcn) => ({
    ...usual,
    tcn: String(tcn),
    receivedAt: ago(60),
    settledAt: NOW,
    ...row,
  }));
  await store.db.insertInto('packets').values(packets).execute();
  await addChangesToTotals(store);
  await sql`update packets set state = 'rejected', error_code = '7' where tcn = '5'`.execute(store.db);
  await sql`update packets set error_code = '7' where tcn = '3'`.execute(store.db);

  const read = async () =>
    valueOf(await consoleAs(store, ['auditor'])('statistics', { mode: 'production', days: 7 }));
  const figures = await read();
  expect(figures.days.slice(-3)).toEqual([
    { day: '2027-03-08', counts: { ...NONE, IMM: 1 } },
    { day: '2027-03-09', counts: NONE },
    { day: '2027-03-10', counts: { ...NONE, IMM: 3, VER: 2 } },
  ]);
  expect(figures.times.filter(({ counts }) => counts.IMM + counts.VER > 0)).toEqual([
    { fromSeconds: 0, toSeconds: 5, counts: { ...NONE, VER: 1 } },
    { fromSeconds: 5, toSeconds: 30, counts: { ...NONE, VER: 1 } },
    { fromSeconds: 86_400, counts: { ...NONE, IMM: 1 } },
  ]);
  expect(figures).toMatchObject({
    rejected: 3,
    causes: [
      { code: '7', count: 2 },
      { code: '12', count: 1 },
    ],
    stations: [
      { name: 'First (ON12345)', count: 2, sent: 5 },
      { name: 'Second (ON12345)', count: 1, sent: 1 },
    ],
  });
  await Promise.all([addChangesToTotals(store), addChangesToTotals(store)]);
  expect(await store.db.selectFrom('packetChanges').selectAll().execute()).toEqual([]);
  expect(await read()).toEqual(figures);
});

test('the overview and the metrics tell of a silent station and a waiting packet, and health of a lost database', async () => {
  const { store, consoleUrl, clock, joinStation, place } = await testServer();
  const { open } = browserAt(consoleUrl);
  const call = consoleAs(store);
  const { id: stationId } = await joinStation('ON12345', 'Kiosk');
  expect(valueOf(await call('overview', {})).alarms.stations).toEqual([]);
  const packet = { mode: 'test', tcn: '1', type: 'IMM', isUrgent: false, agency: 'ON12345' } as const;
  await store.db
    .insertInto('packets')
    .values({ ...packet, stationId, receivedAt: store.now() })
    .execute();
  clock.aheadMs = 5 * DAY_MS;
  expect(valueOf(await call('overview', {})).alarms.stations).toMatchObject([{ params: { count: 1 } }]);

  const { body } = await open('/metrics');
  expect(body).toContain('efcd_packets_held{mode="test"} 1');
  expect(body).toMatch(/efcd_oldest_packet_seconds\{mode="test"} 432\d{3}\b/);
  expect(body).toContain('efcd_link_up{mode="production"} 0');
  expect(body).toContain('efcd_stations{state="silent"} 1');
  expect(body).toContain('efcd_request_seconds_count{method="POST",route="/v1/join",status="201"} 1');
  expect(body).not.toMatch(new RegExp(`Kiosk|ON12345|${stationId}`));

  const throughProxy = async (token: string) =>
    (
      await open('/metrics', {
        headers: { 'x-forwarded-for': '127.0.0.2', authorization: `Bearer ${token}` },
      })
    ).status;
  expect(await throughProxy('')).toBe(401);
  const [former, token] = [
    valueOf(await call('newMetricsToken', {})),
    valueOf(await call('newMetricsToken', {})),
  ];
  expect([await throughProxy(former), await throughProxy(token)]).toEqual([401, 200]);

  const untilHealthIs = (status: number) =>
    expect.poll(async () => (await open('/health')).status, { timeout: 30_000 }).toBe(status);
  await untilHealthIs(200);
  const cluster = new pg.Client(process.env.EFCD_TEST_DATABASE_URL);
  const name = new URL(place.databaseUrl).pathname.slice(1);
  await cluster.connect();
  onTestFinished(() => cluster.end());
  await cluster.query(`alter database ${name} allow_connections false`);
  await cluster.query('select pg_terminate_backend(pid) from pg_stat_activity where datname = $1', [name]);
  await untilHealthIs(503);
  expect((await open('/metrics')).body).toContain('efcd_database_up 0');
  await cluster.query(`alter database ${name} allow_connections true`);
  await untilHealthIs(200);
});

test('off loopback the console needs TLS, with our certificate or the agency’s', async () => {
  const { store } = await testServer();
  const authority = await openAuthority(store);
  const create = (options: object) =>
    createConsole(store, authority, createMetrics(store), {
      host: '0.0.0.0',
      hosts: ['localhost'],
      ...options,
    });
  const [tlsCert, tlsKey] = [join(store.dataDir, 'cert.pem'), join(store.dataDir, 'key.pem')];
  const agency = await authority.certifyServer(['console.agency.test']);
  writeFileSync(tlsCert, agency.cert);
  writeFileSync(tlsKey, agency.key);
  expect(await create({ tlsCert })).toMatchObject({ error: { code: 'console.bad-certificate' } });

  for (const [host, options] of [
    ['localhost', {}],
    ['console.agency.test', { tlsCert, tlsKey }],
  ] as const) {
    const service = valueOf(await create(options));
    onTestFinished(() => service.close());
    const { port } = new URL(await service.listen({ host: '127.0.0.1', port: 0 }));
    const [secure, plain] = [browserAt(`https://127.0.0.1:${port}`), browserAt(`http://127.0.0.1:${port}`)];
    const answer = await secure.post(
      'signOut',
      null,
      { host, origin: `https://${host}` },
      { ca: authority.certificate },
    );
    expect(answer.status).toBe(200);
    expect((await plain.post('session', null)).status).toBe(400);
    expect((await plain.open('/health')).status).toBe(200);
  }
});
