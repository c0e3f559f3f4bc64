import { expect, OWN_CLOCK, test } from './support/fixtures.ts';

test('faults stand at the field and in a summary, and outlast a change of language', async ({ officer }) => {
  await officer.press('cases.new');
  await officer.field('rcmp.items.surname').fill('Иванова');
  await expect(officer.field('rcmp.items.surname')).toHaveAccessibleDescription(officer.t('rules.non-latin'));
  await officer.field('rcmp.items.given-1').fill('Ana\u001dMaria');
  await expect(officer.field('rcmp.items.given-1')).toHaveAccessibleDescription('Sent as ANA MARIA');

  const birth = officer.field('rcmp.fields.DOB');
  await birth.fill('1990-0');
  await expect(birth).toHaveAttribute('aria-invalid', 'false');
  await birth.fill('1990-02-30');
  await expect(birth).toHaveAccessibleDescription(officer.t('rules.no-such-date'));

  await officer.goOn();
  await officer.sees('enrolment.titles.applicant');
  await expect(officer.page.locator('.summary')).toBeFocused();
  await officer.check('applicant-errors');
  await officer.speak('fr');
  await officer.press('rules.no-such-date');
  await expect(officer.field('rcmp.fields.DOB')).toBeFocused();
  await expect(officer.field('rcmp.items.surname')).toHaveValue('Иванова');
});

test('a country is found by a few letters, and one that is not listed is named', async ({ officer }) => {
  await officer.press('cases.new');
  const country = officer.page.getByRole('combobox', { name: officer.t('rcmp.items.country') });
  const type = async (text: string) => {
    await country.selectText();
    await country.pressSequentially(text);
    await country.press('Tab');
  };
  await type('niger');
  await expect(country).toHaveValue('Niger');
  await type('guin');
  await expect(country).toHaveValue('');
  await type('998');
  await officer.field('rcmp.items.country-name').fill('Kosovo');
  await type('senega');
  await expect(officer.field('rcmp.items.country-name')).toBeHidden();
  await officer.speak('fr');
  await expect(officer.page.getByRole('combobox', { name: officer.t('rcmp.items.country') })).toHaveValue(
    'Sénégal',
  );
});

test('future-use fields come with a setting, and keep their rules', async ({ officer }) => {
  await officer.press('cases.new');
  await expect(officer.field('rcmp.fields.CNON')).toBeVisible();
  await expect(officer.field('rcmp.fields.GCMS')).toBeHidden();
  await officer.follow('app.pages.settings');
  await officer.page.getByLabel(officer.t('settings.future-use')).check();
  await officer.press('settings.save');
  await expect(officer.text('settings.saved')).toBeVisible();

  await officer.follow('app.pages.cases');
  await officer.press('cases.new');
  await officer.field('rcmp.fields.GCMS').fill('57');
  await officer.field('rcmp.fields.GCMS').blur();
  await expect(officer.field('rcmp.fields.GCMS')).toHaveAccessibleDescription(
    officer.t('rules.too-short', { min: 8, length: 2 }),
  );
  await officer.check('applicant-future');
});

test('each finding on the review leads to its control', async ({ officer }) => {
  await officer.describeApplicant();
  await officer.field('rcmp.fields.DOB').fill('');
  await officer.follow('enrolment.steps.fingers');
  await officer.mark(7, 'XX');
  await officer.field('hands.since').fill('soon');
  await officer.mark(2, 'UP');

  const targets = [
    [officer.button('rcmp.fields.DOB'), officer.field('rcmp.fields.DOB')],
    [officer.button('rules.date-format'), officer.field('hands.since')],
    [officer.button('draft.flat-awaited', { position: 15 }), officer.button('capture.choose')],
  ] as const;
  for (const [link, control] of targets) {
    await officer.follow('enrolment.steps.review');
    await link.click();
    await expect(control).toBeFocused();
  }
  await officer.sees('fingers.15');
  await officer.follow('enrolment.steps.review');
  await officer.press('review.build');
  await expect(officer.page.locator('.summary.error')).toBeFocused();
  await officer.check('review-errors');
});

test.describe('at 23:30 in Vancouver', () => {
  test.use({ timezoneId: 'America/Vancouver' });

  test('the date fingerprinted is the local one', OWN_CLOCK, async ({ officer, shell }) => {
    test.skip(shell === 'electron', 'Only a browser context can be given a time zone');
    await officer.page.clock.setFixedTime(new Date('2026-03-01T07:30:00Z'));
    await officer.press('cases.new');
    await expect(officer.field('rcmp.fields.DPR')).toHaveValue('2026-02-28');
  });
});
