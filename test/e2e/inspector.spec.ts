import { writeTransaction } from '../../core/nist/write.ts';
import { fileOf, rawFlat, record } from '../core/inspection/records.ts';
import { build, finger } from '../core/profiles/pruem/examples.ts';
import { corpusPath, hasCorpus } from '../support/corpus.ts';
import { synthesiseFlat } from '../support/flats.ts';
import { expect, test } from './support/fixtures.ts';
import { holdNextFile } from './support/held-file.ts';
import type { Officer } from './support/officer.ts';
import { standBetween } from './support/socket.ts';

const SLOW = { timeout: 30_000 };

const drop = ({ page }: Officer, bytes: Uint8Array) =>
  page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(text), (each) => each.charCodeAt(0))], 'A.an2'));
    document.querySelector('h1')!.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, Buffer.from(bytes).toString('base64'));

const recordsOn = ({ page }: Officer) => page.locator('.inspector-records button');

test('a damaged file is dropped, read as far as it goes, and its flat starts an enrolment', async ({
  officer,
}) => {
  const { page } = officer;
  const flat = rawFlat(synthesiseFlat({ person: 1, position: 13 }).image, { 21: '2,100,400,300,800' });
  const minutiae = record(9, { 137: '1,200,400,45,1,60;2,300,600,0,2,60' });
  const file = writeTransaction(
    fileOf(record(2, { 2: '0' }), flat, minutiae, record(10, { 2: '2', 3: 'FACE' })),
  );
  await drop(officer, file.subarray(0, -3));
  await expect(officer.text('inspector.breaks', { record: 5 })).toBeVisible();
  await page.getByLabel(officer.t('inspector.profile')).selectOption('rcmp');
  await recordsOn(officer).nth(2).click();
  await expect(page.locator('[data-minutia]')).toHaveCount(2, SLOW);
  await expect(page.locator('.inspector-fields > li', { hasText: '14.011' })).toContainText(
    officer.t('inspector.error'),
  );
  await officer.check('inspector-file');

  await officer.speak('fr');
  const canvas = page.locator('.inspector canvas');
  const { width } = (await canvas.boundingBox())!;
  await officer.press('inspector.zoom-in');
  expect((await canvas.boundingBox())!.width).toBeGreaterThan(width);

  await officer.press('inspector.enrol', { count: 1 });
  await expect(officer.field('rcmp.items.surname')).toBeVisible(SLOW);
  await officer.follow('enrolment.steps.capture');
  await page.getByRole('button', { name: officer.t('fingers.13') }).click();
  await expect(officer.card(2)).toContainText('NFIQ');

  const texts = Array.from({ length: 998 }, () => record(2, {}));
  await drop(
    officer,
    writeTransaction(fileOf(record(2, { 3: 'x'.repeat(2e6), 4: 'y;'.repeat(5e5) }), ...texts)),
  );
  await recordsOn(officer).nth(1).click();
  await expect(officer.button('inspector.more')).toHaveCount(3);
  expect(await page.locator('main *').count()).toBeLessThan(2000);

  await officer.press('app.sign-out');
  await officer.signIn();
  await page.evaluate(() => (location.hash = '#/inspector'));
  await expect(officer.text('inspector.invitation')).toBeVisible();
});

test('reading, decoding and enrolling are each cancelled, and leave nothing', async ({ officer, shell }) => {
  test.skip(shell === 'electron', 'The test holds the host’s answers on its WebSocket');
  const { page } = officer;
  const { hold } = await standBetween(page);
  await page.reload();
  await officer.sees('app.pages.cases');
  await drop(officer, writeTransaction(fileOf(rawFlat(synthesiseFlat({ person: 1, position: 13 }).image))));
  await expect(recordsOn(officer)).toHaveCount(2);

  const letFileThrough = await holdNextFile(page);
  const buffer = Buffer.from(writeTransaction(fileOf()));
  await page.locator('input[type=file]').setInputFiles({ name: 'B.an2', mimeType: 'text/plain', buffer });
  await officer.press('app.cancel');
  await letFileThrough();
  await expect(page.locator('.inspector-name')).toHaveText('A.an2');

  const givePicture = await hold('decodePicture', () => recordsOn(officer).nth(1).click());
  await officer.press('app.cancel');
  givePicture();
  await expect(page.locator('canvas')).toHaveCount(0);
  await officer.press('inspector.show-image');
  await expect(page.locator('canvas')).toBeVisible();

  const giveFlat = await hold('importFlat', () => officer.press('inspector.enrol', { count: 1 }));
  await officer.check('inspector-enrolling');
  await officer.press('app.cancel');
  giveFlat();
  await expect(officer.button('inspector.enrol', { count: 1 })).toBeVisible();
  await officer.follow('app.pages.cases');
  await page.reload();
  await expect(officer.text('cases.none')).toBeVisible();
});

test('other producers’ minutiae, palms, photographs and signatures are drawn', async ({ officer }) => {
  test.skip(!hasCorpus);
  for (const [name, index, drawn] of [
    ['type-9-13-9-14-m1.an2', 2, '[data-minutia]'],
    ['type9-15.an2k', -1, '[data-minutia]'],
    ['type9-15.an2k', -2, 'canvas'],
    ['type9-efs.an2k', 2, '[data-minutia]'],
    ['NISTFile2.ebts', -1, 'canvas'],
    ['type-8-sig-fax.an2', -1, 'canvas'],
    ['sign_vec.an2', -1, '.inspector-signature'],
  ] as const) {
    await officer.page.evaluate(() => (location.hash = '#/inspector'));
    const [chooser] = await Promise.all([
      officer.page.waitForEvent('filechooser'),
      officer.press('inspector.open'),
    ]);
    await chooser.setFiles(corpusPath('packets', name));
    await recordsOn(officer).nth(index).click();
    await expect(officer.page.locator(drawn).first()).toBeVisible(SLOW);
    await officer.press('inspector.close');
  }
});

test('a packet whose image does not decode is not called sound', async ({ officer }) => {
  // This print is a WSQ's markers and header, with no pixels.
  await drop(officer, writeTransaction(build('CPS', {}, [finger()]).transaction));
  await expect(recordsOn(officer).nth(2)).toContainText(officer.t('inspector.errors', { count: 1 }), SLOW);
  await expect(officer.text('inspector.sound')).toBeHidden();
  await recordsOn(officer).nth(2).click();
  await expect(officer.page.locator('.inspector-fields > li', { hasText: '4.009' })).toContainText(
    'does not decode',
  );
  await officer.check('inspector-undecodable');
});
