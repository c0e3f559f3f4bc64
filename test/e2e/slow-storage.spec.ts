import { expect, test } from './support/fixtures.ts';
import { holdNextFile } from './support/held-file.ts';
import { ACCOUNT } from './support/officer.ts';
import { flatFile } from './support/prints.ts';
import { standBetween } from './support/socket.ts';

test('slow or failing storage never sends, shows or holds up the wrong thing', async ({ officer, shell }) => {
  test.skip(shell === 'electron', 'The test stands on the WebSocket');
  const { page } = officer;
  const host = await standBetween(page);
  await page.reload();

  await test.step('a number that changes during the last save is not sent', async () => {
    const number = officer.field('rcmp.fields.IID');
    await officer.press('cases.purge');
    await page.getByRole('radio', { name: officer.t('purge.file.choice') }).check();
    await expect(officer.text('enrolment.saved')).toBeVisible();
    const release = await host.hold('saveDraft', () => number.fill('400000000017'));
    await officer.press('purge.send');
    await officer.press('purge.file.confirm');
    await number.fill('400000000025');
    release();
    await expect(page.getByRole('alert')).toHaveText(officer.t('review.changed'));
  });

  await test.step('Lock hides the applicant at once, and keeps an import that is under way', async () => {
    await officer.follow('app.pages.cases');
    await officer.goToCapture();
    const release = await holdNextFile(page);
    await officer.choose(flatFile(13));
    await page.getByRole('button', { name: officer.t('lock.lock'), exact: true }).click();
    expect(await page.content()).not.toMatch(/exemple/i);
    await release();
    await officer.field('account.password').fill(ACCOUNT.password);
    await officer.press('lock.unlock');
    await officer.sees('fingers.14');
  });

  await test.step('a file that is never read does not keep the officer from another case', async () => {
    const address = page.url();
    const release = await holdNextFile(page);
    await officer.choose(flatFile(14));
    await expect(page.getByRole('progressbar', { name: officer.t('capture.working') })).toBeVisible();
    await officer.follow('app.pages.cases');
    await officer.press('cases.new');
    await expect(officer.text('enrolment.awaiting-import')).toBeVisible();
    await officer.check('awaiting-import');
    await officer.press('app.cancel');
    await officer.sees('enrolment.titles.applicant');
    await release();
    await page.goto(address);
    await officer.sees('fingers.14');
  });

  await test.step('an image that cannot be read says so, and does not load for ever', async () => {
    host.fail('readImage', 'app.file-unreadable');
    await page.reload();
    await officer.button('fingers.13').first().click();
    await expect(officer.text('app.file-unreadable')).toBeVisible();
    await officer.button('fingers.14').first().click();
    await officer.follow('enrolment.steps.review');
    await expect(officer.text('review.no-image')).toBeVisible();
  });

  await test.step('a case that cannot be read says so', async () => {
    await officer.follow('app.pages.cases');
    await officer.sees('app.pages.cases');
    host.fail('readCases', 'cases.unreadable');
    await page.goBack();
    await officer.sees('enrolment.cannot-open');
    await expect(officer.text('cases.unreadable')).toBeVisible();
    await officer.check('cannot-open');
  });
});
