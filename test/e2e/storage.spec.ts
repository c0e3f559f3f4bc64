import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, ISOLATED, test } from './support/fixtures.ts';
import { flatFile } from './support/prints.ts';
import { checkScreen } from './support/screen.ts';

/** Everything in IndexedDB, as text. */
const dumpIndexedDb = (page: Page) =>
  page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const rows = [];
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name!));
      for (const store of database.objectStoreNames)
        rows.push(...(await result(database.transaction(store).objectStore(store).getAll())));
      database.close();
    }
    const text = new TextDecoder('latin1');
    return JSON.stringify(rows, (_, value) =>
      value instanceof ArrayBuffer || ArrayBuffer.isView(value) ? text.decode(value) : value,
    );
  });

/** Makes every save fail, until the function returned is called. */
function blockVault(scratch: string) {
  const [vault, aside] = [join(scratch, 'data', 'production'), join(scratch, 'aside')];
  renameSync(vault, aside);
  writeFileSync(vault, '');
  return () => {
    rmSync(vault);
    renameSync(aside, vault);
  };
}

test('a draft survives a reload in mid-word, and a crash', ISOLATED, async ({ officer }) => {
  await officer.goToCapture();
  await officer.take(flatFile(13));
  await officer.follow('enrolment.steps.applicant');
  await officer.field('rcmp.items.given-2').pressSequentially('Mari');
  await officer.page.reload();
  await expect(officer.field('rcmp.items.given-2')).toHaveValue('Mari');

  await officer.field('rcmp.items.given-2').fill('Marie');
  await expect(officer.text('enrolment.saved')).toBeVisible();
  await officer.running.kill();
  await officer.start();
  await officer.signIn();
  await officer.page.getByRole('link', { name: 'COTE-EXEMPLE, ZOE MARIE' }).click();
  await officer.follow('enrolment.steps.capture');
  await officer.sees('fingers.14');
  await officer.page.getByRole('button', { name: officer.t('fingers.13') }).click();
  await expect(officer.page.locator('.editor .box')).toHaveCount(4);
});

test('IndexedDB holds nothing in the clear, and is rebuilt from the vault when it is deleted', async ({
  officer,
}) => {
  await officer.describeApplicant();
  // A save that ended after the deletion would store the case again.
  await expect(officer.text('enrolment.saved')).toBeVisible();
  await officer.follow('app.pages.cases');
  await expect(officer.page.getByRole('link', { name: 'COTE-EXEMPLE, ZOE' })).toBeVisible();
  await expect(officer.text('cases.restored', { count: 1 })).toBeHidden();
  const stored = await dumpIndexedDb(officer.page);
  expect(stored).toContain('sealed');
  expect(stored).not.toMatch(/exemple|1990-?04/i);

  await officer.page.evaluate(async () => {
    for (const { name } of await indexedDB.databases()) {
      await new Promise((resolve) => (indexedDB.deleteDatabase(name!).onsuccess = resolve));
    }
  });
  await officer.page.reload();
  await expect(officer.text('cases.restored', { count: 1 })).toBeVisible();
  await expect(officer.page.getByRole('link', { name: 'COTE-EXEMPLE, ZOE' })).toBeVisible();
});

test('a draft is discarded only after a confirmation', async ({ officer }) => {
  await officer.describeApplicant();
  await officer.follow('app.pages.cases');
  await officer.press('cases.discard', { name: 'COTE-EXEMPLE, ZOE' });
  await officer.check('discard');
  await officer.page.keyboard.press('Enter');
  await officer.press('cases.discard', { name: 'COTE-EXEMPLE, ZOE' });
  await officer.page
    .getByRole('dialog')
    .getByRole('button', { name: officer.t('cases.discard-confirm') })
    .click();
  await expect(officer.text('cases.none')).toBeVisible();
});

test('changes that could not be saved are not dropped unasked', async ({ officer, scratch }) => {
  const given = officer.field('rcmp.items.given-2');
  await officer.describeApplicant();
  await expect(officer.text('enrolment.saved')).toBeVisible();
  const mend = blockVault(scratch);
  await given.fill('Marie');
  await expect(officer.text('enrolment.not-saved')).toBeVisible();

  await officer.press('app.sign-out');
  await officer.press('app.cancel');
  await officer.follow('app.pages.cases');
  await officer.press('cases.new');
  await officer.press('app.cancel');
  await expect(given).toHaveValue('Marie');

  mend();
  await officer.press('app.sign-out');
  await officer.signIn();
  await expect(officer.page.getByRole('link', { name: 'COTE-EXEMPLE, ZOE MARIE' })).toBeVisible();
});

test('abandoning unsaved changes for a verification opens a verification', async ({ officer, scratch }) => {
  await officer.describeApplicant();
  await expect(officer.text('enrolment.saved')).toBeVisible();
  blockVault(scratch);
  await officer.field('rcmp.items.surname').fill('Autre');
  await expect(officer.text('enrolment.not-saved')).toBeVisible();
  await officer.page.locator('.header').getByText(officer.t('app.verify'), { exact: true }).click();
  await officer.press('enrolment.unsaved.abandon');
  await officer.sees('verification.title');
});

test('changes that could not be saved can be abandoned', async ({ officer, scratch }) => {
  const surname = officer.field('rcmp.items.surname');
  await officer.describeApplicant();
  await expect(officer.text('enrolment.saved')).toBeVisible();
  blockVault(scratch);
  await surname.fill('Autre');
  await expect(officer.text('enrolment.not-saved')).toBeVisible();
  await officer.press('app.sign-out');
  await expect(officer.button('enrolment.unsaved.abandon')).toBeVisible();
  await officer.check('unsaved');
  await officer.press('enrolment.unsaved.abandon');
  await officer.sees('account.sign-in-title');
});

test('a second tab yields to the first', async ({ officer, shell }) => {
  test.skip(shell === 'electron', 'Electron has one window');
  const second = await officer.page.context().newPage();
  await second.goto(officer.page.url());
  await expect(second.getByRole('alert')).toHaveText(officer.t('app.already-open'));
  await checkScreen(second, 'interrupted');
  await officer.describeApplicant();
  await expect(officer.text('enrolment.saved')).toBeVisible();
});
