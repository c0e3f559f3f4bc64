import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DAY_MS } from '../../../../core/dates.ts';
import { blankImage } from '../../../../core/imaging/image.ts';
import { ok } from '../../../../core/result.ts';
import { earlierKeysIn } from '../../../../electron/station/access/earlier-keys.ts';
import { accountIn } from '../../../../electron/station/access/keyring.ts';
import { isCurrentKey } from '../../../../electron/station/access/station-file.ts';
import { numberIndexIn } from '../../../../electron/station/outbox/number-index.ts';
import { vaultOf } from '../../../../electron/station/vault/mode-vault.ts';
import { readContainer } from '../../../../services/backup/container.ts';
import { keyLock } from '../../../../services/backup/header.ts';
import { deriveKey } from '../../../../services/disk/sealing.ts';
import { ACCOUNT, BACKUP_PASSWORD, openTestStation } from '../../../crash/test-station.ts';
import { LIAISON, readContents } from '../../../stored/contents.ts';
import { readFixture, unpackFixture } from '../../../stored/fixture.ts';
import { valueOf } from '../../../support/results.ts';
import { reviewAccounts } from '../../../support/review.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { administrator, draftOf, signedIn, start } from '../harness.ts';
import { fakeLink, replyTo, resultFor, submittingStation } from '../outbox/submitting-station.ts';
import { changeKey, sealedIn, stationFileIn, unlockCopy } from './leaver.ts';
import { codeOf, hire } from './staff.ts';

const newPassword = 'lantern gravel Ottawa 62';
const temporary = 'pickerel under the wharf';

test('a leaver’s password and old station.json open nothing that is written afterwards', async () => {
  const link = fakeLink();
  const { host, dataDir, session, clock, submit, exchange, status } = await submittingStation(link);
  const leaver = await hire(host, 'alex', ['administrator', 'supervisor']);
  const earlier = await submit('IMM');
  const stray = replyTo('0699999000001', 'ACKT');
  link.mailbox.push(stray);
  await exchange();
  const { dataKey } = valueOf(await unlockCopy(stationFileIn(dataDir), leaver));
  valueOf(await host.editAccount({ ...leaver, isDisabled: true }));
  const before = sealedIn(dataDir, dataKey);
  expect(before.filter(({ opens }) => !opens)).toEqual([]);

  await changeKey(host, administrator);
  const later = await submit('IMM');
  link.mailbox.push(resultFor(earlier.tcn), stray, replyTo('0699999000002', 'ACKT'));
  await exchange();
  expect(await status(earlier.caseId)).toBe('answered');
  expect(valueOf(await host.listTray())).toHaveLength(2);
  const folder = scratchFolder();
  valueOf(await host.createBackup({ folder, password: BACKUP_PASSWORD }));
  valueOf(await host.saveRetention({ days: { IMM: 2, VER: 2, IMA: 2, IMP: 2 }, action: 'archive', folder }));

  const written = sealedIn(dataDir, dataKey).filter(({ bytes }) =>
    before.every((old) => old.bytes !== bytes),
  );
  for (const kind of [
    /\.case$/,
    /\.wsq$/,
    /\.nist$/,
    /\.reply$/,
    /tray/,
    /retention/,
    /^backups/,
    /anchor/,
    /\.log$/,
  ])
    expect(written.map(({ name }) => name)).toContainEqual(expect.stringMatching(kind));
  // The entry that says that the change has begun.
  expect(written.filter(({ opens }) => opens)).toMatchObject([{ name: 'audit/log/000000.log' }]);

  const oldIndex = numberIndexIn(vaultOf(dataDir, 'production', { dataKey, earlierKeys: [] }));
  expect(await oldIndex.find('tcn', earlier.tcn)).toEqual([earlier.caseId]);
  expect(await oldIndex.find('tcn', later.tcn)).toEqual([]);
  expect(valueOf(await host.signIn(administrator)).workingSetKey).not.toEqual(session.workingSetKey);

  clock.offset = 3 * DAY_MS;
  const path = valueOf(await host.runRetention(valueOf(await host.previewRetention()))).archive!;
  const lock = keyLock(deriveKey(dataKey, 'archive/production'));
  expect(codeOf(await readContainer('archive', path, { lock }, () => undefined))).toBe(
    'backup.archive.wrong-key',
  );
  expect(valueOf(await host.restoreArchive({ path })).restored).toBe(1);

  const file = stationFileIn(dataDir);
  expect(codeOf(await unlockCopy(file, leaver))).toBe('host.wrong-credentials');
  expect(isCurrentKey(file, dataKey) || earlierKeysIn(file.keyring, dataKey, '').ok).toBe(false);
  expect(file.keyring.accounts.map((slot) => accountIn(slot, dataKey, '').ok)).toEqual([false, false]);
  expect(valueOf(await host.verifyAudit()).faults).toEqual([]);
  const { entries } = valueOf(await host.readAudit({ filter: {}, limit: 200 }));
  expect(entries.map(({ action }) => action).filter((action) => /key|unreadable/.test(action))).toEqual([
    'change-data-key',
    'begin-key-change',
  ]);
});

test('colleagues keep their passwords through two changes, and whoever cannot is named and told why', async () => {
  const { host } = await signedIn();
  const [colleague, returner] = [
    await hire(host, 'alex', ['supervisor']),
    await hire(host, 'sam', ['supervisor']),
  ];
  const recruit = { ...colleague, username: 'robin', password: temporary };
  valueOf(await host.createAccount(recruit));
  valueOf(await host.editAccount({ ...returner, isDisabled: true }));
  expect(valueOf(await host.planKeyChange())).toMatchObject({
    keeping: ['jexemple', 'alex'],
    needingReset: ['robin'],
  });
  const first = await changeKey(host, administrator);
  expect(first.needingReset).toEqual(['robin']);
  valueOf(await host.editAccount({ ...returner, isDisabled: false }));
  const second = await changeKey(host, administrator);
  expect(second.needingReset).toEqual(['sam', 'robin']);

  for (let attempt = 0; attempt < 6; attempt++)
    for (const each of [returner, recruit])
      expect(codeOf(await host.signIn(each))).toBe('access.key-changed');
  valueOf(await host.resetPassword({ ...returner, password: temporary }));
  expect(valueOf(await host.readDirectory()).accounts.filter(({ lacksKey }) => lacksKey)).toMatchObject([
    { username: 'robin' },
  ]);
  valueOf(await host.signIn({ username: 'sam', password: temporary, newPassword }));
  valueOf(await host.signIn(colleague));
  const recover = async ({ recoveryKey }: typeof first) =>
    codeOf(await host.recoverAccount({ recoveryKey: recoveryKey!, username: 'jexemple', newPassword }));
  expect([await recover(first), await recover(second)]).toEqual(['access.wrong-recovery-key', 'ok']);
});

test('nothing changes without the password and a whole recovery key', async () => {
  const { host, dataDir } = await signedIn();
  const [before, { recoveryKey }] = [stationFileIn(dataDir), valueOf(await host.planKeyChange())];
  const { password } = administrator;
  expect(codeOf(await host.changeDataKey({ password: 'wrong', recoveryKey }))).toBe('host.wrong-credentials');
  for (const typed of [undefined, 'AAAA'])
    expect(codeOf(await host.changeDataKey({ password, recoveryKey: typed }))).toBe('host.bad-request');
  expect(stationFileIn(dataDir)).toEqual(before);
});

test('it waits for a send and a backup, later calls wait for it, and another mode’s outbox goes on', async () => {
  const link = fakeLink();
  const { host, dataDir, caseId, submit, status } = await submittingStation(link);
  const { dataKey } = valueOf(await unlockCopy(stationFileIn(dataDir), administrator));
  const [{ deliver }, mailServer] = [link, new EventEmitter()];
  link.deliver = async (...args) => {
    link.deliver = deliver;
    await once(mailServer, 'answer');
    return deliver(...args);
  };
  const sent = await submit('IMM');
  await vi.waitFor(() => expect(link.deliver).toBe(deliver));
  const queued = await submit('IMM');
  valueOf(await host.signIn({ ...administrator, mode: 'test' }));
  const { recoveryKey } = valueOf(await host.planKeyChange());
  const backingUp = host.createBackup({ folder: scratchFolder(), password: BACKUP_PASSWORD });
  const changing = host.changeDataKey({ password: administrator.password, recoveryKey });
  const { path } = valueOf(await backingUp);
  await setImmediate();
  const saving = host.saveDraft({ caseId, draft: draftOf('A') });
  mailServer.emit('answer');
  valueOf(await changing);
  valueOf(await saving);
  expect(sealedIn(dataDir, dataKey).filter(({ name }) => name.includes(caseId))).toMatchObject([
    { opens: false },
  ]);
  await vi.waitFor(() => expect(link.sent).toHaveLength(2));
  valueOf(await host.signIn(administrator));
  expect([await status(sent.caseId), await status(queued.caseId)]).toEqual(['sent', 'sent']);

  const restored = await start(scratchFolder());
  valueOf(await restored.host.restoreBackup({ path, password: BACKUP_PASSWORD }));
  valueOf(await restored.host.signIn(administrator));
  await reviewAccounts(restored.host, BACKUP_PASSWORD);
  expect(await restored.host.readCases({ ids: [sent.caseId, queued.caseId] }).then(valueOf)).toMatchObject({
    cases: [{}, {}],
    damaged: [],
  });
});

async function stationOfFirstRelease() {
  const fixture = readFixture('0.1.0.json.gz');
  const root = unpackFixture(fixture);
  const services = { now: () => new Date(fixture.at), decodeWsq: async () => ok(blankImage(1, 1)) };
  const station = await openTestStation(root, 'data', undefined, services);
  onTestFinished(station.close);
  return { fixture, root, station, host: station.host };
}

test('an account of 0.1.0 that has not signed in since is named for a reset', async () => {
  const { host } = await stationOfFirstRelease();
  valueOf(await host.signIn(ACCOUNT));
  expect((await changeKey(host, ACCOUNT)).needingReset).toEqual([LIAISON.username]);
  expect(codeOf(await host.signIn(LIAISON))).toBe('access.key-changed');
});

test('all that 0.1.0 stored opens after two changes, its archive included', async () => {
  const { fixture, root, station, host } = await stationOfFirstRelease();
  for (const account of [LIAISON, ACCOUNT]) valueOf(await host.signIn(account));
  for (let change = 0; change < 2; change++) await changeKey(host, ACCOUNT);
  expect(await readContents(station)).toMatchObject(fixture.contents);
  const archive = Object.keys(fixture.files).find((path) => path.startsWith('archives/'))!;
  valueOf(await host.restoreArchive({ path: join(root, archive) }));
  const ids = fixture.archived.map(({ id }) => id);
  expect(valueOf(await host.readCases({ ids })).cases).toMatchObject(fixture.archived);
});
