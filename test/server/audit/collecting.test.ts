import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { AuditRecord } from '../../../core/audit/entries.ts';
import { fail } from '../../../core/result.ts';
import { openChainedLog } from '../../../electron/station/audit/chained-log.ts';
import { uploadAudit } from '../../../electron/station/audit/upload.ts';
import { alarms } from '../../../server/audit/alarms.ts';
import { MAX_UPLOAD_BYTES } from '../../../services/central/protocol/audit.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer, type TestServer } from '../support/test-server.ts';

const operator = { id: '1', name: 'Josée Exemple' };

async function station(server: TestServer, name: string) {
  const client = await server.joinStation('ON12345', name);
  const folder = scratchFolder();
  const open = () => openChainedLog(folder, [new Uint8Array(32)], () => new Date());
  const write = (count: number, record: Partial<AuditRecord> = {}) =>
    open().append(
      Array(count).fill({ at: '2026-03-02T10:00:00.000Z', action: 'print', operator, ...record }),
    );
  const list = async (filter = {}) =>
    valueOf(await consoleAs(server.store)('readAudit', { source: client.id, limit: 2000, ...filter }));
  const upload = async () => valueOf(await uploadAudit(open(), client));
  return { ...client, folder, open, write, list, upload };
}

test('collects each entry once, sealed, though answers are lost, and lists them by key', async () => {
  const server = await testServer();
  const [desk, other] = [await station(server, 'Desk'), await station(server, 'Other')];
  await desk.write(600);
  await desk.write(2, { action: 'lock', at: '2026-03-03T10:00:00.000Z' });
  await other.write(1, { at: '2099-01-01T00:00:00.000Z' });
  const asked: string[] = [];
  const losingAnswers = {
    ask: async (...request: Parameters<typeof desk.ask>) => {
      asked.push(request[0]);
      const answer = await desk.ask(...request);
      return request[0] === 'POST' ? fail('central.unreachable') : answer;
    },
  };
  expect(await uploadAudit(desk.open(), losingAnswers)).toEqual(fail('central.unreachable'));
  await Promise.all([desk.upload(), desk.upload(), other.upload()]);
  valueOf(await uploadAudit(desk.open(), losingAnswers));
  expect(asked).toEqual(['GET', 'POST', 'GET']);

  const first = await desk.list({ limit: 400 });
  const second = await desk.list({ before: first.next });
  expect([...first.entries, ...second.entries].map(({ sequence }) => sequence)).toEqual(
    Array.from({ length: 602 }, (_, index) => 602 - index),
  );
  expect([first.entries[0], second.next]).toMatchObject([{ station: 'Desk', operator }, undefined]);
  for (const filter of [{ action: 'lock' }, { since: '2026-03-03T00:00:00Z' }])
    expect((await desk.list(filter)).entries).toHaveLength(2);
  expect((await desk.list({ until: '2026-03-03T10:00:00Z' })).entries).toHaveLength(600);
  // The wrong clock's entry does not stay on top, and the reading is recorded.
  const [latest] = (await desk.list({ source: undefined, limit: 1 })).entries;
  expect(latest).toMatchObject({
    action: 'readAudit',
    station: null,
    details: { station: 'Desk', entries: 600 },
  });
  expect(await alarms(server.store)).toEqual([]);
  const rows = await server.store.db.selectFrom('audit').select('sealed').execute();
  expect(Buffer.concat(rows.map(({ sealed }) => sealed)).includes('Exemple')).toBe(false);
  expect(await consoleAs(server.store, ['supervisor'])('readAudit', { limit: 1 })).toEqual(
    fail('console.not-permitted'),
  );
});

test('collects what was changed, though a batch of such entries is more than one request can hold', async () => {
  const desk = await station(await testServer(), 'Desk');
  const changes = [{ field: 'mail.subject', from: null, to: 'x'.repeat(MAX_UPLOAD_BYTES / 3) }];
  await desk.write(3, { action: 'save-transport', changes });
  await desk.upload();
  expect((await desk.list()).entries.map((entry) => entry.changes)).toEqual([changes, changes, changes]);
});

test('raises an alarm at a rollback, a gap or an altered entry, keeps both histories, and goes on', async () => {
  const server = await testServer();
  const desk = await station(server, 'Desk');
  const raised = async () =>
    (await alarms(server.store)).map(
      ({ code, params }) => `${code.split('.').at(-1)} ${params!.from}-${params!.to}`,
    );
  const backup = scratchFolder();
  const restore = () => (
    rmSync(desk.folder, { recursive: true }),
    cpSync(backup, desk.folder, { recursive: true })
  );
  await desk.write(2);
  cpSync(desk.folder, backup, { recursive: true });
  await desk.write(2, { action: 'export-file' });
  await desk.upload();

  // First it is as long as it was, and then shorter.
  restore();
  await desk.write(2, { action: 'lock' });
  await desk.upload();
  restore();
  await desk.upload();
  expect(await raised()).toEqual(['rollback 4-4', 'rollback 4-4']);
  expect(
    (await desk.list()).entries.map((each) => [each.sequence, each.action, each.details?.history]),
  ).toEqual([
    [4, 'lock', 2],
    [3, 'lock', 2],
    [4, 'export-file', undefined],
    [3, 'export-file', undefined],
    [2, 'print', undefined],
    [1, 'print', undefined],
  ]);

  const call = consoleAs(server.store);
  for (const { id } of valueOf(await call('readAuditOverview', undefined)).faults) {
    expect((await consoleAs(server.store, ['auditor'])('acknowledgeAuditFault', { id })).ok).toBe(false);
    valueOf(await call('acknowledgeAuditFault', { id }));
  }
  await desk.write(7, { action: 'capture' });
  const path = join(desk.folder, 'log', '000000.log');
  const lines = readFileSync(path, 'latin1').split('\n');
  lines[6] = lines[6]!.slice(0, -8);
  writeFileSync(path, lines.toSpliced(3, 2).join('\n'));
  await desk.upload();
  await desk.upload();
  expect(await raised()).toEqual(['missing 4-5', 'altered 7-7']);
  expect((await desk.list({ action: 'capture' })).entries.map(({ sequence }) => sequence)).toEqual([
    9, 8, 6, 3,
  ]);
  expect(valueOf(await call('readAuditOverview', undefined)).actions).toEqual(
    expect.arrayContaining(['log-rollback', 'log-missing', 'log-altered', 'acknowledgeAuditFault']),
  );
});
