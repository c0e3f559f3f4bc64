import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';

const act = (officer: Officer, how: string) =>
  officer.page.getByLabel(officer.t('devices.practice.act')).selectOption(how);

const coaching = (officer: Officer) => officer.page.locator('.coaching output');

/** Arrives at the capture page with the hand about to land as told. */
async function arrive(officer: Officer, how: string, language: 'en' | 'fr' = 'en') {
  await officer.setUp(language, 'test');
  await officer.follow('app.pages.settings');
  await officer.page.getByLabel(officer.t('settings.auto-capture')).uncheck();
  await officer.press('settings.save');
  await expect(officer.text('settings.saved')).toBeVisible();
  await officer.follow('app.pages.cases');
  await officer.goToCapture();
  const person = officer.page.getByLabel(officer.t('devices.practice.person'));
  await expect(person.locator(':checked')).toHaveText(officer.t('devices.practice.applicant'));
  await person.selectOption('1');
  await act(officer, how);
}

/** Presses the capture key once the coaching says that it may be pressed. */
async function captureByKey(officer: Officer, cue = officer.t('coaching.ready')) {
  await expect(coaching(officer)).toContainText(cue);
  await officer.page.keyboard.press('F3');
  await expect(officer.page.locator('.editor canvas')).toBeVisible();
}

test('three flats are taken and passed with no key or click', async ({ newcomer: officer }) => {
  await officer.setUp('fr', 'test');
  await officer.goToCapture();
  await expect(officer.page.locator('.live .box')).toHaveCount(4);
  await officer.sees('fingers.14');
  await officer.sees('fingers.15');
  await expect(officer.text('review.ready')).toBeVisible();

  const packet = await officer.buildPacket();
  expect(packet.findings).toEqual([]);
  expect(packet.at('2.8067')[0]![1]).toBe('SIMULATION');
});

test('the wrong hand is retaken or confirmed, and the best attempt is proposed', async ({
  newcomer: officer,
}) => {
  await arrive(officer, 'wrong-hand', 'fr');
  await captureByKey(officer);
  await expect(officer.page.getByRole('alert')).toContainText(
    officer.t('check.wrong-hand', { position: 13 }),
  );
  await officer.page.keyboard.press('F4');
  await officer.sees('fingers.13');

  await act(officer, 'good');
  await officer.page.keyboard.press('F2');
  // A good flat is on screen only for a moment.
  await expect(coaching(officer)).toContainText(officer.t('coaching.ready'));
  await officer.page.keyboard.press('F3');
  await officer.sees('fingers.14');
  await expect(coaching(officer)).toHaveText(officer.t('coaching.ready'));
  await officer.check('live');

  await officer.page.getByRole('button', { name: officer.t('fingers.13') }).click();
  await officer.press('capture.attempt', { number: 1 });
  await expect(officer.button('capture.use-best', { number: 2 })).toBeVisible();
  await officer.check('attempts');
  await officer.press('capture.confirm');
  await officer.follow('enrolment.steps.review');
  await expect(officer.text('review.confirmed', { doubt: '' })).toBeVisible();
});

test('an override is offered only after three attempts', async ({ newcomer: officer }) => {
  await arrive(officer, 'smudged');
  for (const count of [2, 1]) {
    await captureByKey(officer, 'capture it manually');
    await expect(officer.text('capture.retake-owed', { count })).toBeVisible();
    await expect(officer.page.getByLabel(officer.t('capture.override'))).toHaveCount(0);
    await officer.page.keyboard.press('F2');
  }
  await captureByKey(officer, 'capture it manually');
  const reasons = officer.page.getByLabel(officer.t('capture.override'));
  await reasons.last().selectOption('07');
  await reasons.first().selectOption('01');
  await expect(reasons.first()).toHaveAccessibleDescription(/due to subject’s employment/);
  await officer.check('override');
  await officer.button('capture.override-others').first().click();
  const given = await reasons.evaluateAll((lists) => lists.map((list) => (list as HTMLSelectElement).value));
  expect(given).toEqual(['01', '01', '01', '07']);
});

test('the devices page tests the practice scanner, which production refuses', async ({ officer }) => {
  await officer.follow('devices.none');
  await expect(officer.text('devices.states.refused')).toBeVisible();
  await expect(officer.button('devices.test')).toBeHidden();

  await officer.press('app.sign-out');
  await officer.signIn({ mode: 'test' });
  await officer.speak('fr');
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.devices');
  await officer.press('devices.test');
  await expect(officer.text('devices.test-passed')).toBeVisible();
  await officer.check('devices-tested');
});
