// What the host does when its work is cancelled is tested with the host. These tests are of the page's side: a new
// station's work is over too soon to be cancelled, so the test stands between the two and stretches it.

import type { Operation } from '../../core/host.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { expect, test } from './support/fixtures.ts';
import { standBetween } from './support/socket.ts';

const PASSWORD = 'a phrase for the safe';
const CANCELLED = fail('host.cancelled');

test('long work shows its progress and can be cancelled', async ({ newcomer: officer, shell, scratch }) => {
  test.skip(shell === 'electron', 'The test speaks for the host on its WebSocket');
  const { page } = officer;
  const host = await standBetween(page);
  await page.reload();
  const bar = page.getByRole('progressbar');

  /** `work` lasts until the page calls `cancel`, and `read` says that it is a quarter done. */
  function stretch(work: Operation, read: Operation, cancel: Operation, ending: Result<unknown> = CANCELLED) {
    const end = host.stall(work);
    host.answer(read, { fraction: 0.25 });
    host.on(cancel, () => end(ending));
  }
  async function cancel(news = 'host.cancelled') {
    await expect(bar).toHaveAttribute('value', '0.25');
    await officer.press('app.cancel');
    await expect(page.getByRole('status').filter({ hasText: officer.t(news) })).toBeVisible();
  }

  await test.step('a restore', async () => {
    await officer.speak('en');
    await officer.press('backup.offer');
    await officer.field('backup.path').fill(scratch);
    await officer.field('backup.password').fill(PASSWORD);
    stretch('restoreBackup', 'readRestoreProgress', 'cancelRestore');
    await officer.press('backup.restore');
    await officer.check('restoring');
    await cancel();
    await expect(officer.button('backup.restore')).toBeFocused();
    await officer.press('backup.back');
  });
  await officer.setUp();
  await officer.follow('app.pages.settings');

  await test.step('a backup, on a page that could not be read at first', async () => {
    host.fail('readBackups', 'host.disconnected');
    await officer.follow('app.pages.backup');
    await expect(page.getByRole('alert')).toHaveText(officer.t('host.disconnected'));
    host.pass('readBackups');
    await officer.press('app.retry');
    await officer.field('backup.folder').fill(scratch);
    await officer.field('backup.password').fill(PASSWORD);
    await officer.field('backup.password-again').fill(PASSWORD);
    const end = host.stall('createBackup');
    host.answer('readBackups', { damage: [], progress: { done: 1, total: 3 } });
    host.on('cancelBackup', () => {
      host.pass('readBackups');
      end(fail('backup.cancelled'));
    });
    await officer.press('backup.now');
    await cancel('backup.cancelled');
    await expect(bar).toBeHidden();
  });

  await test.step('retention, and the return of an archive', async () => {
    await officer.follow('app.pages.retention');
    stretch('previewRetention', 'readRetentionProgress', 'cancelRetention');
    await officer.press('retention.preview');
    await cancel();

    const since = '2020-01-01T12:00:00.000Z';
    const due = ['ON12345000000000001', 'ON12345000000000002'].map(
      (tcn) => ({ caseId: tcn, revision: 1, type: 'IMM', tcn, since }) as const,
    );
    host.answer('previewRetention', { asOf: new Date().toISOString(), due });
    await officer.press('retention.preview');
    const archive = officer.button('retention.run.archive', { count: 2 });
    await archive.click();
    await officer.check('retention-question');
    const stopped = ok({ removed: [due[0]!.caseId], isStopped: true });
    stretch('runRetention', 'readRetentionProgress', 'cancelRetention', stopped);
    await page.getByRole('dialog').locator(archive).click();
    await cancel('retention.stopped');

    await officer.field('retention.path').fill(scratch);
    const partly = ok({ restored: 1, present: 0, isStopped: true });
    stretch('restoreArchive', 'readArchiveProgress', 'cancelRestoreArchive', partly);
    await officer.press('retention.bring-back');
    await cancel('retention.bring-back-stopped');
  });

  await test.step('a verification and an export of the audit log', async () => {
    await officer.follow('app.pages.audit');
    await expect(page.getByRole('table')).toBeVisible();
    stretch('verifyAudit', 'readAuditProgress', 'cancelVerifyAudit');
    await officer.press('audit.verify');
    await cancel();

    page.on('download', () => officer.mishaps.push('A cancelled export was saved'));
    const end = host.stall('readAudit');
    await officer.press('audit.export');
    await expect(officer.text('audit.exporting')).toBeVisible();
    await officer.press('app.cancel');
    await expect(officer.text('host.cancelled')).toBeVisible();
    end(ok({ entries: [], head: { sequence: 0, hash: '' } }));
    await officer.press('audit.verify');
    await expect(page.locator('.notice.success')).toBeVisible();
  });
});
