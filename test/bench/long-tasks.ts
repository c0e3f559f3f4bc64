import { chromium, type Browser, type Page } from '@playwright/test';
import { findTestBrowser } from '../../scripts/test-browser.js';
import { Officer } from '../e2e/support/officer.ts';
import { whileServing } from './served.ts';
import type { Measurement } from './suite.ts';

/** Times are in microseconds: `dur` by the clock, and `tdur` on the processor. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

/** The tasks of the page's thread. A trace has them all, where the page is told only of those over 50 ms. */
async function tasksDuring(browser: Browser, page: Page, work: () => Promise<void>): Promise<TraceEvent[]> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent) => `${pid}/${tid}`;
  const pages = events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf);
  const tasks = events.filter((event) => event.name === 'RunTask' && pages.includes(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace shows no task of the page.');
  return tasks;
}

async function measureIn(browser: Browser, url: string): Promise<Measurement[]> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(url);
  const officer = new Officer(() => Promise.reject(new Error('It is already running.')));
  Object.assign(officer, { running: { page } });
  await officer.setUp('en', 'test');
  await officer.goToCapture();
  await page.locator('.live canvas').waitFor();
  const tasks = await tasksDuring(browser, page, async () => {
    await page.locator('.editor canvas').waitFor({ timeout: 120_000 });
    // The image is drawn in bands, after its boxes.
    await page.waitForTimeout(500);
  });
  const longest = (time: 'dur' | 'tdur') => Math.max(...tasks.map((task) => task[time] ?? 0)) / 1000;
  return [
    { stage: 'Longest renderer task, from live platen to boxes', ours: longest('dur') },
    { stage: 'The same, in processor time', ours: longest('tdur') },
  ];
}

/** Follows a station's first capture, from the practice scanner, in a real browser. */
export async function measureLongTasks(dataDir: string): Promise<Measurement[]> {
  const browser = await chromium.launch({ executablePath: await findTestBrowser() });
  return whileServing(dataDir, (url) => measureIn(browser, url)).finally(() => browser.close());
}
