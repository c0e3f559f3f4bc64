import { readFileSync } from 'node:fs';
import { clippedText, englishText, lookalikeChoices } from './support/faults.ts';
import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';
import { ONLY_ENGLISH } from './support/screen.ts';

/** Read as text, because the router runs only in a page. */
function routersPages() {
  const source = readFileSync(new URL('../../renderer/app/route.ts', import.meta.url), 'utf8');
  return /PAGE_NAMES = \[(.*?)\]/s.exec(source)![1]!.match(/[\w-]+/g)!;
}

async function inspect(officer: Officer, name: string) {
  await expect(officer.page.locator('.loading')).toHaveCount(0);
  await officer.check(name);
}

test('an enrolment, its case and a verification are accessible and fit', async ({ trainee: officer }) => {
  const at = (selector: string) => officer.page.locator(selector);
  await officer.press('cases.new');
  await officer.press('training.passport');
  await officer.press('passport.accept');
  await inspect(officer, 'applicant');
  await officer.page.emulateMedia({ forcedColors: 'active' });
  const borderOf = (selector: string) =>
    at(selector)
      .first()
      .evaluate((button) => getComputedStyle(button).border);
  expect(await borderOf('.action-bar .primary')).not.toBe(await borderOf('.passport-reader .button'));
  await officer.page.emulateMedia({ forcedColors: null });
  await officer.press('enrolment.continue.fingers');
  await inspect(officer, 'fingers');
  await officer.press('enrolment.continue.capture');
  await officer.sees('fingers.15');
  await officer.sees('enrolment.titles.review');
  await inspect(officer, 'review');
  await officer.follow('enrolment.steps.capture');
  await inspect(officer, 'capture');
  await officer.follow('enrolment.steps.review');
  await officer.press('review.build');
  await officer.sees('case.situations.answered.title');
  await inspect(officer, 'case');

  const number = await at('.key-facts')
    .getByText(/^\d{12}$/)
    .first()
    .innerText();
  await officer.press('app.verify');
  await officer.sees('verification.title');
  await inspect(officer, 'verification');
  await officer.field('verification.number').fill(number);
  await officer.press('verification.enter');
  await expect(at('[data-verdict=match]')).toBeVisible();
  await inspect(officer, 'verdict');
  await officer.follow('app.pages.cases');
  await inspect(officer, 'worklist');
  await officer.follow('app.pages.training');
  await officer.sees('app.pages.training');
  await inspect(officer, 'training');
});

test('every other page of the router is accessible and fits', async ({ officer }) => {
  const { page } = officer;
  const titles = new Set<string>();
  for (const name of routersPages().filter((each) => each !== 'training')) {
    await page.evaluate((hash) => (location.hash = hash), `#/${name}`);
    await inspect(officer, name);
    // A page that is refused gives way to the list of cases.
    const title = await page.title();
    expect(titles, name).not.toContain(title);
    titles.add(title);
  }
  expect(titles.size).toBeGreaterThan(10);

  await test.step('each kind of fault would have been found', async () => {
    expect(await page.evaluate(englishText, ONLY_ENGLISH)).toContain(officer.t('app.sign-out'));
    await page.evaluate(() => {
      const list = document.createElement('nav');
      list.innerHTML = '<i aria-current="true">Chosen</i><i>Other</i>';
      document.body.append(list);
    });
    expect(await page.evaluate(lookalikeChoices)).toEqual(['Chosen']);
    const heading = page.getByRole('heading', { level: 1 });
    await heading.evaluate(({ style }) => void Object.assign(style, { width: '2rem', overflow: 'hidden' }));
    expect(await page.evaluate(clippedText)).toEqual([await heading.innerText()]);
  });
});
