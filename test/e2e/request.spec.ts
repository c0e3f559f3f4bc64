import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { readTransaction } from '../../core/nist/read.ts';
import { recordsOf, textAt, type Transaction } from '../../core/nist/transaction.ts';
import { writeTransaction } from '../../core/nist/write.ts';
import { PARTNER_PROFILES } from '../../core/profiles/index.ts';
import type { FieldValues } from '../../core/rules/profile.ts';
import { validate } from '../../core/rules/validate.ts';
import { rsaIdentity } from '../services/transport/certificates.ts';
import { valueOf } from '../support/results.ts';
import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';
import { flatFile } from './support/prints.ts';
import { standBetween } from './support/socket.ts';

const select = (officer: Officer, key: string) =>
  officer.page.getByRole('combobox', { name: officer.t(key), exact: true }).first();

const titled = (officer: Officer, situation: string, partner: string) =>
  expect(officer.page.getByRole('heading', { level: 1 })).toHaveText(
    officer.t(`case.situations.${situation}.title_partner`, { partner }),
  );

async function enableRequests(officer: Officer) {
  const { page } = officer;
  const tick = (key: string) => page.getByRole('checkbox', { name: officer.t(key) }).check();
  const save = async (key: string) => {
    await officer.press(key);
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  async function fill(form: Locator, values: Record<string, string>) {
    for (const [key, value] of Object.entries(values))
      await form.getByRole('textbox', { name: officer.t(`partners.labels.${key}`), exact: true }).fill(value);
  }

  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.partners');
  await fill(page.getByRole('region', { name: officer.t('partners.own') }), {
    country: 'CA',
    agency: 'STATION',
  });
  await officer.press('settings.save');
  await expect(officer.text('settings.saved')).toBeVisible();
  const form = page.getByRole('region', { name: officer.t('partners.new') });
  await officer.press('partners.add');
  await fill(form, { name: 'Nordamt', country: 'DE', agency: 'NORD', address: 'afis@nord.test' });
  const buffer = Buffer.from(rsaIdentity('Nordamt', 2048).certificate);
  await form.locator('input[type=file]').setInputFiles({ name: 'nord.pem', mimeType: 'text/plain', buffer });
  await expect(officer.text('transport.loaded')).toBeVisible();
  await page.locator('#quota-identified').fill('5');
  await officer.press('partners.save');
  await expect(form).toBeHidden();
  await officer.press('partners.add');
  await fill(form, { name: 'Bureau Sud', country: 'FR', agency: 'SUD', address: 'afis@sud.test' });
  await form.getByRole('radio', { name: officer.t('partners.profiles.interpol') }).check();
  await tick('partners.labels.plain');
  await officer.press('partners.save');
  await expect(form).toBeHidden();

  await officer.follow('app.pages.agencies');
  await officer.sees('app.pages.agencies');
  await officer.press('accounts.edit');
  await tick('cases.types.pruem');
  await tick('cases.types.interpol');
  await officer.check('request-agency');
  await save('agencies.save');
  await officer.follow('app.pages.cases');
  await expect(officer.button('cases.new')).toBeVisible();
  await expect(officer.button('compose.new')).toBeHidden();

  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.accounts');
  await officer.sees('app.pages.accounts');
  await officer.press('accounts.edit');
  await tick('accounts.role-names.liaison-officer');
  await save('accounts.save');
  await officer.follow('app.pages.cases');
}

async function begin(officer: Officer, partner: string, type: string, check?: string) {
  await officer.press('compose.new');
  await select(officer, 'compose.partner').selectOption({ label: partner });
  await select(officer, 'compose.type').selectOption(type);
  if (check) await officer.check(check);
  await officer.press('compose.begin');
  await officer.sees('compose.title');
}

async function sendByHand(officer: Officer, name: string) {
  await officer.press('compose.review.send', { name });
  const { bytes } = await officer.running.saved(() => officer.press('case.actions.export'));
  await officer.sees('case.situations.sent.title');
  return valueOf(readTransaction(bytes));
}

async function answer(officer: Officer, request: Transaction, type: string, said: FieldValues) {
  const fields = { DAI: [['CA/STATION']], ORI: [['DE/NORD']], TCR: [[textAt(request, '1.009')!]], ...said };
  const { transaction } = PARTNER_PROFILES.pruem.assemble(
    { type, fields, images: [] },
    { now: new Date(), serial: type === 'ERR' ? 1 : 2 },
  );
  const buffer = Buffer.from(writeTransaction(transaction));
  await officer.page
    .locator('input[type=file]')
    .setInputFiles({ name: 'reply.nist', mimeType: 'application/octet-stream', buffer });
}

test('a Prüm search from a case is corrected and answered, and others are made from files', async ({
  officer,
  shell,
}) => {
  test.slow();
  const { page } = officer;
  const hold = shell === 'browser' && (await standBetween(page)).hold;
  await page.reload();
  await enableRequests(officer);
  await officer.goToCapture();
  await officer.takeAllFlats();
  await officer.press('review.build');

  await begin(officer, 'Nordamt (Prüm)', 'CPS');
  await officer.press('enrolment.continue.review');
  await expect(page.locator('.summary.error')).toBeFocused();
  await officer.check('request-incomplete');
  await page.locator('#CRN-0-0').fill('CA/E123');
  if (hold) {
    // The first image is ready by then. Like the second, it must be in neither the draft nor the packet.
    const giveSecond = await hold('copyEnrolmentPrint', () => officer.press('compose.add-all'), 1);
    await expect(officer.button('enrolment.continue.review')).toBeDisabled();
    await officer.press('app.cancel');
    giveSecond();
  }
  await page.getByRole('button', { name: 'Right index' }).click();
  await expect(page.getByRole('img', { name: 'Right index' })).toBeVisible();
  await officer.press('enrolment.continue.review');
  await expect(officer.text('compose.review.to', { name: 'Nordamt', agency: 'DE/NORD' })).toBeVisible();
  await expect(officer.text('compose.quota.left', { count: 5 })).toBeVisible();
  await officer.check('request-review');
  const first = await sendByHand(officer, 'Nordamt');
  expect(recordsOf(first, 4)).toHaveLength(1);
  expect(JSON.stringify(recordsOf(first, 2))).not.toMatch(/EXEMPLE|19900412/i);

  await officer.speak('fr');
  await answer(officer, first, 'ERR', { ERM: [['115: IDC 0 FIELD 2.010 Invalid item value']] });
  await titled(officer, 'rejected', 'Nordamt');
  await expect(page.getByText('Valeur d’élément non valide')).toBeVisible();
  await officer.check('request-rejected');
  await officer.press('case.actions.correct');
  await expect(page.locator('#CRN-0-0')).toBeFocused();
  await page.locator('#CRN-0-0').fill('CA/E124');
  await officer.check('request-correction');
  await officer.press('enrolment.continue.review');
  const second = await sendByHand(officer, 'Nordamt');
  expect(textAt(second, '2.010')).toBe('CA/E124');
  expect(textAt(second, '1.009')).not.toBe(textAt(first, '1.009'));

  await officer.speak('en');
  await answer(officer, second, 'SRE', {
    CRN: [['DE/777']],
    MN1: [['E124']],
    RLS: [['CPS'], ['I'], ['001/001'], ['4200']],
  });
  await titled(officer, 'identified', 'Nordamt');
  await expect(page.getByRole('row', { name: 'DE/777' })).toContainText('4200');
  await officer.check('request-answered');
  await page
    .getByRole('button', { name: officer.t('print.print'), exact: true })
    .nth(1)
    .click();
  await expect(page.locator('.paper figure:has(canvas)')).toContainText('Right index');
  await officer.press('print.close');

  await officer.speak('fr');
  await officer.follow('app.pages.cases');
  await expect(page.getByRole('row', { name: 'CA/E124' })).toContainText('Nordamt');
  await officer.check('request-worklist');
  await begin(officer, 'Bureau Sud (Interpol)', 'CPS', 'request-new');
  await page.locator('#CRN-0-0').fill('CA/F9');
  await page.locator('#NAM-0-0').fill('Exemple/Luc');
  await select(officer, 'compose.position').selectOption('13');
  await select(officer, 'compose.impression').selectOption('0');
  const chooser = page.locator('input[type=file]').first();
  await chooser.setInputFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('No image') });
  await expect(page.getByRole('alert')).toBeVisible();
  await chooser.setInputFiles(flatFile(13));
  await expect(page.locator('.request-image canvas')).toBeVisible();
  await officer.check('request-interpol');
  await officer.press('enrolment.continue.review');
  await officer.sees('compose.review.title');
  await page.reload();
  await expect(page.locator('.request-gallery canvas')).toBeVisible();
  await officer.check('request-interpol-review');
  const third = await sendByHand(officer, 'Bureau Sud');
  expect(textAt(third, '2.030')).toBe('EXEMPLE/LUC');
  expect(validate(third, PARTNER_PROFILES.interpol.profile, { now: new Date() })).toEqual([]);

  await officer.follow('app.pages.cases');
  await begin(officer, 'Nordamt (Prüm)', 'MPS');
  await page.locator('#CNO-0-0').fill('CA/L1');
  await select(officer, 'compose.position').selectOption('0');
  await select(officer, 'compose.impression').selectOption('7');
  await chooser.setInputFiles(join(import.meta.dirname, '../../examples/finger.wsq'));
  await expect(page.locator('.request-image canvas')).toBeVisible();
  await officer.press('enrolment.continue.review');
  await expect(page.locator('.summary.error')).toContainText(officer.t('pruem.fields.LCD'));
  await officer.check('request-latent-date');
  await page.locator('#LCD-0-0').fill('2024-11-02');
  await officer.press('enrolment.continue.review');
  expect(textAt(await sendByHand(officer, 'Nordamt'), '13.005')).toBe('20241102');
});
