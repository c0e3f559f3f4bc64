import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { checkBackups } from '../../../../../cli/doctor/backups.ts';
import { attentionOf } from '../../../../../core/cases/attention.ts';
import { NO_UPDATES } from '../../../../../core/rules/tables/editions.ts';
import { FIRST_AGENCY_ID } from '../../../../../core/station/agencies.ts';
import { writeStoredCase } from '../../../../../electron/station/vault/case-store.ts';
import { vaultOf } from '../../../../../electron/station/vault/mode-vault.ts';
import { reviewAccounts } from '../../../../support/review.ts';
import { valueOf } from '../../../../support/results.ts';
import { scratchFolder } from '../../../../support/scratch.ts';
import { stationFileIn, unlockCopy } from '../../access/leaver.ts';
import { addAgency, codeOf, hire } from '../../access/staff.ts';
import { administrator, draftOf, resume, start } from '../../harness.ts';
import { fakeLink, replyTo, resultFor, submittingStation } from '../../outbox/submitting-station.ts';

const password = 'a phrase for the safe';

function flipBit(path: string, at = 40) {
  const bytes = readFileSync(path);
  bytes[at]! ^= 1;
  writeFileSync(path, bytes);
}

async function backedUpStation() {
  const link = fakeLink();
  const station = await submittingStation(link);
  const { host, dataDir, clock } = station;
  const folder = scratchFolder();
  const view = async () => valueOf(await host.readBackups());
  const fileOf = (caseId: string) => {
    const cases = join(dataDir, 'production/cases');
    return join(
      cases,
      readdirSync(cases).find((name) => name.startsWith(caseId))!,
    );
  };
  /** Saving the schedule makes a backup. It is audited once the old ones are pruned. */
  async function backUp(secret = password) {
    const count = async () =>
      valueOf(await host.readAudit({ filter: { category: 'upkeep' }, limit: 50 })).entries.length;
    const before = await count();
    clock.offset += 1000;
    valueOf(await host.scheduleBackups({ schedule: { folder, everyHours: 24, keep: 1 }, password: secret }));
    await vi.waitFor(async () => expect(await count()).toBe(before + 1), { timeout: 10_000, interval: 20 });
    return (await view()).lastSuccess!.path;
  }
  return { ...station, link, folder, view, fileOf, backUp };
}

test('a flipped bit is named everywhere, and the last sound copy is kept until the case is recovered', async () => {
  const { host, dataDir, caseId, folder, view, fileOf, backUp, read } = await backedUpStation();
  const saved = valueOf(await host.saveDraft({ caseId, draft: draftOf('Tremblay') }));
  const sound = await backUp();
  expect(codeOf(await host.recoverCase({ caseId }))).toBe('backup.not-damaged');
  flipBit(fileOf(caseId));
  await backUp();
  await backUp();
  expect([existsSync(sound), readdirSync(folder).length]).toEqual([true, 2]);
  const path = `production/cases/${caseId}.1.case`;
  expect((await view()).damage).toEqual([{ path, kind: 'damaged', mode: 'production', caseId }]);
  expect(valueOf(await host.readBackupWarning())?.code).toBe('backup.warning');
  expect(await checkBackups(dataDir)).toContainEqual({
    state: 'warning',
    code: 'backup.damage.damaged',
    params: { path },
  });

  expect(valueOf(await host.recoverCase({ caseId }))).toMatchObject({ isOlder: false, stillDamaged: 0 });
  expect(await read(caseId)).toEqual(saved);
  expect(valueOf(await host.readBackupWarning())).toBeNull();
  await backUp();
  expect(readdirSync(folder)).toHaveLength(1);
});

test('missing and unreadable files are named, the rest is saved, and attachments come back', async () => {
  const { host, dataDir, caseId, submit, view, fileOf, backUp } = await backedUpStation();
  const built = await submit('IMM');
  const lost = (await submit('IMP')).caseId;
  valueOf(await host.saveDraft({ caseId, draft: draftOf('A') }));
  await backUp();
  const attachments = join(dataDir, 'production/attachments', built.caseId);
  const print = readdirSync(attachments).find((name) => name.endsWith('.wsq'))!;
  rmSync(join(attachments, print));
  flipBit(join(attachments, `${built.tcn}.nist`));
  rmSync(fileOf(lost));
  mkdirSync(join(dataDir, 'production/post/tray'), { recursive: true });
  writeFileSync(join(dataDir, 'production/post/tray/item.content'), 'damaged');
  const path = await backUp();
  const kinds = (await view()).damage.map((each) => `${each.path.split('.').at(-1)} ${each.kind}`);
  expect(kinds.sort()).toEqual(['case missing', 'content damaged', 'nist damaged', 'wsq missing']);

  const fresh = (await start(scratchFolder())).host;
  valueOf(await fresh.restoreBackup({ path, password }));
  valueOf(await fresh.signIn(administrator));
  await reviewAccounts(fresh, password);
  const { cases, damaged } = valueOf(await fresh.readCases({ ids: [caseId, built.caseId, lost] }));
  expect([cases.length, damaged]).toEqual([2, [lost]]);

  valueOf(await host.recoverCase(built));
  expect([existsSync(join(attachments, print)), codeOf(await host.readPacket(built))]).toEqual([true, 'ok']);
});

test('a case that vanished while the station was off is named, as is a damaged station file', async () => {
  const { dataDir, folder, close, submit, fileOf, backUp } = await backedUpStation();
  const { caseId } = await submit('IMP');
  await backUp();
  await close();
  rmSync(fileOf(caseId));
  const { host } = await resume(dataDir);
  const file = join(dataDir, 'station.json');
  const stored = JSON.parse(readFileSync(file, 'utf8'));
  stored.keyring.accounts[0].wrappedKey = 'AAAA';
  writeFileSync(file, JSON.stringify(stored));
  expect(valueOf(await host.createBackup({ folder, password })).damaged).toBe(2);
  expect(valueOf(await host.recoverCase({ caseId, acceptsOlder: true })).isOlder).toBe(true);
});

test('a case that vanished whole is named and its copy kept, but not one that was discarded or never saved', async () => {
  const { host: before, dataDir, caseId, folder, close, fileOf, backUp } = await backedUpStation();
  const discarded = crypto.randomUUID();
  for (const id of [caseId, discarded]) valueOf(await before.saveDraft({ caseId: id, draft: draftOf('A') }));
  const sound = await backUp();
  valueOf(await before.discardDraft({ caseId: discarded }));
  await close();
  rmSync(fileOf(caseId));
  // What a kill leaves of a removal, and of a first save.
  for (const id of [discarded, crypto.randomUUID()])
    writeFileSync(join(dataDir, 'production/agencies', `${id}.${FIRST_AGENCY_ID}`), '');
  const { host } = await resume(dataDir);
  valueOf(await host.scheduleBackups({ schedule: { folder, everyHours: 24, keep: 1 } }));
  await vi.waitFor(
    async () =>
      expect(
        valueOf(await host.readAudit({ filter: { category: 'upkeep' }, limit: 9 })).entries,
      ).toHaveLength(2),
    { timeout: 10_000 },
  );
  expect(valueOf(await host.readBackups()).damage).toMatchObject([{ caseId, kind: 'missing' }]);
  expect(existsSync(sound)).toBe(true);
  valueOf(await host.recoverCase({ caseId, acceptsOlder: true }));
  expect(Object.keys(valueOf(await host.listCases()))).toEqual([caseId]);
});

test('a copy from before its packet was sent comes back only if asked, says so, and can never be sent', async () => {
  const { host, link, dataDir, submit, build, exchange, fileOf, backUp, read, status } =
    await backedUpStation();
  link.deliver = () => Promise.resolve({ kind: 'not-sent', problem: { code: 'post.no-tcr' } });
  const { caseId } = await submit('IMP');
  valueOf(await host.recallPacket({ caseId }));
  await backUp();
  link.deliver = fakeLink().deliver;
  const { tcn } = await build(caseId);
  await exchange();
  flipBit(fileOf(caseId));

  expect(codeOf(await host.recoverCase({ caseId }))).toBe('backup.only-older');
  valueOf(await host.recoverCase({ caseId, acceptsOlder: true }));
  const record = await read(caseId);
  expect([await status(caseId), attentionOf(record, NO_UPDATES)]).toEqual(['outdated', 'outdated']);
  expect(record.events.at(-1)).toMatchObject({ kind: 'recovered', laterTcns: [tcn] });
  expect(codeOf(await host.saveDraft({ caseId, draft: record.draft }))).toBe('host.case-built');
  await host.buildPacket({ caseId });
  valueOf(await host.signIn(administrator));
  expect(await read(caseId)).toEqual(record);
  expect(existsSync(join(dataDir, 'production/attachments', caseId, `${tcn}.nist`))).toBe(true);
});

test('a purge that was accepted while the enrolment could not be read is not lost', async () => {
  const { host, link, submit, exchange, fileOf, backUp, read } = await backedUpStation();
  const { caseId, tcn, dcn } = await submit('IMM');
  await exchange();
  link.mailbox.push(resultFor(tcn));
  await exchange();
  await backUp();
  const purge = await submit('IMP', { DCR: [[dcn!]] });
  await exchange();
  flipBit(fileOf(caseId));
  link.mailbox.push(replyTo(purge.tcn, 'IMPR'));
  await exchange();
  expect(valueOf(await host.recoverCase({ caseId })).isOlder).toBe(false);
  expect((await read(caseId)).events.at(-1)).toMatchObject({ kind: 'purged', byCaseId: purge.caseId });
});

test('recovery keeps a case in its agency and its mode, and brings back none that was discarded', async () => {
  const { host, caseId, folder, fileOf } = await backedUpStation();
  const owner = await hire(host, 'alex', ['enrolment-officer'], (await addAgency(host)).id);
  const other = await hire(host, 'sam', ['enrolment-officer']);
  const discarded = crypto.randomUUID();
  valueOf(await host.signIn(owner));
  for (const id of [caseId, discarded]) valueOf(await host.saveDraft({ caseId: id, draft: draftOf('A') }));
  valueOf(await host.signIn(administrator));
  const file = { path: valueOf(await host.createBackup({ folder, password })).path, password };
  flipBit(fileOf(caseId));
  valueOf(await host.signIn(owner));
  valueOf(await host.discardDraft({ caseId: discarded }));

  valueOf(await host.signIn(other));
  expect(codeOf(await host.recoverCase({ caseId, file }))).toBe('host.no-such-case');
  valueOf(await host.signIn({ ...administrator, mode: 'test' }));
  expect(codeOf(await host.recoverCase({ caseId, file }))).toBe('host.no-such-case');
  valueOf(await host.signIn(administrator));
  expect(codeOf(await host.recoverCase({ caseId: discarded, file, acceptsOlder: true }))).toBe(
    'host.no-such-case',
  );
  expect(codeOf(await host.recoverCase({ caseId }))).toBe('backup.no-copy');
  valueOf(await host.recoverCase({ caseId, file }));
  expect(valueOf(await host.listCases())).toEqual({});
  valueOf(await host.signIn(owner));
  expect(valueOf(await host.readCases({ ids: [caseId] })).cases).toHaveLength(1);
});

test('a case that names no agency, as in 0.1.0, is shown to its own as soon as it is recovered', async () => {
  const { host: before, dataDir, caseId, close, fileOf, backUp } = await backedUpStation();
  const saved = valueOf(await before.saveDraft({ caseId, draft: draftOf('A') }));
  const { dataKey } = valueOf(await unlockCopy(stationFileIn(dataDir), administrator));
  await writeStoredCase(vaultOf(dataDir, 'production', { dataKey, earlierKeys: [] }), saved);
  rmSync(join(dataDir, 'production/agencies'), { recursive: true });
  await addAgency(before);
  await backUp();
  await close();
  flipBit(fileOf(caseId));
  const { host } = await resume(dataDir);
  expect(valueOf(await host.listCases())).toEqual({});
  valueOf(await host.recoverCase({ caseId }));
  expect(valueOf(await host.listCases())).toEqual({ [caseId]: 1 });
});

test('a change of the data key stops the schedule until it has a password, and earlier backups still recover', async () => {
  const { host, folder, caseId, fileOf, backUp, read } = await backedUpStation();
  const saved = valueOf(await host.saveDraft({ caseId, draft: draftOf('A') }));
  await backUp();
  const { recoveryKey } = valueOf(await host.planKeyChange());
  valueOf(await host.changeDataKey({ password: administrator.password, recoveryKey }));
  expect(valueOf(await host.readBackupWarning())?.code).toBe('backup.key-changed');
  await vi.waitFor(async () =>
    expect(valueOf(await host.readAudit({ filter: { category: 'upkeep' }, limit: 1 })).entries).toMatchObject(
      [{ refusal: 'backup.key-changed' }],
    ),
  );
  expect(codeOf(await host.scheduleBackups({ schedule: { folder, everyHours: 1, keep: 2 } }))).toBe(
    'backup.short-password',
  );
  expect(readdirSync(folder)).toHaveLength(1);
  valueOf(await host.signIn(administrator));
  flipBit(fileOf(caseId));
  valueOf(await host.recoverCase({ caseId }));
  expect(await read(caseId)).toEqual(saved);
  const reuse = async () =>
    codeOf(await host.scheduleBackups({ schedule: { folder, everyHours: 1, keep: 2 }, password }));
  expect(await reuse()).toBe('backup.old-password');
  valueOf(await host.scheduleBackups({ schedule: null }));
  expect(await reuse()).toBe('backup.old-password');
  await backUp('another phrase, never told');
  expect(valueOf(await host.readBackupWarning())).toBeNull();
});
