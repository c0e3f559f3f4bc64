import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/fixtures.ts';

/** More presses than any page has stops for Tab. */
const MAX_TABS = 40;

/** Notes each change of a live region on the capture page, and counts those that only say the same again. */
function listen(page: Page) {
  return page.evaluateHandle(() => {
    const heard = { flat: [] as string[], coaching: [] as string[], rewrites: 0 };
    const regions = { flat: '.capture + [aria-live=polite]', coaching: '.coaching output' };
    new MutationObserver((changes) => {
      for (const name of ['flat', 'coaching'] as const) {
        const region = document.querySelector(regions[name]);
        if (!region) continue;
        if (region.textContent !== heard[name].at(-1)) heard[name].push(region.textContent);
        else if (changes.some(({ target }) => region.contains(target))) heard.rewrites += 1;
      }
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return heard;
  });
}

/** Counts the keys and clicks that reach the page from now on. A held key counts once. */
async function countPresses(page: Page) {
  const counter = await page.evaluateHandle(() => {
    const seen = { presses: 0 };
    addEventListener('pointerdown', () => (seen.presses += 1), { capture: true });
    addEventListener('keydown', ({ repeat }) => (seen.presses += repeat ? 0 : 1), { capture: true });
    return seen;
  });
  return async (task: string) => {
    const { presses } = await counter.jsonValue();
    test.info().annotations.push({ type: `presses to ${task}`, description: String(presses) });
    expect(presses).toBeGreaterThan(0);
    return presses;
  };
}

test('an enrolment and a verification take a few keys, and capture is announced', async ({
  trainee: officer,
}) => {
  const { page } = officer;
  const press = (key: string) => page.keyboard.press(key);
  async function activate(control: Locator, key = 'Tab') {
    const isFocused = () => control.evaluate((element) => element === document.activeElement);
    for (let tabs = 0; tabs < MAX_TABS && !(await isFocused()); tabs++) await press(key);
    await expect(control).toBeFocused();
    await press('Enter');
  }

  await activate(officer.button('cases.new').first());
  await expect(officer.field('rcmp.items.surname')).toBeFocused();
  await activate(officer.button('training.passport'), 'Shift+Tab');
  await expect(officer.button('passport.accept')).toBeFocused();
  const listener = await listen(page);

  const sinceRead = await countPresses(page);
  await press('Enter');
  await expect(officer.field('rcmp.items.surname')).toBeFocused();
  // Held down, so that it repeats on the next step's button.
  await page.keyboard.down('Enter');
  await expect(officer.button('enrolment.continue.capture')).toBeFocused();
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await officer.sees('enrolment.titles.fingers');
  await press('Enter');
  await officer.sees('fingers.15');
  await officer.sees('enrolment.titles.review');
  // One too many must send nothing.
  await press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
  await activate(officer.button('review.build-and-send'));
  await officer.sees('case.situations.answered.title');
  expect(await sinceRead('enrol')).toBeLessThanOrEqual(10);

  const heard = await listener.jsonValue();
  expect(heard.flat).toEqual(
    [13, 14, 15].flatMap((finger) =>
      ['capture.announced.awaited', 'capture.announced.taken'].map((key) => officer.t(key, { finger })),
    ),
  );
  expect(heard.coaching).toContain(officer.t('devices.starting'));
  expect(new Set(heard.coaching).size).toBeGreaterThan(1);
  expect(heard.coaching.length).toBeLessThanOrEqual(3 * 6);
  expect(heard.rewrites).toBe(0);

  const number = await page
    .getByRole('definition')
    .getByText(/^\d{12}$/)
    .first()
    .innerText();
  await activate(officer.button('app.verify'), 'Shift+Tab');
  await expect(officer.field('verification.number')).toBeFocused();
  await page.keyboard.type(number);
  const sinceNumber = await countPresses(page);
  await press('Enter');
  await expect(page.getByRole('alert')).toContainText(officer.t('verification.verdicts.match.title'));
  expect(await sinceNumber('verify')).toBeLessThanOrEqual(3);
});
