import { authority } from '../transport/certificates.ts';
import { ACCOUNT, startMailbox, startSmtp } from '../transport/servers.ts';
import { expect, test } from './support/fixtures.ts';

test('mail is set up, and the connection test says what is still wrong', async ({ officer }) => {
  const { page } = officer;
  const servers = { smtp: await startSmtp(), mailbox: await startMailbox('imap') };
  try {
    await officer.follow('app.pages.settings');
    await officer.follow('app.pages.transport');
    await page.getByRole('radio', { name: officer.t('transport.kinds.mail') }).check();
    await officer.press('transport.test');
    await expect(officer.field('transport.labels.from')).toBeFocused();

    await officer.field('transport.labels.from').fill('station@agency.test');
    await officer.field('transport.labels.to').fill('rtid@agency.test');
    for (const [name, { port }] of Object.entries(servers)) {
      const section = page.getByRole('region', { name: officer.t(`transport.steps.${name}`) });
      for (const [key, value] of Object.entries({ host: '127.0.0.1', port: String(port), ...ACCOUNT })) {
        await section.getByRole('textbox', { name: officer.t(`transport.labels.${key}`) }).fill(value);
      }
    }
    await officer.press('transport.test');
    await expect(page.getByText(officer.t('transport.link.untrusted', { host: '127.0.0.1' }))).toHaveCount(2);
    await officer.check('transport-untrusted');

    const file = { name: 'agency.pem', mimeType: 'text/plain', buffer: Buffer.from(authority) };
    await page
      .getByRole('group', { name: officer.t('transport.labels.authority') })
      .locator('input')
      .setInputFiles(file);
    await expect(officer.button('transport.remove')).toBeVisible();
    await officer.press('settings.save');
    await expect(officer.text('settings.saved')).toBeVisible();

    await page.reload();
    await officer.speak('fr');
    await expect(officer.field('transport.labels.password')).toHaveValue('');
    await officer.press('transport.test');
    await expect(officer.text('transport.passed.smtp')).toBeVisible();
    await expect(officer.text('transport.passed.mailbox')).toBeInViewport();
    await officer.check('transport-passed');
  } finally {
    for (const { close } of Object.values(servers)) close();
  }
});
