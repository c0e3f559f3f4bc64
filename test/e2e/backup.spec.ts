import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from './support/fixtures.ts';

const PASSWORD = 'a phrase for the safe';

test('periods are set, and come back with a backup restored onto a new station', async ({
  officer,
  scratch,
}) => {
  const period = () => officer.field('cases.types.IMM');
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.retention');
  await period().fill('a month');
  await officer.press('retention.save');
  await expect(period()).toBeFocused();
  await period().fill('30');
  await officer.press('retention.save');
  await expect(officer.field('retention.folder')).toHaveAccessibleDescription(
    officer.t('backup.not-full-path'),
  );
  await officer.field('retention.folder').fill(scratch);
  await officer.press('retention.save');
  await expect(officer.text('retention.saved')).toBeVisible();

  await officer.speak('fr');
  await officer.follow('app.pages.backup');
  await officer.field('backup.folder').fill(scratch);
  await officer.field('backup.password').fill(PASSWORD);
  await officer.field('backup.password-again').fill(PASSWORD);
  await officer.press('backup.now');
  await expect(officer.text('backup.made', { count: 0 })).toBeVisible();
  const path = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.efcd-backup'))!,
  );

  const schedule = officer.page.getByRole('region', { name: officer.t('backup.schedule') });
  await schedule.getByRole('checkbox').check();
  const folder = join(scratch, 'scheduled');
  mkdirSync(folder);
  for (const [key, value] of Object.entries({ folder, password: PASSWORD, 'password-again': PASSWORD }))
    await schedule.getByLabel(officer.t(`backup.${key}`), { exact: true }).fill(value);
  await officer.press('backup.save-schedule');
  await expect(officer.page.getByRole('status').filter({ hasText: folder })).toBeVisible();
  await officer.check('backup-schedule');

  expect(officer.mishaps).toEqual([]);
  await officer.page.close();
  await officer.running.kill();
  rmSync(join(scratch, 'data'), { recursive: true });
  await officer.start();
  await officer.speak('en');
  await officer.press('backup.offer');
  await officer.field('backup.path').fill(scratch);
  await officer.press('paths.browse');
  await officer.page.getByRole('dialog').waitFor();
  await officer.check('backup-browse');
  await officer.page.getByRole('button', { name: basename(path) }).click();
  await expect(officer.field('backup.path')).toHaveValue(path);
  await officer.field('backup.password').fill('not that phrase');
  await officer.page.keyboard.press('Enter');
  await expect(officer.text('backup.backup.wrong-key', { path })).toBeVisible();
  await officer.field('backup.password').fill(PASSWORD);
  await officer.page.keyboard.press('Enter');
  await expect(officer.text('account.beginnings.restored')).toBeVisible();
  await officer.signIn();
  await officer.field('backup.review.secret').fill(PASSWORD);
  await officer.check('account-review');
  await officer.press('backup.review.confirm');
  await officer.follow('numbers.title');
  await expect(officer.button('numbers.confirm')).toBeVisible();
  await officer.check('numbers-held');
  await officer.press('numbers.confirm');
  await expect(officer.button('numbers.confirm').or(officer.text('numbers.held'))).toHaveCount(0);
  await officer.follow('app.pages.retention');
  await expect(period()).toHaveValue('30');
});
