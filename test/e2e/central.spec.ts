import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { wordsIn } from '../support/messages.ts';
import { expect, test } from './support/console.ts';
import { ACCOUNT, Officer } from './support/officer.ts';
import { checkScreen } from './support/screen.ts';

const TEMPORARY = 'a temporary phrase';
const t = wordsIn('en');

/** The console has the station's controls, so the same hands can work it. */
function administratorAt(page: Page) {
  const administrator = new Officer(() => Promise.reject(new Error('The console is open already.')));
  administrator.running = { page } as Officer['running'];
  return administrator;
}

async function save({ page }: Officer) {
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function addAgency(administrator: Officer) {
  await administrator.follow('app.pages.agencies');
  await administrator.press('agencies.add');
  await administrator.field('agencies.name').fill('Visa offices');
  await administrator.field('nist.fields.OAI').fill('on12345');
  await administrator.field('nist.fields.DAI').fill('ON00001');
  await save(administrator);
}

async function addAccount(administrator: Officer, username: string) {
  await administrator.follow('app.pages.accounts');
  await administrator.press('accounts.add');
  const dialog = administrator.page.getByRole('dialog');
  await dialog.getByLabel(t('accounts.name'), { exact: true }).fill(`Officer ${username}`);
  await dialog.getByLabel(t('account.username')).fill(username);
  await dialog.getByLabel(t('accounts.temporary')).fill(TEMPORARY);
  await dialog.getByLabel(t('accounts.role-names.enrolment-officer')).check();
  await save(administrator);
}

/** Copies its code, and leaves that on the screen. */
async function addStation(administrator: Officer, name: string) {
  const { page } = administrator;
  await administrator.follow('stations-console.title');
  await administrator.press('stations-console.add');
  await page.getByRole('dialog').getByLabel(t('accounts.name'), { exact: true }).fill(name);
  await page.keyboard.press('Enter');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await administrator.press('stations-console.code.copy');
  await expect(administrator.text('stations-console.code.copied')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function paste(officer: Officer, code: string) {
  await officer.speak('en');
  await officer.field('central.code').fill(code);
  await officer.page.keyboard.press('Enter');
  await officer.sees('account.sign-in-title');
}

async function signInFirstTime(officer: Officer, username: string) {
  await officer.signIn({ username, password: TEMPORARY });
  await officer.field('account.new-password').fill(ACCOUNT.password);
  await officer.field('account.repeat').fill(ACCOUNT.password);
  await officer.page.keyboard.press('Enter');
  await expect(officer.button('app.sign-out')).toBeVisible();
}

/** Gives the TCN, once the server holds the packet. */
async function submit(officer: Officer) {
  await officer.press('review.build');
  await officer.sees('case.situations.held.title');
  return (await officer.savePacket()).at('1.009')![0]![0]!;
}

async function enrol(officer: Officer, person: number, surname: string) {
  await officer.describeApplicant();
  await officer.field('rcmp.items.surname').fill(surname);
  await officer.press('enrolment.continue.fingers');
  await officer.press('enrolment.continue.capture');
  await officer.takeAllFlats(person);
  return submit(officer);
}

async function fileNumberAt(officer: Officer) {
  await officer.sees('case.situations.answered.title');
  return /\b\d{12}\b/.exec(await officer.page.locator('main').innerText())![0];
}

test('two stations join a server, enrol through it, and each gets its own result', async ({
  consolePage: page,
  newcomer: first,
  sharedShell,
  scratch,
  shell,
}) => {
  test.skip(shell !== 'browser', 'One desktop runs one station.');
  test.slow();
  const administrator = administratorAt(page);
  const second = new Officer(() => sharedShell.neighbour(join(scratch, 'second')));
  await second.start();

  await addAgency(administrator);
  await addAccount(administrator, 'ana');
  await addAccount(administrator, 'ben');
  await paste(first, await addStation(administrator, 'Manila 1'));
  await checkScreen(page, 'console-code');
  await administrator.press('stations-console.code.close');
  await paste(second, await addStation(administrator, 'Nairobi 1'));
  await administrator.press('stations-console.code.close');
  await first.check('central-joined');
  await signInFirstTime(first, 'ana');
  await signInFirstTime(second, 'ben');

  await administrator.follow('packets-console.queue.title');
  const link = page.getByRole('region', { name: t('app.modes.production') });
  await link.getByRole('button', { name: t('packets-console.queue.pause') }).click();
  await expect(link).toContainText(t('packets-console.conditions.paused'));
  const recalled = await enrol(first, 1, 'Exmeple');
  await first.check('central-held');
  const other = await enrol(second, 3, 'Spécimen');
  await first.press('case.actions.recall');
  await first.field('rcmp.items.surname').fill('Exemple');
  await first.follow('enrolment.steps.review');
  const corrected = await submit(first);
  expect(new Set([recalled, corrected, other]).size).toBe(3);
  await administrator.follow('overview.title');
  await expect(administrator.text('overview.held', { count: 2 })).toBeVisible();

  await administrator.follow('packets-console.queue.title');
  await link.getByRole('button', { name: t('packets-console.queue.resume') }).click();
  const fileNumber = await fileNumberAt(first);
  expect(await fileNumberAt(second)).not.toBe(fileNumber);
  await first.check('central-result');
  for (const [officer, surname] of [
    [first, /exemple/i],
    [second, /sp[eé]cimen/i],
  ] as const) {
    await officer.follow('app.pages.cases');
    await expect(officer.page.locator('tbody tr')).toHaveText([surname]);
  }

  await second.follow('app.pages.lookup');
  await second.field('lookup.number').fill(fileNumber);
  await second.page.keyboard.press('Enter');
  await expect(second.page.locator('.file-holders li')).toHaveText([/EXEMPLE, ZOE.*Manila 1/]);
  await second.check('central-look-up');

  await administrator.follow('overview.title');
  await expect(administrator.text('overview.well')).toBeVisible();
  await expect(administrator.text('overview.active', { count: 2 })).toBeVisible();
  await expect(administrator.text('overview.charts.time.lead', { count: 2 })).toBeVisible();
  await administrator.follow('packets-console.trail.title');
  const step = (kind: string, type?: string) => t(`packets-console.steps.${kind}`, { type });
  for (const [tcn, steps] of [
    [recalled, [step('received'), step('recalled')]],
    [corrected, [step('received'), step('sent'), step('reply', 'SRE'), step('confirmed', 'SRE')]],
  ] as const) {
    await administrator.field('cases.columns.tcn').fill(tcn);
    await page.keyboard.press('Enter');
    await expect(page.locator('tbody tr')).toContainText(steps);
    await expect(page.locator('main')).toContainText('Manila 1');
    await expect(page.locator('main')).not.toContainText(/exemple/i);
  }

  expect(second.mishaps).toEqual([]);
  await second.running.kill();
});
