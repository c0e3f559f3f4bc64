import { expect, test } from './support/fixtures.ts';
import { flatFile } from './support/prints.ts';
import { importReply, reply } from './support/replies.ts';

const FILE = '400000000017';
const ON_FILE = ['04', 'I', FILE, 'AUTRE', 'MAX', '', '', '', '19850000', 'M', '', ''];

test('a card’s date, a rejection, a stray reply and a purge each keep to the right person', async ({
  officer,
}) => {
  const { page } = officer;
  const dialog = page.getByRole('dialog');
  await officer.goToCapture();
  for (const position of [13, 14, 15] as const) {
    await officer.take(flatFile(position));
    await officer.goOn();
  }

  const first = await test.step('prints from files are not dated today unasked', async () => {
    await expect(officer.text('review.origin.title')).toBeVisible();
    await expect(officer.text('review.ready')).toBeHidden();
    await officer.press('review.build');
    await officer.press('draft.date-needed');
    await expect(officer.field('rcmp.fields.DPR')).toBeFocused();
    await officer.check('prints-origin');
    await officer.field('rcmp.fields.DPR').fill('2025-11-30');
    const packet = await officer.buildPacket();
    expect([packet.at('2.8038'), packet.at('14.005')].flat(2)).toEqual(Array(4).fill('20251130'));
    return packet;
  });

  const second = await test.step('rejected prints do not go again unchanged without a reason', async () => {
    const errors = [
      ['IMG71', 'Poor Quality Reason Code. Impressions smudged FGP=13'],
      ['31', 'TAG 2.8022 IS NOT ACCEPTED'],
    ];
    await officer.running.saved(() => officer.press('case.actions.export'));
    await importReply(officer, reply('ERRT', String(first.at('1.009')), { 8060: errors }));
    await officer.press('case.go-to', { place: officer.t('rcmp.fields.DOB') });
    await officer.field('rcmp.fields.DOB').fill('1990-04-21');
    await officer.follow('enrolment.steps.review');
    await expect(officer.button('correction.open', { code: 'IMG71' })).toBeVisible();
    await expect(officer.button('correction.open', { code: '31' })).toBeHidden();
    await expect(officer.text('review.ready')).toBeHidden();
    await officer.check('open-errors');
    await officer.press('correction.give-reason');
    await officer.field('correction.reason').fill('The only card that exists');
    await page.keyboard.press('Enter');
    await expect(officer.text('review.ready')).toBeVisible();
    return officer.buildPacket();
  });

  await test.step('a result under another DCN waits in the tray for a supervisor', async () => {
    const tcr = String(second.at('1.009'));
    await officer.follow('outbox.link.well');
    await importReply(officer, reply('SRE', tcr, { 800: '12600106123450099101', 875: 'Y', 8953: [ON_FILE] }));
    await expect(officer.text('outbox.import.tray')).toBeVisible();
    await expect(officer.text('post.other-dcn', { tcr })).toBeVisible();
    await officer.press('outbox.attach.open');
    await expect(dialog).toContainText('COTE-EXEMPLE, ZOE');
    await officer.check('attach-reply');
    await officer.press('outbox.attach.confirm');
    const timeline = page.locator('.timeline');
    await expect(timeline).toContainText(
      officer.t('timeline.overruled', { code: 'IMG71', reason: 'The only card that exists' }),
    );
    await expect(timeline.getByRole('listitem').last()).toContainText(
      officer.t('timeline.by', { name: 'Officer 17' }),
    );
  });

  await test.step('an amendment shows what is on file', async () => {
    await officer.press('case.actions.amend');
    await expect(page.getByRole('row', { name: officer.t('rcmp.fields.NAME') }).getByRole('cell')).toHaveText(
      ['AUTRE, MAX', 'COTE-EXEMPLE, ZOE', 'COTE-EXEMPLE, ZOE'],
    );
    await officer.check('amendment-of-a-match');
    await page.goBack();
  });

  await test.step('the whole file is purged only by one who has seen whose it is', async () => {
    await officer.press('case.actions.purge');
    await page.getByRole('radio', { name: officer.t('purge.file.choice') }).check();
    await expect(page.locator('.file-holders')).toContainText(/AUTRE, MAX.*1985.*COTE-EXEMPLE, ZOE/);
    await officer.press('purge.send');
    await expect(dialog).toContainText('AUTRE, MAX');
    await officer.press('purge.file.confirm');
    await expect(officer.text('purge.retype-differs')).toBeVisible();
    await officer.check('purge-in-doubt');
    await officer.field('purge.retype').fill(FILE);
    await officer.press('purge.file.confirm');
    expect((await officer.savePacket()).at('2.8964')).toEqual([[FILE]]);
  });
});
