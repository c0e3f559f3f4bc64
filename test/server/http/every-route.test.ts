import { KeyObject, randomBytes, randomUUID, X509Certificate } from 'node:crypto';
// oxlint-disable-next-line import/no-unassigned-import -- @peculiar/x509 needs it loaded first
import 'reflect-metadata';
import { X509CertificateGenerator } from '@peculiar/x509';
import Fastify from 'fastify';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { hashUsername } from '../../../server/accounts/accounts.ts';
import { LIMITS } from '../../../server/http/limits.ts';
import { openAuthority } from '../../../server/stations/authority.ts';
import { signedInSchema } from '../../../services/central/protocol/accounts.ts';
import { centralClient, NOTHING, type CentralClient } from '../../../services/central/client.ts';
import { openStore, type Store } from '../../../server/database/store.ts';
import { createStationApi, describeStationApi } from '../../../server/station-api.ts';
import { leaseAnswerSchema } from '../../../services/central/protocol/leases.ts';
import { valueOf } from '../../support/results.ts';
import { appoint } from '../accounts/office.ts';
import { packet, replyTo, stationAt, testLink } from '../packets/support.ts';
import { testServer, type TestServer } from '../support/test-server.ts';

const AGENCIES = ['ON12345', 'NS54321'];

/** From the router, so that a new route is walked without being named here. */
const routes: string[] = [];
const router = Fastify({ exposeHeadRoutes: false });
router.addHook(
  'onRoute',
  ({ method, url }) => void routes.push(...[method].flat().map((each) => `${each} ${url}`)),
);
const described = await describeStationApi(router as never);

/** Every row, but for when a station was last heard. */
async function rowsIn({ db }: Store) {
  const tables = await db.introspection.getTables();
  const read = tables.map(({ name }) =>
    sql<{
      row: string;
    }>`select ${name} || (to_jsonb(t) - 'last_seen_at')::text as row from ${sql.table(name)} t`.execute(db),
  );
  return (await Promise.all(read)).flatMap(({ rows }) => rows.map(({ row }) => row)).sort();
}

/** Another authority's certificate, in the name of a station that exists. */
async function foreignIdentity(certificate: string) {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  const keys = await crypto.subtle.generateKey(algorithm, true, ['sign', 'verify']);
  const { subject } = new X509Certificate(certificate);
  const signed = {
    subject,
    issuer: 'CN=Another authority',
    publicKey: keys.publicKey,
    signingKey: keys.privateKey,
    signingAlgorithm: algorithm,
  };
  const key = String(KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }));
  return { key, cert: String(await X509CertificateGenerator.create(signed)) };
}

/** The routes alone in the server's place, so that only a request can change a row. */
async function withoutJobs(server: TestServer) {
  await server.close();
  const store = valueOf(await openStore({ ...server.place, log: server.store.log }));
  const api = await createStationApi(store, await openAuthority(store), ['127.0.0.1'], LIMITS);
  onTestFinished(() => api.close().then(store.close));
  await api.listen({ host: '127.0.0.1', port: Number(new URL(server.url).port) });
  return store;
}

/** A station with one of everything, and requests that would reach each. */
async function stationAtWork() {
  const link = testLink();
  const server = await testServer(link);
  const station = await stationAt(server);
  const [sent, held, unsent] = [packet('IMM', 1), packet('IMP', 2), packet('IMP', 3)];
  expect(await station.put(sent)).toBe('201');
  const notice = await station.hears(sent, 'sent');
  await link.deliver(replyTo(sent, 'ACKT'));
  expect(await station.put(held, 'mode=test')).toBe('201');
  const [reply] = (await station.inbox()).replies;

  const { id: accountId, first, own } = await appoint(server, 'alex', ['supervisor']);
  const [keyId, dataKey] = [randomUUID(), randomBytes(32).toString('base64')];
  valueOf(await station.ask('PUT', `/v1/escrow/${keyId}`, NOTHING, { body: { dataKey } }));
  valueOf(await station.ask('POST', '/v1/sign-in', signedInSchema, { body: first }));

  const none = { tcns: [], dcns: {} };
  const day = new Date().toISOString().slice(2, 10).replaceAll('-', '');
  const lease = {
    serial: 0,
    receipt: '',
    ticket: randomUUID(),
    day,
    left: none,
    used: none,
    busiestDay: { tcns: 0, dcns: 0 },
  };
  const leases = AGENCIES.map((agency) => ({ ...lease, agency }));
  const { receipt } = valueOf(
    await station.ask('POST', '/v1/leases', leaseAnswerSchema, { body: leases[0] }),
  );

  const operator = { id: 'a', name: 'A' };
  const bodies: Record<string, object[]> = {
    'PUT /v1/packets/:tcn': [sent.bytes, unsent.bytes],
    'POST /v1/packets/:tcn/resend': [{ noticeId: notice.id }],
    'POST /v1/look-up': AGENCIES.map((agency) => ({ operator, agency, number: sent.tcn })),
    'POST /v1/sign-in': [{ ...own, keyId, newPassword: 'yet another long phrase' }],
    'POST /v1/leases': leases,
    'POST /v1/accounts/check': [{ keyId, ids: [accountId] }],
    'PUT /v1/escrow/:keyId': [{ dataKey: randomBytes(32).toString('base64') }],
  };
  const names = [sent.tcn, unsent.tcn, held.tcn, reply!.id, notice.id, keyId, accountId, station.id];

  /** Each route, with each name in its path, in both modes. */
  async function walk(client: CentralClient, only = routes, tried = names) {
    const answers: { route: string; status: number; text: string }[] = [];
    for (const route of only) {
      const [method, pattern] = route.split(' ') as ['GET', string];
      const paths = new Set(tried.map((name) => pattern.replaceAll(/:\w+/g, name)));
      for (const path of [...paths].flatMap((each) => [each, `${each}?mode=test`]))
        for (const body of bodies[route] ?? [method.startsWith('P') ? {} : undefined]) {
          const { status, bytes } = valueOf(await client.exchange(method, path, { body }));
          answers.push({ route, status, text: String(bytes) });
        }
    }
    return answers;
  }
  return {
    server,
    station,
    tcn: sent.tcn,
    walk,
    secrets: ['EXAMPLE', reply!.id, notice.id, dataKey, accountId, 'Alex Exemple', sent.dcn!, receipt],
  };
}

test('no route tells or changes anything for a caller with no certificate, a foreign or revoked one, or another agency’s', async () => {
  const { server, station, tcn, walk, secrets } = await stationAtWork();
  const { url, ca } = station.membership;
  const [revoked, stranger] = [await server.joinStation(), await server.joinStation('NS54321')];
  await server.store.db
    .updateTable('stations')
    .set({ revokedAt: new Date() })
    .where('id', '=', revoked.id)
    .execute();
  const foreign = await foreignIdentity(station.membership.cert);
  const store = await withoutJobs(server);
  const before = await rowsIn(store);

  const guarded = routes.filter((route) => route !== 'POST /v1/join');
  for (const [identity, expected] of [
    [{}, '401 central.no-certificate'],
    [foreign, '401 central.no-certificate'],
    [revoked.membership, '403 central.revoked'],
  ] as const) {
    const client = centralClient({ ...identity, url, ca });
    onTestFinished(client.close);
    const answers = (await walk(client, guarded, [tcn])).map(
      ({ route, status, text }) => `${route}: ${status} ${JSON.parse(text).code}`,
    );
    expect([...new Set(answers)]).toEqual(guarded.map((route) => `${route}: ${expected}`));
  }
  expect(await rowsIn(store)).toEqual(before);

  const answers = await walk(stranger);
  expect(
    answers.filter(({ status, text }) => status >= 500 || secrets.some((secret) => text.includes(secret))),
  ).toEqual([]);
  const after = await rowsIn(store);
  expect(before.filter((row) => !after.includes(row) && !row.includes(stranger.id))).toEqual([]);
  const ownAlex = hashUsername(store.keys, 'NS54321', 'alex').toString('hex');
  const isOwn = (row: string) => [stranger.id, 'NS54321', ownAlex].some((mark) => row.includes(mark));
  expect(after.filter((row) => !before.includes(row) && !isOwn(row))).toEqual([]);

  // The same requests do reach these things when they are the caller's own.
  const told = (
    await walk(
      station,
      routes.toSorted().filter((route) => !route.startsWith('DELETE')),
    )
  )
    .map(({ text }) => text)
    .join();
  expect(secrets.filter((secret) => !told.includes(secret))).toEqual([]);
  expect(secrets.filter((secret) => JSON.stringify(server.logged).includes(secret))).toEqual([]);
});

test('OpenAPI gives every route with its answers, and all but joining need a certificate', () => {
  const { paths, security, components } = JSON.parse(JSON.stringify(described));
  expect([security, components.securitySchemes.stationCertificate.type]).toEqual([
    [{ stationCertificate: [] }],
    'mutualTLS',
  ]);
  for (const route of routes) {
    const [method, url] = route.split(' ');
    const operation = paths[url!.replaceAll(/:(\w+)/g, '{$1}')][method!.toLowerCase()];
    const isOpen = route === 'POST /v1/join';
    expect(operation.summary, route).toBeTruthy();
    expect(operation.security, route).toEqual(isOpen ? [] : undefined);
    expect(Object.keys(operation.responses).join(), route).toMatch(
      isOpen ? /^201.*429,503/ : /^20\d.*401,403.*429,503/,
    );
    expect('requestBody' in operation, route).toBe(route.startsWith('P'));
  }
});
