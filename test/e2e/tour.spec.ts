import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';

const LAPTOP = { width: 1366, height: 768 };
const LAPTOP_AT_200_PERCENT = { width: 683, height: 384 };

/** Read as text, because the router runs only in a page. */
function routersPages() {
  const source = readFileSync(new URL('../../renderer/app/route.ts', import.meta.url), 'utf8');
  return /PAGE_NAMES = \[(.*?)\]/s.exec(source)![1]!.match(/[\w-]+/g)!;
}

/** Runs in the page. Text that scrolls with a table or a panel can still be read, so it does not count. */
function clippedText() {
  function isCut(text: DOMRect, element: Element | null): boolean {
    if (!element) return text.left < -1 || text.right > innerWidth + 1;
    const { overflowX, clipPath } = getComputedStyle(element);
    if (clipPath !== 'none' || overflowX === 'auto') return false;
    const frame = element.getBoundingClientRect();
    const spills = text.left < frame.left - 1 || text.right > frame.right + 1;
    if (overflowX !== 'visible' && (spills || text.bottom > frame.bottom + 2)) return true;
    if (spills && element.matches('.button, .badge, .card, .notice, .control, .finger-card')) return true;
    return isCut(text, element.parentElement);
  }

  const clipped = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!node.textContent!.trim() || !node.parentElement!.checkVisibility()) continue;
    range.selectNode(node);
    if (isCut(range.getBoundingClientRect(), node.parentElement)) clipped.push(node.textContent);
  }
  const ruler = document.createElement('canvas').getContext('2d')!;
  for (const select of document.querySelectorAll('select')) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(select);
    const shown = select.selectedOptions[0]?.text ?? '';
    const room = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    ruler.font = font;
    if (select.checkVisibility() && ruler.measureText(shown).width > room) clipped.push(shown);
  }
  if (document.documentElement.scrollWidth > innerWidth) clipped.push('(the page scrolls sideways)');
  return clipped;
}

async function keepPicture({ page }: Officer, name: string) {
  const folder = process.env.EFCD_SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}.png`, fullPage: true });
}

/** A fault does not end the tour, so that one run lists them all. */
async function inspect(officer: Officer, name: string) {
  const { page } = officer;
  await expect(page.locator('.loading')).toHaveCount(0);
  for (const language of ['en', 'fr'] as const) {
    await officer.speak(language);
    await expect.soft(officer.check(name), `${name} in ${language}`).resolves.toBeUndefined();
  }
  expect.soft(await page.evaluate(clippedText), name).toEqual([]);
  await page.setViewportSize(LAPTOP_AT_200_PERCENT);
  expect.soft(await page.evaluate(clippedText), `${name} at 200%`).toEqual([]);
  await keepPicture(officer, `${name}-zoom`);
  await page.setViewportSize(LAPTOP);
}

/** Forced colours replace every colour of ours, so a state that rests on one is lost. */
async function standsOut(officer: Officer, name: string, marked: Locator, plain: Locator) {
  const lookOf = (locator: Locator) =>
    locator.first().evaluate((element) => {
      const { borderBottomColor, borderBottomWidth } = getComputedStyle(element);
      return [borderBottomColor, borderBottomWidth];
    });
  await officer.page.emulateMedia({ forcedColors: 'active' });
  expect.soft(await lookOf(marked), `${name} in forced colours`).not.toEqual(await lookOf(plain));
  await keepPicture(officer, `${name}-forced`);
  await officer.page.emulateMedia({ forcedColors: 'none' });
}

test('an enrolment, its case and a verification are accessible and fit', async ({ trainee: officer }) => {
  const at = (selector: string) => officer.page.locator(selector);
  await officer.press('cases.new');
  await officer.press('training.passport');
  await officer.press('passport.accept');
  await inspect(officer, 'applicant');
  await standsOut(officer, 'main-button', at('.action-bar .primary'), at('.passport-reader .button'));
  await officer.press('enrolment.continue.fingers');
  await inspect(officer, 'fingers');
  await standsOut(officer, 'step', at('.steps a[aria-current]'), at('.steps a:not([aria-current])'));
  await officer.press('enrolment.continue.capture');
  await officer.sees('fingers.15');
  await officer.sees('enrolment.titles.review');
  await inspect(officer, 'review');
  await officer.follow('enrolment.steps.capture');
  await inspect(officer, 'capture');
  await standsOut(
    officer,
    'flat',
    at('.flat-tabs [aria-current=true]'),
    at('.flat-tabs button:not([aria-current=true])'),
  );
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
  await standsOut(officer, 'menu', at('.header a[aria-current]'), at('.header nav a:not([aria-current])'));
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

  await test.step('text that is clipped would have been found', async () => {
    const heading = page.getByRole('heading', { level: 1 });
    await heading.evaluate(({ style }) => void Object.assign(style, { width: '2rem', overflow: 'hidden' }));
    expect(await page.evaluate(clippedText)).toEqual([await heading.innerText()]);
  });
});
