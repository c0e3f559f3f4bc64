import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';

const PASSWORD = 'a phrase for the safe';

test('periods are set, and come back with a backup restored onto a new station', async ({
  officer,
  scratch,
}) => {
  const period = () =>
    officer.page.getByRole('textbox', { name: officer.t('retention.days', { type: 'IMM' }) });
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.retention');
  await period().fill('30');
  await officer.field('retention.folder').fill(scratch);
  await officer.press('retention.save');
  await expect(officer.text('retention.saved')).toBeVisible();
  await officer.check('retention');

  await officer.speak('fr');
  await officer.follow('app.pages.backup');
  await officer.field('backup.folder').fill(scratch);
  await officer.field('backup.password').fill(PASSWORD);
  await officer.field('backup.password-again').fill(PASSWORD);
  await officer.check('backup');
  await officer.press('backup.now');
  await expect(officer.text('backup.made', { count: 0 })).toBeVisible();
  const path = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.efcd-backup'))!,
  );

  expect(officer.mishaps).toEqual([]);
  await officer.page.close();
  await officer.running.kill();
  rmSync(join(scratch, 'data'), { recursive: true });
  await officer.start();
  await officer.speak('en');
  await officer.press('backup.offer');
  await officer.field('backup.path').fill(path);
  await officer.field('backup.password').fill('not that phrase');
  await officer.page.keyboard.press('Enter');
  await expect(officer.text('backup.backup.wrong-key', { path })).toBeVisible();
  await officer.field('backup.password').fill(PASSWORD);
  await officer.page.keyboard.press('Enter');
  await officer.signIn();
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.retention');
  await expect(period()).toHaveValue('30');
});
