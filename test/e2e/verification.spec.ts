import { expect, OWN_CLOCK, test } from './support/fixtures.ts';
import { ACCOUNT, type Officer } from './support/officer.ts';
import { openPacket } from './support/packet.ts';
import { flatFile } from './support/prints.ts';
import { importReply, reply } from './support/replies.ts';
import { standBetween } from './support/socket.ts';

const isTold = (officer: Officer, verdict: string) =>
  expect(officer.page.getByRole('alert').getByRole('heading')).toHaveText(
    officer.t(`verification.verdicts.${verdict}.title`),
  );

async function isToldOfPast(officer: Officer, verdict: string) {
  await officer.sees('verification.past.title');
  await expect(officer.page.locator('.past-verdict dd').last()).toHaveText(
    officer.t(`verification.verdicts.${verdict}.title`),
  );
  await expect(officer.page.locator('.verdict')).toHaveCount(0);
}

/** As a reader that types would. */
async function scan(officer: Officer, number: string) {
  await expect(officer.field('verification.number')).toBeFocused();
  await officer.page.keyboard.type(`${number}\n`);
}

test(
  'Enter is the only key after the number, and each answer has its own screen',
  OWN_CLOCK,
  async ({ newcomer: officer }) => {
    const { page } = officer;
    await officer.speak('en');
    await officer.press('training.offer.enter');
    await officer.follow('app.pages.cases');
    await officer.goToCapture();
    await officer.sees('fingers.15');
    await officer.press('review.build');
    const number = await page
      .getByRole('definition')
      .getByText(/^\d{12}$/)
      .first()
      .innerText();
    await officer.press('app.verify');
    await scan(officer, number);
    await isTold(officer, 'match');
    await officer.check('match');

    await page.keyboard.press('F4');
    await expect(officer.field('verification.number')).toBeFocused();
    await page.goBack();
    await isToldOfPast(officer, 'match');
    await expect(page.locator('.past-verdict')).toContainText(new RegExp(`${number}.*COTE-EXEMPLE, ZOE`));
    await officer.check('past-match');
    await officer.follow('app.pages.cases');
    await page.getByRole('link', { name: officer.t('cases.file', { fileNumber: number }) }).click();
    await isToldOfPast(officer, 'match');
    await page.goBack();
    await officer.sees('app.pages.cases');
    await page.goForward();
    await isToldOfPast(officer, 'match');

    await page.keyboard.press('F2');
    await page.keyboard.press('F4');
    await page.getByLabel(officer.t('devices.practice.act')).selectOption('wrong-hand');
    await scan(officer, '499999999998');
    await expect(officer.button('capture.confirm')).toBeVisible();
    await page.keyboard.press('F4');
    await expect(page.locator('.summary')).toBeFocused();
    await officer.check('verification-doubt');
    await page.getByLabel(officer.t('verification.flat')).selectOption('15');
    await page.getByRole('checkbox', { name: officer.t('fingers.6') }).check();
    await page.getByLabel(officer.t('devices.practice.act')).selectOption('good');
    await isTold(officer, 'not-found');
    await officer.check('not-found');

    await officer.speak('fr');
    for (const [reply, verdict] of Object.entries({
      'srv-non-match': 'no-match',
      'srv-unable': 'inconclusive',
      errv: 'error',
    })) {
      await officer.follow('app.pages.training');
      await page.getByLabel(officer.t('training.trainer.force')).selectOption(reply);
      await page.goBack();
      await officer.press('verification.again');
      await isTold(officer, verdict);
      await officer.check(verdict);
    }
    await page.clock.install();
    await page.reload();
    await isToldOfPast(officer, 'error');
    await officer.text('verification.history').click();
    await expect(page.getByRole('article')).toContainText([/ERRV.*499999999998/, /\(VER\)/]);
    await expect(
      page.getByRole('article').getByRole('button', { name: officer.t('print.print') }),
    ).toHaveCount(2);
    await page.locator('.prints canvas').scrollIntoViewIfNeeded();
    await officer.check('verification-history');

    await officer.follow('app.pages.training');
    await page.getByRole('checkbox', { name: officer.t('training.trainer.cut') }).click();
    await page.goBack();
    await officer.press('verification.again');
    await isTold(officer, 'waiting');
    await officer.check('waiting');
    await page.clock.fastForward('01:05');
    await isTold(officer, 'unsent');
    await officer.check('unsent');
    await page.clock.fastForward('06:00');
    await isToldOfPast(officer, 'unsent');
  },
);

test(
  'with no scanner and no transport, a file is sent, times out and is answered late',
  OWN_CLOCK,
  async ({ officer }) => {
    const { page } = officer;
    await page.clock.install();
    await officer.press('app.verify');
    await expect(officer.text('verification.no-transport')).toBeVisible();
    await scan(officer, 'A1');
    await expect(officer.field('verification.number')).toHaveAttribute('aria-invalid', 'true');
    await officer.check('verification-number');
    await scan(officer, '400000000017');
    await officer.take(flatFile(13));
    await officer.describeEquipment();
    await officer.speak('fr');
    await officer.check('verification-file');
    await officer.press('verification.send');
    await isTold(officer, 'to-export');
    await officer.check('to-export');
    await officer.press('case.actions.recall');
    await officer.press('verification.send');
    const { bytes } = await officer.running.saved(() => officer.press('case.actions.export'));
    await isTold(officer, 'waiting');
    await page.clock.fastForward('01:05');
    await isTold(officer, 'timed-out');
    await officer.check('timed-out');
    await expect(officer.button('case.actions.reviewed')).toBeVisible();

    await importReply(officer, reply('SRV', String(openPacket(bytes).at('1.009')), { 8955: 'N' }));
    await isTold(officer, 'no-match');
    await officer.press('lock.lock');
    await officer.field('account.password').fill(ACCOUNT.password);
    await page.keyboard.press('Enter');
    await isToldOfPast(officer, 'no-match');
    await officer.press('case.actions.reviewed');
    await expect(officer.button('case.actions.reviewed')).toBeHidden();
    await officer.press('print.print');
    await page.emulateMedia({ media: 'print' });
    await expect(page.getByRole('heading', { level: 1 })).toContainText('SRV');
    await expect(page.locator('.paper')).toContainText(/400000000017.*2\.8955.*1\.001/);
  },
);

test('a border officer begins from the list, with a reader that does not type', async ({
  officer,
  shell,
}) => {
  test.skip(shell === 'electron', 'The test speaks for the host on its WebSocket');
  const { tell } = await standBetween(officer.page);
  await officer.page.reload();
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.accounts');
  await officer.press('accounts.edit');
  for (const role of ['enrolment-officer', 'supervisor'])
    await officer.page
      .getByRole('checkbox', { name: new RegExp(`^${officer.t(`accounts.role-names.${role}`)}`) })
      .uncheck();
  await officer.press('accounts.save');
  await officer.follow('app.pages.cases');
  await expect(officer.text('cases.none-help_verification')).toBeVisible();
  await officer.press('cases.new-verification');
  await expect(officer.text('verification.ask-number')).toBeVisible();
  tell({ kind: 'text-read', text: '400000000017\r' });
  await expect(officer.field('verification.number')).toHaveValue('400000000017');
  await expect(officer.button('capture.choose')).toBeVisible();

  // An address that names no case starts an enrolment.
  await officer.page.evaluate(() => void (location.hash = `#/case/${crypto.randomUUID()}/applicant`));
  await expect(officer.text('account.not-yours')).toBeVisible();
  await officer.check('not-yours');
});
