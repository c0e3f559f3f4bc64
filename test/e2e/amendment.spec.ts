import { join } from 'node:path';
import { caseOf, dcnOf } from '../core/worklist/cases.ts';
import { seedVault } from '../electron/station/vault/seed.ts';
import { expect, test } from './support/fixtures.ts';

const FILE = '400000000017';

test('a file is amended from its case, and purged from its case or from typed numbers', async ({
  officer,
  scratch,
}) => {
  const enrolment = caseOf({
    name: ['Côté-Exemple', 'Zoë'],
    fields: { SEX: [['F']] },
    serial: 3,
    reply: { type: 'SRE', result: 'N', fileNumber: FILE },
  });
  await officer.running.kill();
  await seedVault(join(scratch, 'data'), [enrolment]);
  await officer.start();
  await officer.signIn();
  const { page } = officer;
  const openEnrolment = () => page.evaluate((id) => (location.hash = `#/case/${id}/applicant`), enrolment.id);

  await openEnrolment();
  await officer.press('case.actions.amend');
  await officer.press('amendment.send');
  await expect(officer.button('amendment.unchanged')).toBeVisible();
  await officer.field('rcmp.fields.DOB').fill('1990-04-21');
  await page.getByRole('radio', { name: /retention/ }).check();
  await expect(officer.field('rcmp.fields.DOB')).toBeHidden();
  await page.getByRole('radio', { name: /Biographical/ }).check();
  await expect(page.getByRole('row').filter({ hasText: officer.t('amendment.changed') })).toHaveText(
    /April 12, 1990.*April 21, 1990/,
  );
  await officer.check('amendment');
  await officer.speak('fr');
  await officer.press('amendment.send');
  const amendment = await officer.savePacket();
  expect(['2.806', '2.807', '2.851', '2.8022', '2.8964'].map((tag) => amendment.at(tag)[0]![0])).toEqual([
    'COTE-EXEMPLE',
    'F',
    dcnOf(3),
    '19900421',
    FILE,
  ]);

  await openEnrolment();
  await officer.press('case.actions.purge');
  await officer.press('purge.send');
  await expect(page.getByRole('dialog')).toContainText(officer.t('purge.final'));
  await officer.check('purge-question');
  await officer.press('purge.submission.confirm');
  expect((await officer.savePacket()).at('2.851')).toEqual([[dcnOf(3)]]);

  await officer.speak('en');
  await officer.follow('app.pages.cases');
  await officer.press('cases.purge');
  await officer.field('rcmp.fields.IID').fill(FILE);
  await officer.press('purge.send');
  await officer.press('purge.dcn-required');
  await expect(officer.field('rcmp.fields.DCR')).toBeFocused();
  await officer.check('purge');
  await page.getByRole('radio', { name: officer.t('purge.file.choice') }).check();
  await officer.press('purge.send');
  await officer.press('app.cancel');
  await officer.press('purge.send');
  await officer.press('purge.file.confirm');
  const purge = await officer.savePacket();
  expect([purge.findings, purge.at('2.8964'), purge.at('2.851')]).toEqual([[], [[FILE]], []]);
});
