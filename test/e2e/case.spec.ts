import { readTransaction } from '../../core/nist/read.ts';
import { ALIAS, NEW_FILE } from '../core/worklist/histories.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../support/corpus.ts';
import { valueOf } from '../support/results.ts';
import { expect, test } from './support/fixtures.ts';
import { holdNextFile } from './support/held-file.ts';
import type { Officer } from './support/officer.ts';
import { openPacket } from './support/packet.ts';
import { importReply, reply } from './support/replies.ts';

async function sendByHand(officer: Officer) {
  await officer.follow('enrolment.steps.review');
  await officer.press('review.build');
  const { bytes } = await officer.running.saved(() => officer.press('case.actions.export'));
  await officer.sees('case.situations.sent.title');
  const { at } = openPacket(bytes);
  return { tcn: String(at('1.009')), dcn: String(at('2.800')), birth: String(at('2.8022')) };
}

/** What would go on paper, in French, from the dialog that is open. */
async function printedInFrench({ page, t }: Officer, name: string) {
  await page.getByRole('radio', { name: t('print.languages.fr') }).check();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
  const text = await page.locator('body').innerText();
  const images = await page.getByRole('img').count();
  const title = await page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    const printed = document.title;
    dispatchEvent(new Event('afterprint'));
    return printed;
  });
  const folder = process.env.EFCD_SCREENSHOTS;
  if (folder && test.info().project.name === 'browser')
    await page.pdf({ path: `${folder}/${name}.pdf`, preferCSSPageSize: true });
  if (folder) await page.screenshot({ path: `${folder}/${name}-print.png`, fullPage: true });
  await page.emulateMedia({ media: null });
  await page.keyboard.press('Escape');
  return { text, images, title };
}

test('by hand: a recall, a rejection, a correction, a match and the tray', async ({ officer }) => {
  const { page } = officer;
  await officer.goToCapture();
  await officer.takeAllFlats();
  await officer.buildPacket();
  await officer.sees('case.situations.to-export.title');
  await officer.press('case.actions.recall');
  await officer.sees('enrolment.titles.applicant');
  const first = await sendByHand(officer);

  const foreign = reply('ERRT', first.tcn, { 875: 'N', 8060: [['410', 'REFUSED']] });
  const letFileThrough = await holdNextFile(page);
  await importReply(officer, foreign);
  await officer.press('app.cancel');
  await letFileThrough();
  // Had the first been filed, this one would be a duplicate.
  await importReply(officer, foreign);
  await expect(officer.text('outbox.import.filed')).toBeVisible();
  await expect(officer.text('case.foreign')).toBeVisible();
  const errors = [
    ['120', 'Tag 2.8022 is <b>wrong</b>'],
    ['IMG71', 'Smudged, FGP=08'],
  ];
  await importReply(officer, reply('ERRT', first.tcn, { 800: first.dcn, 8060: errors }));
  await officer.sees('case.situations.rejected.title');
  await officer.check('case-rejected');
  await officer.press('case.go-to', { place: officer.t('rcmp.fields.DOB') });
  await expect(officer.field('rcmp.fields.DOB')).toBeFocused();
  await officer.field('rcmp.fields.DOB').fill('1990-12-04');
  await officer.press('case.go-to', { place: officer.t('fingers.8') });
  await expect(officer.card(8).locator(':focus')).toBeVisible();
  await expect(page.getByText('Tag 2.8022 is <b>wrong</b>')).toBeInViewport();
  await officer.check('case-correcting');
  await officer.press('correction.give-reason');
  await officer.field('correction.reason').fill('The only card that exists');
  await officer.press('correction.confirm');
  const second = await sendByHand(officer);
  expect(second).toMatchObject({ dcn: first.dcn, birth: '19901204' });
  expect(second.tcn).not.toBe(first.tcn);

  await officer.speak('fr');
  const match = {
    875: 'Y',
    800: second.dcn,
    8071: 'CALL US',
    8953: [['02', 'U'], ['01', 'I', '123456A', ...ALIAS], NEW_FILE],
    8971: '20410315',
  };
  await importReply(officer, reply('SRE', second.tcn, match));
  const verdict = 'Correspondance sous une autre identité, avec un dossier criminel';
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(verdict);
  await expect(page.locator('.key-facts')).toContainText(/400000000017.*15 mars 2041/);
  await page.getByRole('article').first().getByText(officer.t('case.every-field')).click();
  await expect(page.getByRole('article').first().getByText('Positif')).toBeVisible();
  await expect(officer.text('case.late')).toBeVisible();
  await officer.press('case.actions.reviewed');
  await expect(officer.button('case.actions.reviewed')).toBeHidden();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(verdict);
  await officer.press('result.print');
  await expect(page.getByRole('dialog').getByRole('button').last()).toBeEnabled();
  const sheet = await printedInFrench(officer, 'result');
  expect(sheet.text).toMatch(
    new RegExp(`^\\s*${verdict}.*CALL US.*123456A.*SPECIMEN\\s+Diffère.*2\\.8953`, 's'),
  );
  await officer.press('print.print-receipt');
  await officer.check('print');
  const receipt = await printedInFrench(officer, 'receipt');
  expect(receipt.text).toContain(second.tcn);
  expect(receipt.text).not.toMatch(/Correspondance|criminel|SPECIMEN|400000000017|2041/);
  expect(receipt.title).toBe('efcd');
  await expect(page).toHaveTitle(new RegExp(verdict));

  await officer.follow('outbox.link.well');
  const stray = reply('ACKT', '0699999000001', {});
  await importReply(officer, stray);
  await officer.text('outbox.tray.view').click();
  await officer.text('case.every-field').click();
  await expect(page.locator('.tray .field-list').getByText('0699999000001', { exact: true })).toBeVisible();
  await officer.check('outbox-tray');
  expect((await officer.running.saved(() => officer.press('outbox.tray.save'))).bytes).toEqual(stray);
  await officer.press('outbox.tray.remove');
  await officer.check('tray-remove');
  await officer.press('outbox.tray.remove-confirm');
  await expect(officer.text('outbox.tray.empty')).toBeVisible();
});

test('every kind of reply is shown with each of its values', async ({ officer }) => {
  test.skip(!hasCorpus, 'The corpus is absent');
  await officer.follow('outbox.link.well');
  const names = corpusNames('rcmp/replies');
  for (const name of names) {
    const bytes = corpusBytes('rcmp/replies', name);
    await importReply(officer, Buffer.from(bytes));
    await officer.text('outbox.tray.view').click();
    const { records } = valueOf(readTransaction(bytes));
    const values = records.flatMap(({ fields }) => fields.flatMap(({ value }) => value.flat()));
    await expect(officer.text('case.every-field')).toBeVisible();
    const shown = await officer.page.locator('.tray').textContent();
    expect(
      values.filter((value) => !shown!.includes(value)),
      name,
    ).toEqual([]);
    await officer.press('outbox.tray.remove');
    await officer.press('outbox.tray.remove-confirm');
    await expect(officer.text('outbox.tray.empty')).toBeVisible();
  }
  expect(names).toHaveLength(13);
});

test('while the link is down, the queue, its oldest item and the last success are on screen', async ({
  newcomer: officer,
}) => {
  const { page } = officer;
  const fact = (key: string) => page.locator('.key-facts > div', { hasText: officer.t(key) }).locator('dd');
  async function cutNetwork(isCut: boolean) {
    await officer.follow('app.pages.training');
    const box = page.getByRole('checkbox', { name: officer.t('training.trainer.cut') });
    await box.click();
    await expect(box).toBeChecked({ checked: isCut });
  }

  await officer.press('training.offer.enter');
  await officer.follow('outbox.link.well');
  await officer.press('outbox.send-now');
  await cutNetwork(true);
  await officer.follow('app.pages.cases');
  await officer.goToCapture();
  // The practice scanner takes the three flats by itself.
  await officer.sees('fingers.14');
  await officer.sees('fingers.15');
  await officer.press('review.build');
  await officer.sees('case.situations.queued.title');

  await page.getByRole('article').getByRole('button', { name: 'Print' }).click();
  const { text, images } = await printedInFrench(officer, 'submission');
  expect(text).toMatch(/^\s*FORMATION.*Inscription d’immigration.*COTE-EXEMPLE.*Paquet \d+.*par Stagiaire/s);
  expect(images).toBe(3);

  await officer.speak('fr');
  await officer.follow('outbox.link.trouble');
  await expect(fact('outbox.queue')).toHaveText(officer.t('outbox.waiting', { count: 1 }));
  for (const key of ['outbox.oldest', 'outbox.last-success', 'outbox.next-try'])
    await expect(fact(key)).toHaveText(/20\d\d/);
  await officer.check('outbox-down');
  expect((await page.locator('.header').boundingBox())!.height).toBeLessThan(60);

  await cutNetwork(false);
  await page.locator('.outbox-status').click();
  await officer.press('outbox.send-now');
  await expect(fact('outbox.queue')).toHaveText(officer.t('outbox.waiting', { count: 0 }));
});
