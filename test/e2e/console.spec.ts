import { addStation } from '../../server/stations/invitations.ts';
import { wordsIn } from '../support/messages.ts';
import { ADMINISTRATOR, expect, test } from './support/console.ts';
import { checkScreen } from './support/screen.ts';

test('an administrator signs in to the console, and can use each of its pages', async ({
  consolePage: page,
  server,
  shell,
}) => {
  test.skip(shell !== 'browser', 'The console is only ever in a browser.');
  const t = wordsIn('en');
  await expect(page.getByRole('banner')).toContainText(t('console.trial'));

  await addStation(server.store, { agency: 'ON12345', name: 'Desk 1' });
  await server.store.db.deleteFrom('consoleSessions').execute();
  await page.getByRole('link', { name: t('console.users.title') }).click();
  await expect(page.getByText(t('console.signed-out'))).toBeVisible();
  await checkScreen(page, 'console-sign-in');
  await page.getByLabel(t('account.username')).fill(ADMINISTRATOR.username);
  await page.getByLabel(t('account.password'), { exact: true }).fill(ADMINISTRATOR.password);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(t('console.users.title'));

  await page.getByRole('button', { name: t('accounts.edit') }).click();
  await page.getByRole('checkbox', { name: t('console.roles.supervisor') }).check();
  await page.getByRole('combobox', { name: t('accounts.agency') }).selectOption('ON12345');
  await page.getByRole('button', { name: t('console.users.save') }).click();
  await expect(page.getByRole('navigation')).toContainText(t('lookup-console.title'));

  for (const link of await page.getByRole('navigation').getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.locator('.loading')).toHaveCount(0);
    await checkScreen(page, `console-${(await link.getAttribute('href'))!.slice(2)}`);
  }
});
