import { LOCKOUT } from '../../core/station/accounts.ts';
import { expect, test } from './support/fixtures.ts';
import { ACCOUNT, type Officer } from './support/officer.ts';
import { flatFile } from './support/prints.ts';
import { standBetween } from './support/socket.ts';

const TEMPORARY = 'good for one sign-in';

const exactly = (officer: Officer, key: string) =>
  officer.page.getByRole('button', { name: officer.t(key), exact: true });

const tick = (officer: Officer, key: string) =>
  officer.page.getByRole('checkbox', { name: officer.t(key) }).first();

async function choosePassword(officer: Officer, password: string) {
  await officer.field('account.new-password').fill(password);
  await officer.field('account.repeat').fill(password);
  await officer.page.keyboard.press('Enter');
}

async function enter(officer: Officer, username: string, password: string) {
  await officer.field('account.username').fill(username);
  await officer.field('account.password').fill(password);
  await officer.page.keyboard.press('Enter');
}

test('a lock hides the case and keeps the draft', async ({ officer, shell }) => {
  const { page } = officer;
  await officer.goToCapture();
  await officer.take(flatFile(13));
  await officer.follow('enrolment.steps.applicant');
  await officer.field('rcmp.items.given-2').fill('Marie');
  await exactly(officer, 'lock.lock').click();
  await officer.sees('lock.title');
  expect(await page.content()).not.toMatch(/exemple|marie|1990|<canvas/i);
  await officer.check('locked');

  const tell = shell === 'browser' && (await standBetween(page)).tell;
  await page.reload();
  await officer.field('account.password').fill('not the right password');
  await officer.press('lock.unlock');
  await expect(page.getByRole('alert')).toBeVisible();
  await officer.field('account.password').fill(ACCOUNT.password);
  await officer.press('lock.unlock');
  await expect(officer.field('rcmp.items.given-2')).toHaveValue('Marie');

  await officer.follow('app.pages.settings');
  await page.getByLabel(officer.t('settings.idle-minutes')).selectOption('30');
  await expect(officer.text('settings.unsaved')).toBeVisible();
  await officer.press('settings.save');
  await expect(officer.text('settings.saved')).toBeInViewport();

  // When the host warns and locks is tested with the host. Here the test says it, on the browser shell's socket.
  if (tell) {
    await officer.follow('app.pages.accounts');
    await officer.press('account.key.renew');
    tell({ kind: 'lock-warning', seconds: 30 });
    await expect(page.locator(':popover-open')).toContainText(officer.t('lock.warning'));
    await page.keyboard.press('Escape');
    await expect(officer.text('lock.warning')).toBeHidden();
    tell({ kind: 'lock-warning', seconds: 30 });
    await expect(officer.text('lock.warning')).toBeVisible();
    await officer.check('lock-warning');
    await officer.press('lock.stay');
    await expect(officer.text('lock.warning')).toBeHidden();
  }

  await officer.press('app.verify');
  await officer.sees('verification.title');
  const address = page.url();
  // A verification with nothing entered is not on disk, and must not come back as an enrolment.
  await exactly(officer, 'lock.lock').click();
  await officer.field('account.password').fill(ACCOUNT.password);
  await officer.press('lock.unlock');
  await officer.sees('verification.title');
  expect(page.url()).toBe(address);
});

test('an administrator runs accounts, and an officer gets only what the role allows', async ({
  newcomer: officer,
}) => {
  const { page } = officer;
  const menu = page.getByRole('navigation', { name: /^(Settings|Paramètres)$/ }).getByRole('link');
  await officer.describeStation('fr');
  await officer.press('account.key.go-on');
  await expect(officer.text('account.key.not-kept')).toBeVisible();
  await officer.check('recovery-key');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.paper .recovery-key')).toBeVisible();
  await page.emulateMedia({ media: 'screen' });
  const key = await officer.keepRecoveryKey();
  await expect(officer.text('account.beginnings.set-up')).toBeVisible();

  await officer.speak('en');
  await officer.press('account.forgotten');
  await officer.field('account.username').fill(ACCOUNT.username);
  await officer.field('account.key.name').fill(key);
  await officer.check('recovery');
  await choosePassword(officer, 'the recovered phrase');
  await expect(officer.text('account.changed')).toBeVisible();
  await enter(officer, ACCOUNT.username, 'the recovered phrase');

  await officer.follow('app.pages.settings');
  await expect(officer.text('settings.readiness.alone')).toBeVisible();
  await officer.follow('app.pages.account');
  await officer.field('account.current').fill('the recovered phrase');
  await choosePassword(officer, ACCOUNT.password);
  await expect(officer.text('account.changed')).toBeVisible();

  await officer.follow('app.pages.agencies');
  await officer.press('accounts.edit');
  await tick(officer, 'cases.types.IMA').uncheck();
  await tick(officer, 'agencies.needs-supervisor').check();
  await officer.check('agency');
  await officer.press('agencies.save');
  await expect(page.getByRole('row').last()).toContainText(officer.t('agencies.supervised'));

  await officer.speak('fr');
  await officer.follow('app.pages.accounts');
  await officer.press('accounts.add');
  await officer.field('accounts.name').fill('Agent 42');
  await officer.field('account.username').fill(ACCOUNT.username);
  await officer.field('accounts.temporary').fill('soon to be replaced');
  await officer.press('accounts.save');
  await expect(officer.text('accounts.no-role')).toBeVisible();
  await tick(officer, 'accounts.role-names.enrolment-officer').check();
  await officer.press('accounts.save');
  await expect(officer.field('account.username')).toHaveAccessibleDescription(
    officer.t('access.username-taken'),
  );
  await officer.check('account-dialog');
  await officer.field('account.username').fill('agent42');
  await officer.press('accounts.save');
  const row = page.getByRole('row', { name: 'agent42' });
  await expect(row).toContainText(officer.t('accounts.temporary'));

  await officer.press('app.sign-out');
  for (let tries = 0; tries <= LOCKOUT.attempts; tries++) {
    await enter(officer, 'agent42', 'a mistaken phrase');
    await expect(officer.field('account.password')).toBeEmpty();
  }
  await expect(officer.text('access.locked-out', { count: LOCKOUT.minutes })).toBeVisible();
  await officer.check('locked-out');
  await officer.signIn();
  await officer.follow('app.pages.settings');
  await expect(officer.text('settings.readiness.accounts', { count: 2 })).toBeVisible();
  await officer.follow('app.pages.accounts');
  await expect(row).toContainText(officer.t('accounts.states.locked-out'));
  await officer.press('accounts.unlock');
  await expect(row).toContainText(officer.t('accounts.temporary'));
  await officer.press('accounts.reset');
  await officer.field('accounts.temporary').fill(TEMPORARY);
  await officer.check('password-reset');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await officer.press('account.key.renew');
  await officer.field('account.yours').fill(ACCOUNT.password);
  await officer.check('key-renewal');
  await officer.press('account.key.renew-confirm');
  await officer.sees('account.key.title');
  await page.reload();
  await expect(officer.text('account.key.unconfirmed')).toBeVisible();
  await officer.press('account.key.renew');
  await officer.field('account.yours').fill(ACCOUNT.password);
  await officer.press('account.key.renew-confirm');
  expect(await officer.keepRecoveryKey()).not.toBe(key);
  await expect(officer.text('account.key.unconfirmed')).toBeHidden();
  await officer.press('accounts.data-key.change');
  await officer.field('account.yours').fill(ACCOUNT.password);
  await page.keyboard.press('Enter');
  await expect(officer.text('account.key.not-kept')).toBeVisible();
  await tick(officer, 'account.key.kept').check();
  await officer.check('key-change');
  await officer.field('account.yours').press('Enter');
  await expect(row).toContainText(officer.t('accounts.states.lacks-key'));
  await officer.press('accounts.reset');
  await officer.field('accounts.temporary').fill(TEMPORARY);
  await page.keyboard.press('Enter');
  await expect(row).toContainText(officer.t('accounts.temporary'));

  await officer.press('app.sign-out');
  await enter(officer, 'agent42', TEMPORARY);
  await officer.sees('account.choose-title');
  await officer.check('choose-password');
  await choosePassword(officer, 'known to one person');
  await expect(officer.button('cases.new')).toBeVisible();
  await expect(exactly(officer, 'app.verify').or(officer.button('cases.amend'))).toBeHidden();
  await officer.follow('app.pages.settings');
  await expect(menu).toHaveText(
    ['account', 'devices', 'inspector'].map((name) => officer.t(`app.pages.${name}`)),
  );
  await page.evaluate(() => (location.hash = '#/accounts'));
  await officer.sees('app.pages.cases');

  await officer.press('cases.purge');
  await officer.field('rcmp.fields.IID').fill('400000000017');
  await page.getByRole('radio', { name: officer.t('purge.file.choice') }).check();
  await officer.press('purge.send');
  await officer.press('purge.file.confirm');
  await enter(officer, 'agent42', 'known to one person');
  await expect(officer.text('access.not-a-supervisor')).toBeVisible();
  await officer.check('approval');
  await enter(officer, ACCOUNT.username, ACCOUNT.password);
  expect((await officer.savePacket()).at('1.004')).toEqual([['IMP']]);
  await officer.press('case.actions.recall');
  await officer.sees('purge.title');
  await expect(page.getByRole('dialog')).toBeHidden();
});
