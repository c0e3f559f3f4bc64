import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { fail } from '../../../core/result.ts';
import type { Numbers } from '../../../core/station/number-sets.ts';
import { backUp, restore } from '../../../server/backup.ts';
import { keyPath } from '../../../server/database/keys.ts';
import { openStore, type Store } from '../../../server/database/store.ts';
import { alarms } from '../../../server/numbers/alarms.ts';
import { ORIGIN, originOf } from '../../../server/numbers/origin.ts';
import { LATEST_RESTORE } from '../../../server/numbers/restores.ts';
import { centralClient } from '../../../services/central/client.ts';
import { narrowed, NO_NUMBERS } from '../../../services/numbers/sets.ts';
import { within } from '../../../services/numbers/spans.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { packet, replyTo, stationAt, testLink, until } from '../packets/support.ts';
import { consoleAs } from '../support/console-user.ts';
import { newDatabase, testServer, type TestServer } from '../support/test-server.ts';
import { leasingStation } from './leasing.ts';

async function leasedAnew(server: TestServer) {
  const station = await leasingStation(server);
  valueOf(await station.topUp());
  return { ...station, held: (await station.leases()).left };
}

function expectApart(...sets: Numbers[]) {
  for (const [index, set] of sets.entries()) {
    expect(Object.keys(set.dcns).length).toBeGreaterThan(9);
    for (const other of sets.slice(index + 1)) expect(narrowed(set, within, other)).toEqual(NO_NUMBERS);
  }
}

function clientAt({ url }: TestServer, { membership }: Awaited<ReturnType<TestServer['joinStation']>>) {
  const client = centralClient({ ...membership, url });
  onTestFinished(client.close);
  return client;
}

const contentsOf = ({ db }: Store) =>
  db.selectFrom('packetContents').selectAll().orderBy('packetId').execute();

test('a backup restores whole and only with its key, leases nothing twice, and sends nothing blindly', async () => {
  const down = Object.assign(testLink(), { isDown: true });
  const old = await testServer({ openTransport: down.openTransport });
  const [sender, early] = [await stationAt(old), await leasedAnew(old)];
  const held = packet('IMM', 1);
  expect(await sender.put(held)).toBe('201');
  const { code } = await old.inviteStation();
  const [file, damaged] = ['whole', 'damaged'].map((name) => join(scratchFolder(), name)) as [string, string];
  const made = valueOf(await backUp(old.store, file));
  expect(await backUp(old.store, file)).toEqual(fail('numbers-console.restore.exists', { path: file }));
  expect(await restore(old.store, file)).toEqual(fail('numbers-console.restore.not-empty'));
  const contents = await contentsOf(old.store);

  const lost = await leasedAnew(old);
  old.clock.aheadMs = DAY_MS;
  valueOf(await early.topUp());
  const earlyHeld = (await early.leases()).left;
  await old.close();

  const place = await newDatabase();
  async function restoreFrom(path: string) {
    const store = valueOf(await openStore({ ...place, log: () => {}, now: old.store.now }));
    return restore(store, path).finally(store.close);
  }
  expect(await restoreFrom(file)).toEqual(fail('backup.server.wrong-key', { path: file }));
  copyFileSync(keyPath(old.place.dataDir), keyPath(place.dataDir));
  const bytes = readFileSync(file);
  writeFileSync(damaged, bytes.with(-60, bytes.at(-60)! ^ 1));
  expect(await restoreFrom(damaged)).toEqual(fail('backup.damaged', { path: damaged }));
  expect(valueOf(await restoreFrom(file))).toEqual(made);

  const link = testLink();
  const server = await testServer({ ...place, openTransport: link.openTransport, now: old.store.now });
  expect(await contentsOf(server.store)).toEqual(contents);
  const joining = await clientAt(server, sender).exchange('POST', '/v1/join', { body: { code, csr: '' } });
  expect(valueOf(joining).status).toBe(403);
  expectApart((await leasedAnew(server)).held, lost.held, earlyHeld);

  old.clock.aheadMs += 16 * 60_000;
  valueOf(await early.topUp(clientAt(server, early)));
  expect(narrowed(earlyHeld, within, (await early.leases()).left)).toEqual(earlyHeld);

  const call = consoleAs(server.store);
  expect(valueOf(await call('readNumbers', null)).restored?.unheard).toEqual({ count: 1, names: ['Desk'] });
  expect(await alarms(server.store)).toEqual([{ code: 'numbers-console.alarms.restored' }]);
  valueOf(await call('reopenDcns', null));
  expect(await alarms(server.store)).toEqual([]);

  const later = packet('IMM', 2);
  const put = await clientAt(server, sender).exchange('PUT', `/v1/packets/${later.tcn}`, {
    body: later.bytes,
  });
  expect(valueOf(put).status).toBe(201);
  await until(() => expect(link.arrived).toEqual([later.tcn]));
  const stateOfHeld = () =>
    server.store.db.selectFrom('packets').select('state').where('tcn', '=', held.tcn).execute();
  expect(await stateOfHeld()).toEqual([{ state: 'unknown' }]);
  await link.deliver(replyTo(held, 'ACKT'));
  expect(await stateOfHeld()).toEqual([{ state: 'acknowledged' }]);
});

test('a copy made with PostgreSQL’s own tools is noticed, also twice over, and so is one that left no mark', async () => {
  const first = await testServer();
  const early = await leasedAnew(first);
  await first.close();
  const copies = [await newDatabase(), await newDatabase(), await newDatabase()].map(
    (each) => each.databaseUrl,
  );
  const admin = new pg.Client(process.env.EFCD_TEST_DATABASE_URL);
  await admin.connect();
  const nameIn = (url: string) => new URL(url).pathname.slice(1);
  for (const name of copies.map(nameIn)) {
    await admin.query(`drop database ${name}`);
    await admin.query(`create database ${name} template ${nameIn(first.place.databaseUrl)}`);
  }
  await admin.end();

  const original = await testServer(first.place);
  expect((await LATEST_RESTORE.read(original.store)).count).toBe(0);
  const held = [early.held, (await leasedAnew(original)).held];
  original.clock.aheadMs = 16 * 60_000;
  valueOf(await early.topUp(clientAt(original, early), original.store.now()));
  for (const databaseUrl of copies.slice(1))
    held.push((await leasedAnew(await testServer({ ...first.place, databaseUrl }))).held);
  expectApart(...held);

  const place = { ...first.place, databaseUrl: copies[0]! };
  const store = valueOf(await openStore({ ...place, log: () => {} }));
  await ORIGIN.change(store, () => originOf(store)).finally(store.close);
  const unmarked = await testServer(place);
  expect(await early.topUp(clientAt(unmarked, early), new Date(Date.now() + DAY_MS))).toEqual(
    fail('central.unavailable'),
  );
  await until(async () => expect((await LATEST_RESTORE.read(unmarked.store)).count).toBe(3));
});
