import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { statusOf } from '../../../../../core/cases/dialogue/dialogue.ts';
import { takeControlNumbers } from '../../../../../services/numbers/control-numbers.ts';
import { errorOf, valueOf } from '../../../../support/results.ts';
import { reviewAccounts } from '../../../../support/review.ts';
import { filesIn, scratchFolder } from '../../../../support/scratch.ts';
import { administrator, draftOf, resume, signedIn, start } from '../../harness.ts';
import { submittingStation, fakeLink } from '../../outbox/submitting-station.ts';

const password = 'a phrase for the safe';

test('a restored station has the cases, sends nothing blindly and repeats no number', async () => {
  const old = await submittingStation();
  const { caseId } = await old.submit('IMM');
  const attachments = `production/attachments/${caseId}`;
  const { path } = valueOf(await old.host.createBackup({ folder: scratchFolder(), password }));
  const later = await old.submit('IMM');
  expect(readFileSync(path).includes(caseId)).toBe(false);

  const link = fakeLink();
  const { host, dataDir } = await start(scratchFolder(), { openTransport: () => Promise.resolve(link) });
  valueOf(await host.restoreBackup({ path: `"${path}"`, password }));
  valueOf(await host.signIn(administrator));
  await reviewAccounts(host, password);
  valueOf(await host.exchangeNow());
  expect(Object.keys(valueOf(await host.listCases()))).toEqual([caseId]);
  expect(statusOf(valueOf(await host.readCases({ ids: [caseId] })).cases[0]!)).toBe('unknown');
  expect(link.sent).toEqual([]);
  // Templates are made from the prints in the background, at either station.
  const storedIn = (folder: string) =>
    [...filesIn(join(folder, attachments))].filter(([name]) => !name.includes('.templates'));
  expect(storedIn(dataDir)).toHaveLength(2);
  expect(storedIn(dataDir)).toEqual(storedIn(old.dataDir));

  const take = () => takeControlNumbers(dataDir, { agency: 'ON12345', withDcn: true, now: new Date() });
  expect((await take()).ok).toBe(false);
  valueOf(await host.confirmNumbers());
  expect(valueOf(await take()).tcn > later.tcn).toBe(true);
  expect(errorOf(await host.restoreBackup({ path, password })).code).toBe('host.already-set-up');
});

test('a backup made while drafts are saved holds every case and a whole audit log', async () => {
  const { host } = await signedIn();
  const ids = Array.from({ length: 8 }, () => randomUUID());
  const saveAll = () => Promise.all(ids.map((caseId) => host.saveDraft({ caseId, draft: draftOf('A') })));
  await saveAll();
  const backup = { isDone: false };
  const making = host
    .createBackup({ folder: scratchFolder(), password })
    .finally(() => (backup.isDone = true));
  while (!backup.isDone) await saveAll();

  const fresh = await start(scratchFolder());
  valueOf(await fresh.host.restoreBackup({ path: valueOf(await making).path, password }));
  valueOf(await fresh.host.signIn(administrator));
  await reviewAccounts(fresh.host, password);
  expect(valueOf(await fresh.host.readCases({ ids })).cases).toHaveLength(ids.length);
  expect(valueOf(await fresh.host.verifyAudit()).faults).toEqual([]);
});

test('a wrong password or a cut-off backup changes nothing', async () => {
  const { path } = valueOf(await (await signedIn()).host.createBackup({ folder: scratchFolder(), password }));
  const { host, dataDir } = await start(scratchFolder());
  expect(errorOf(await host.restoreBackup({ path, password: 'another' })).code).toBe(
    'backup.backup.wrong-key',
  );
  writeFileSync(path, readFileSync(path).subarray(0, -1));
  expect(errorOf(await host.restoreBackup({ path, password })).code).toBe('backup.cut-off');
  expect(readdirSync(dataDir).filter((name) => name !== 'audit')).toEqual(['station.lock']);
  expect(valueOf(await host.readState()).phase).toBe('new');
});

test('the next start finishes a restore that was decided, and drops one that was not', async () => {
  const old = await signedIn();
  valueOf(await old.host.saveDraft({ caseId: old.caseId, draft: draftOf('A') }));
  await old.close();
  const [undecided, decided] = [scratchFolder(), scratchFolder()];
  cpSync(old.dataDir, join(undecided, 'restoring'), { recursive: true });
  cpSync(old.dataDir, join(decided, 'restored'), { recursive: true });
  renameSync(join(decided, 'restored/production'), join(decided, 'production'));

  expect(valueOf(await (await start(undecided)).host.readState()).phase).toBe('new');
  expect(readdirSync(undecided)).toEqual(['station.lock']);
  expect(valueOf(await (await resume(decided)).host.listCases())).toEqual({ [old.caseId]: 1 });
});

test('a short password and an unfit folder are refused', async () => {
  const { host, dataDir } = await signedIn();
  const refusal = async (folder: string, typed = password) =>
    errorOf(await host.createBackup({ folder, password: typed })).code;
  expect(await refusal(scratchFolder(), 'short')).toBe('backup.short-password');
  expect(await refusal('relative')).toBe('backup.not-full-path');
  expect(await refusal(dataDir)).toBe('backup.inside-station');
  expect(await refusal(join(scratchFolder(), 'absent'))).toBe('station.not-found');
});

test('a schedule keeps its last backups though the clock goes back, and shows a failure', async () => {
  const { host, clock } = await submittingStation();
  const folder = join(scratchFolder(), 'drive');
  mkdirSync(folder);
  writeFileSync(join(folder, 'notes.txt'), '');
  const view = async () => valueOf(await host.readBackups());
  const made: string[] = [];
  const aDayEarlier = async () => {
    clock.offset -= 25 * 3_600_000;
    valueOf(await host.signIn(administrator));
  };
  valueOf(await host.scheduleBackups({ schedule: { folder, everyHours: 24, keep: 2 }, password }));
  for (let day = 0; day < 3; day++) {
    if (day > 0) await aDayEarlier();
    await vi.waitFor(async () => expect((await view()).lastSuccess?.path).not.toBe(made.at(-1)), 10_000);
    made.push((await view()).lastSuccess!.path);
  }
  const present = () => new Set(readdirSync(folder).map((name) => join(folder, name)));
  await vi.waitFor(
    () => expect(present()).toEqual(new Set([...made.slice(1), join(folder, 'notes.txt')])),
    10_000,
  );
  expect((await view()).schedule).toEqual({ folder, everyHours: 24, keep: 2 });

  rmSync(folder, { recursive: true });
  await aDayEarlier();
  await vi.waitFor(
    async () => expect((await view()).lastFailure?.problem.code).toBe('station.not-found'),
    10_000,
  );
});
