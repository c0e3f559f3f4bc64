import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/fixtures.ts';
import { flatFile } from './support/prints.ts';

async function drag(page: Page, from: { x: number; y: number }, dx: number, dy: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 4 });
  await page.mouse.up();
}

const frameOf = async (locator: Locator) => (await locator.boundingBox())!;

test('boxes are moved, resized, removed and drawn with the mouse, and quality follows', async ({
  officer,
}) => {
  const { page } = officer;
  await officer.goToCapture();
  await officer.take(flatFile(13));
  await expect(officer.card(2)).toContainText(/NFIQ [123]/);

  const start = await frameOf(officer.box(2));
  await drag(page, { x: start.x + start.width, y: start.y + start.height / 2 }, 15, 0);
  expect((await frameOf(officer.box(2))).width).toBeCloseTo(start.width + 15, -0.5);

  await drag(page, { x: start.x + 30, y: start.y + 60 }, -start.x, -start.y);
  const picture = await frameOf(page.locator('.editor canvas'));
  expect(await frameOf(officer.box(2))).toMatchObject({ x: picture.x, y: picture.y });
  await expect(officer.card(2)).toContainText('NFIQ 5');

  await officer.press('capture.remove-box', { number: '02' });
  await expect(officer.box(2)).toBeHidden();
  await drag(page, start, start.width, start.height);
  await expect(officer.card(2)).toContainText(/NFIQ [123]/);

  await officer.press('capture.zoom-in');
  await officer.press('capture.zoom-in');
  expect((await frameOf(officer.box(2))).width / start.width).toBeCloseTo(1.96, 1);
  await officer.check('capture-zoomed');
  await officer.press('capture.zoom-fit');
  expect((await frameOf(officer.box(2))).width).toBeCloseTo(start.width, -0.5);
});

test('boxes are edited by keyboard, and the packet has them as edited', async ({ officer }) => {
  const { keyboard } = officer.page;
  await officer.goToCapture();
  await officer.takeAllFlats();
  await officer.text('review.every-field').click();
  const segments = officer.page.locator('dt:has-text("14.021") + dd').first().locator('.occurrence');
  const edges = async (index: number) =>
    (await segments.nth(index).locator('strong').allInnerTexts()).slice(1).map(Number);
  const [[left, right, top, bottom], middle] = [await edges(0), await edges(1)];

  await officer.follow('enrolment.steps.capture');
  await officer.page.getByRole('button', { name: officer.t('fingers.13') }).click();
  await officer.box(5).focus();
  await keyboard.press('Delete');
  await expect(officer.button('capture.add-box')).toBeFocused();
  await keyboard.press('Enter');
  await expect(officer.box(5)).toBeFocused();
  await officer.take(flatFile(13));

  await officer.box(2).focus();
  await keyboard.press('ArrowRight');
  await keyboard.press('Shift+ArrowDown');
  await officer.card(2).getByRole('combobox').focus();
  await keyboard.press('ArrowDown');
  await expect(officer.card(3).getByRole('combobox')).toBeFocused();
  await expect(officer.card(3)).toContainText('NFIQ');
  await officer.goOn();

  const boxes = (await officer.buildPacket()).at('14.021').map((row) => row.map(Number));
  expect(boxes).toContainEqual([3, left! + 8, right! + 8, top, bottom! + 8]);
  expect(boxes).toContainEqual([2, ...middle]);
});

test('one poor finger among three good ones needs an override', async ({ officer }) => {
  await officer.goToCapture();
  await officer.take(flatFile(13, { skin: { 4: 'smudged' } }));
  await officer.goOn();
  await officer.sees('fingers.13');
  await expect(officer.page.getByLabel(officer.t('capture.override'))).toHaveCount(1);
  await officer.press('draft.poor-quality', { finger: 4 });
  await officer.page.locator(':focus').selectOption('99');
  await officer.goOn();
  await officer.check('capture-poor');
  await officer.speak('fr');
  await officer.press('rcmp.description-required');
  await officer.page.keyboard.type('Henné');
  for (const position of [14, 15] as const) {
    await officer.goOn();
    await officer.take(flatFile(position));
  }
  await officer.goOn();
  await officer.datePrints();
  expect((await officer.buildPacket()).at('2.893')).toEqual([['04', '99', 'HENNE']]);
});

test('with three fingers and none declared, the officer is asked which and why', async ({ officer }) => {
  await officer.goToCapture();
  await officer.take(flatFile(13, { missing: [5] }));
  await expect(officer.text('capture.absence.found', { count: 3, expected: 4 })).toBeVisible();
  await officer.check('capture-absence');
  await officer.speak('fr');
  await officer.goOn();
  await officer.sees('fingers.13');

  await officer.page.getByLabel(officer.t('capture.absence.which')).selectOption('5');
  await officer.page.getByLabel(officer.t('capture.absence.why'), { exact: true }).selectOption('XX');
  await officer.press('capture.absence.mark');
  await expect(officer.card(5)).toContainText(officer.t('hands.reasons.XX'));
  await expect(officer.page.locator('.editor .box')).toHaveText(['02', '03', '04']);
  await officer.goOn();
  await officer.sees('fingers.14');
});

test('changing a mark after capture asks for that flat again, and undoing it does not', async ({
  officer,
}) => {
  await officer.goToCapture();
  await officer.takeAllFlats();
  await officer.follow('enrolment.steps.fingers');
  await officer.mark(8, 'UP');
  await expect(officer.text('hands.flat.outdated')).toBeVisible();
  await officer.goOn();
  await officer.sees('fingers.14');
  await expect(officer.text('capture.outdated')).toBeVisible();
  await officer.follow('enrolment.steps.review');
  await expect(officer.button('draft.flat-outdated', { position: 14 })).toBeVisible();

  await officer.follow('enrolment.steps.fingers');
  await officer.mark(8, 'present');
  await officer.follow('enrolment.steps.review');
  await expect(officer.text('review.ready')).toBeVisible();
});

test('a dropped image is taken, and a file that is no image leaves it in place', async ({ officer }) => {
  await officer.goToCapture();
  const dataTransfer = await officer.page.evaluateHandle(
    (base64) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'scan'));
      return transfer;
    },
    readFileSync(flatFile(13), 'base64'),
  );
  await officer.page.locator('.drop-area').dispatchEvent('drop', { dataTransfer });
  await expect(officer.box(2)).toBeVisible();

  await officer.choose({ name: 'flat.png', mimeType: 'image/png', buffer: Buffer.from('Dear officer') });
  await expect(officer.page.getByRole('alert')).toHaveText(officer.t('image.not-an-image'));
  await expect(officer.box(2)).toBeVisible();
});

test('the same prints under another name are a doubt that leads to that case, and under the same a notice', async ({
  officer,
}) => {
  const name = 'COTE-EXEMPLE, ZOE';
  async function rename(surname: string) {
    await officer.follow('enrolment.steps.applicant');
    await officer.field('rcmp.items.surname').fill(surname);
    await officer.follow('enrolment.steps.capture');
  }
  await officer.goToCapture();
  await officer.takeAllFlats();
  await officer.buildPacket();
  const first = officer.page.url().split('/case/')[1]!.slice(0, 36);
  const dcn = /\d{20}/.exec(await officer.page.locator('main').innerText())![0];
  await officer.page.evaluate(() => (location.hash = '#/cases'));

  await officer.goToCapture();
  await officer.take(flatFile(13));
  await expect(officer.text('capture.earlier.same-enrolment', { name, dcn })).toBeVisible();
  await officer.check('capture-same-person');

  await rename('Autre');
  await officer.page.reload();
  await officer.page.getByRole('button', { name: officer.t('fingers.13') }).click();
  const doubt = officer.page.getByRole('alert').filter({ hasText: name });
  await expect(doubt.getByRole('link')).toHaveAttribute('href', new RegExp(first));
  await officer.check('capture-other-identity');
  await officer.press('capture.other.confirm');
  await expect(doubt).toBeHidden();

  await rename('Tiers');
  await officer.page.getByRole('button', { name: officer.t('fingers.13') }).click();
  await doubt.getByRole('link').click();
  await expect(officer.page).toHaveURL(new RegExp(first));
  await expect(officer.page.locator('main')).toContainText(dcn);
});
