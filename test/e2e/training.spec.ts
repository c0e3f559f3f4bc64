import type { ExerciseId } from '../../core/training/runs.ts';
import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';
import { standBetween } from './support/socket.ts';

const banner = (officer: Officer) =>
  officer.page.getByRole('region', { name: officer.t('app.modes.training'), exact: true });

async function begin(officer: Officer, exercise: ExerciseId) {
  await officer.follow('app.pages.training');
  await officer.press(`training.exercises.${exercise}.title`);
  await expect(banner(officer)).toContainText(officer.t(`training.exercises.${exercise}.brief`));
}

async function readPassport(officer: Officer) {
  await officer.press('training.passport');
  await officer.press('passport.accept');
  await officer.press('enrolment.continue.fingers');
}

const fileNumber = async (officer: Officer) => /\d{12}/.exec(await banner(officer).innerText())![0];

const scores = (officer: Officer, passed: number, total: number) =>
  expect(banner(officer)).toContainText(officer.t('training.score', { passed, total }));

async function cancelWhilePreparing(officer: Officer) {
  const { hold } = await standBetween(officer.page);
  await officer.sees('app.pages.training');
  await officer.page.reload();
  const answerBeginning = await hold('beginExercise', () =>
    officer.press('training.exercises.bandage.title'),
  );
  await expect(banner(officer).getByRole('progressbar')).toBeVisible();
  await officer.check('training-preparing');
  const answerStopping = await hold('abandonExercise', () => officer.press('app.cancel'));
  answerBeginning();
  answerStopping();
  await expect(banner(officer)).toContainText(officer.t('training.banner'));
  await officer.sees('app.pages.training');
}

test('a newcomer goes from the first screen to a search result and its feedback', async ({
  newcomer: officer,
}) => {
  await officer.speak('en');
  await officer.press('training.offer.first');
  await readPassport(officer);
  await officer.check('training-brief');
  await officer.press('enrolment.continue.capture');
  await officer.sees('fingers.14');
  await officer.sees('fingers.15');
  await officer.press('review.build');
  await scores(officer, 3, 3);
  await expect(officer.text('case.situations.answered.title')).toBeVisible();
  await officer.speak('fr');
  await officer.check('training-feedback');

  await officer.press('app.sign-out');
  await officer.sees('settings.set-up');
});

test('exercises are judged on what was done, and a trainer sees and resets them', async ({
  trainee: officer,
  shell,
}) => {
  test.slow();
  const { page } = officer;
  await officer.follow('app.pages.training');
  if (shell === 'browser') await cancelWhilePreparing(officer);
  await officer.field('training.trainee').fill('Sam Exemple');

  await begin(officer, 'amendment');
  await officer.press('amendment.send');
  await scores(officer, 2, 3);
  await expect(officer.text('training.checks.identity.failed', { mnemonic: 'DOB' })).toBeVisible();

  await officer.press('training.next');
  await officer.sees('purge.title');
  await page.getByRole('radio', { name: officer.t('purge.file.choice') }).check();
  await officer.field('rcmp.fields.IID').fill(await fileNumber(officer));
  await officer.press('purge.send');
  await officer.press('purge.file.confirm');
  await scores(officer, 3, 3);

  await officer.speak('fr');
  await begin(officer, 'impostor');
  await officer.field('verification.number').fill(await fileNumber(officer));
  await page.keyboard.press('Enter');
  await scores(officer, 2, 2);

  // With one hand declared missing, there is less to capture.
  await begin(officer, 'outage');
  await readPassport(officer);
  await officer.mark(2, 'UP');
  await officer.press('hands.whole-hand');
  await officer.press('enrolment.continue.capture');
  await officer.sees('fingers.15');
  await officer.press('review.build');
  await expect(officer.text('case.situations.queued.title')).toBeVisible();
  await officer.press('training.reconnect');
  await scores(officer, 2, 2);

  await officer.follow('app.pages.training');
  await officer.press('training.close');
  await expect(page.getByRole('rowheader', { name: 'Sam Exemple' })).toHaveCount(4);
  await officer.check('training-page');
  await officer.press('training.reset.open');
  await officer.check('training-reset');
  await officer.press('training.reset.confirm');
  await expect(officer.text('training.reset.done')).toBeVisible();
  await expect(officer.text('training.results.none')).toBeVisible();
  await officer.follow('app.pages.cases');
  await expect(officer.text('cases.none-help')).toBeVisible();
});

test('a rejected enrolment is retaken and resubmitted', async ({ trainee: officer }) => {
  await begin(officer, 'rejection');
  await readPassport(officer);
  await officer.press('enrolment.continue.capture');
  await officer.sees('fingers.14');
  await officer.sees('fingers.15');
  await officer.press('review.build');
  await officer.press('case.go-to', { place: '' });
  await officer.press('capture.retake-live');
  // If the retake is the better attempt, the page moves on by itself.
  await expect(
    officer.button('capture.attempt', { number: 2 }).or(officer.button('review.build')).first(),
  ).toBeVisible();
  await officer.follow('enrolment.steps.review');
  await officer.press('review.build');
  await scores(officer, 3, 3);
});

test('a match under another name is judged once it is reviewed', async ({ trainee: officer }) => {
  await begin(officer, 'other-name');
  await readPassport(officer);
  await officer.press('enrolment.continue.capture');
  await officer.sees('fingers.15');
  await officer.press('review.build');
  await expect(officer.page.getByRole('heading', { level: 1 })).toHaveText(
    'Match under another identity, to a refugee file',
  );
  await expect(banner(officer)).toContainText(officer.t('training.exercises.other-name.brief'));
  await officer.press('case.actions.reviewed');
  await scores(officer, 3, 3);
});

test('the exercises on missing fingers and the wrong hand are passed', async ({ trainee: officer }) => {
  test.slow();
  for (const [exercise, finger, reason] of [
    ['amputation', 7, 'XX'],
    ['bandage', 2, 'UP'],
  ] as const) {
    await begin(officer, exercise);
    await readPassport(officer);
    await officer.mark(finger, reason);
    if (exercise === 'bandage') await officer.press('hands.whole-hand');
    await officer.press('enrolment.continue.capture');
    await officer.sees('fingers.15');
    await officer.press('review.build');
    await scores(officer, 3, 3);
  }

  await begin(officer, 'wrong-hand');
  await readPassport(officer);
  await officer.press('enrolment.continue.capture');
  await expect(officer.text('check.wrong-hand')).toBeVisible();
  await officer.page.getByLabel(officer.t('devices.practice.act')).selectOption('good');
  await officer.press('capture.retake-live');
  await officer.sees('fingers.15');
  await officer.press('review.build');
  await scores(officer, 3, 3);
});

test('worn prints are captured by hand, and sent with the right override', async ({ trainee: officer }) => {
  const { page } = officer;
  await officer.follow('app.pages.settings');
  await page.getByLabel(officer.t('settings.attempts')).selectOption('1');
  await officer.press('settings.save');
  await begin(officer, 'worn');
  await readPassport(officer);
  await expect(officer.text('enrolment.saved')).toBeVisible();
  await page.reload();
  await officer.press('enrolment.continue.capture');
  for (const position of [13, 14, 15]) {
    await officer.sees(`fingers.${position}`);
    await expect(page.locator('.coaching output')).toContainText('capture it manually');
    await page.keyboard.press('F3');
    const reasons = page.getByLabel(officer.t('capture.override'));
    await expect(reasons.first()).toBeVisible();
    await reasons.first().selectOption('01');
    if ((await reasons.count()) > 1) await officer.press('capture.override-others');
    await officer.goOn();
  }
  await officer.press('review.build');
  await scores(officer, 3, 3);
});
