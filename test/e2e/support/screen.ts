import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';
import type axe from 'axe-core';
import type { Language } from '../../../core/language.ts';
import { messagesIn } from '../../support/messages.ts';
import { clippedText, englishText, lookalikeChoices } from './faults.ts';

export const LAPTOP = { width: 1366, height: 768 };
const LAPTOP_AT_200_PERCENT = { width: 683, height: 384 };

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const FRENCH = new Set(messagesIn('fr'));
/** As JSON, since Playwright is slow to pass a long list. */
export const ONLY_ENGLISH = JSON.stringify(messagesIn('en').filter((message) => !FRENCH.has(message)));

async function keepPicture(page: Page, name: string) {
  const folder = process.env.EFCD_SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}.png` });
}

/** Works behind a dialog too, and leaves the focus where it is. */
async function switchTo(page: Page, language: Language) {
  await page.evaluate(
    (lang) => document.querySelector<HTMLElement>(`.header button[lang=${lang}]`)?.click(),
    `${language}-CA`,
  );
  await expect(page.locator(`.header button[lang=${language}-CA]`)).toHaveCount(0);
}

/** Loading axe costs as much as running it, so it stays in the page. */
export async function axeFaults(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Runtime.evaluate', { expression: AXE });
    await devtools.detach();
  }
  return page.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      resultTypes: ['violations'],
      // A fault is reported by its HTML, so working out a selector for every node is wasted.
      selectors: false,
    });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`);
  });
}

async function checkAsShown(page: Page, name: string) {
  await keepPicture(page, name);
  expect.soft(await axeFaults(page), `axe on ${name}`).toEqual([]);
  expect.soft(await page.evaluate(clippedText), `clipped on ${name}`).toEqual([]);
  // A message that is missing shows as its key.
  expect.soft(await page.locator('body').innerText(), name).not.toMatch(/\b[a-z]{3,}\.[a-z][\w.-]{3,}|\{\{/);
}

async function checkAdapting(page: Page, name: string) {
  await page.emulateMedia({ forcedColors: 'active' });
  await keepPicture(page, `${name}-forced`);
  expect.soft(await page.evaluate(lookalikeChoices), `${name} in forced colours`).toEqual([]);
  await page.emulateMedia({ forcedColors: null });
  await page.setViewportSize(LAPTOP_AT_200_PERCENT);
  await keepPicture(page, `${name}-zoom`);
  expect.soft(await page.evaluate(clippedText), `clipped on ${name} at 200%`).toEqual([]);
  await page.setViewportSize(LAPTOP);
}

/**
 * Holds a screen to WCAG 2.2 AA and to its window in both languages, and in French also at 200% and in forced
 * colours. A fault does not end the test, so that one run lists them all.
 */
export async function checkScreen(page: Page, name: string) {
  const spoken = (await page.locator('html').getAttribute('lang')) === 'fr-CA' ? 'fr' : 'en';
  await switchTo(page, 'en');
  await checkAsShown(page, `${name}-en`);
  await switchTo(page, 'fr');
  await checkAsShown(page, `${name}-fr`);
  expect.soft(await page.evaluate(englishText, ONLY_ENGLISH), `English on ${name}`).toEqual([]);
  await checkAdapting(page, name);
  await switchTo(page, spoken);
}
