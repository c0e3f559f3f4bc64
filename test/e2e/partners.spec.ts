import type { Locator } from '@playwright/test';
import { rsaIdentity } from '../services/transport/certificates.ts';
import { expect, test } from './support/fixtures.ts';

test('the station and a partner are set up, changed and removed', async ({ officer }) => {
  const { page } = officer;
  const { certificate, privateKey } = rsaIdentity('Example Bureau', 1024);
  const load = (form: Locator, label: string, pem: string) =>
    form
      .getByRole('group', { name: officer.t(label) })
      .locator('input')
      .setInputFiles({ name: 'file.pem', mimeType: 'text/plain', buffer: Buffer.from(pem) });
  async function fill(form: Locator, values: Record<string, string>) {
    for (const [key, value] of Object.entries(values))
      await form.getByRole('textbox', { name: officer.t(`partners.labels.${key}`), exact: true }).fill(value);
  }

  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.partners');
  const own = page.getByRole('region', { name: officer.t('partners.own') });
  await fill(own, { country: 'ca', agency: 'STATION' });
  await load(own, 'partners.labels.certificate', certificate);
  await load(own, 'transport.labels.privateKey', privateKey);
  await expect(own.getByText(officer.t('transport.loaded'))).toHaveCount(2);
  await officer.press('settings.save');
  await expect(own.getByText('CN=Example Bureau')).toBeVisible();

  await officer.press('partners.add');
  const form = page.getByRole('region', { name: officer.t('partners.new') });
  await fill(form, { name: 'Example Bureau', country: 'DE', agency: 'EXAMPLE', address: 'afis@de.test' });
  await form.getByRole('radio', { name: 'Prüm' }).check();
  await load(form, 'partners.labels.certificate', certificate);
  await expect(form.getByText(officer.t('transport.loaded'))).toBeVisible();
  const quota = page.locator('#quota-identified');
  await quota.fill('25');
  await officer.press('partners.save');
  await expect(
    page.getByText(officer.t('partners.faults.short-key', { bits: 1024, least: 2048 })),
  ).toBeVisible();
  await form.getByRole('radio', { name: officer.t('partners.suites.decision') }).check();
  await officer.press('partners.save');
  await expect(page.getByRole('cell', { name: 'DE/EXAMPLE' })).toBeVisible();

  await officer.speak('fr');
  await officer.press('partners.edit');
  await expect(quota).toHaveValue('25');
  await officer.check('partner-edited');
  await page
    .getByRole('table')
    .getByRole('button', { name: officer.t('partners.remove') })
    .click();
  await officer.check('partner-removal');
  await officer.press('partners.removal.action');
  await expect(officer.text('partners.none')).toBeVisible();
});
