import { chromium, type Page } from '@playwright/test';
import type { Case } from '../../core/cases/case.ts';
import { DEFAULT_SETTINGS } from '../../core/station/settings.ts';
import { createKeyring } from '../../electron/station/access/keyring.ts';
import { writeStationFile } from '../../electron/station/access/station-file.ts';
import { findTestBrowser } from '../../scripts/test-browser.js';
import { PASSWORD_COST } from '../../services/disk/sealing.ts';
import { caseOf, tcnOf } from '../core/worklist/cases.ts';
import { ACCOUNT, seedVault } from '../electron/station/vault/seed.ts';
import { whileServing } from './served.ts';
import type { Measurement, Suite } from './suite.ts';

const CASES = 50_000;
const RUNS = 5;
const SYLLABLES = [
  'ba',
  'cô',
  'di',
  'fé',
  'gu',
  'ka',
  'lo',
  'mi',
  'nu',
  'pa',
  'ré',
  'so',
  'ti',
  'vo',
  'za',
  'ye',
];

const nameOf = (number: number) =>
  number.toString(16).replace(/./g, (digit) => SYLLABLES[parseInt(digit, 16)]!);

/** One every half hour. Most are answered; one in a hundred is rejected, and as many are overdue. */
function* madeUpCases(): Generator<Case> {
  for (let serial = 0; serial < CASES; serial++) {
    const answer = { type: 'SRE', result: 'N', fileNumber: String(400_000_000_000 + serial) };
    yield caseOf({
      name: [nameOf(0x10000 + serial), nameOf(256 + (serial % 997)), nameOf(256 + (serial % 89))],
      birth: new Date(Date.UTC(1950, 0, serial % 18_000)).toISOString().slice(0, 10),
      at: new Date(Date.now() - serial * 1_800_000),
      serial,
      reply: [{ type: 'ERRT' }, { type: 'ACKT' }][serial % 100] ?? answer,
    });
  }
}

/** From the key or click that `act` makes until the frame that shows so many cases has been drawn, by the page's clock. */
async function timeUntilListed(page: Page, count: number, act: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle((wanted) => {
    let start = 0;
    for (const kind of ['keydown', 'beforeinput', 'click'])
      addEventListener(kind, ({ timeStamp }) => (start ||= timeStamp), { capture: true, once: true });
    const elapsed = new Promise<number>((resolve) => {
      const look = () => {
        const shown = document.querySelector('search output')?.textContent.replace(/\D/g, '');
        if (start && shown === String(wanted)) setTimeout(() => resolve(performance.now() - start));
        else requestAnimationFrame(look);
      };
      look();
    });
    return { elapsed };
  }, count);
  await act();
  return watch.evaluate(({ elapsed }) => elapsed);
}

async function medianOf(run: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < RUNS) times.push(await run());
  return times.sort((a, b) => a - b)[RUNS >> 1]!;
}

async function measureIn(page: Page): Promise<Measurement[]> {
  async function signIn() {
    await page.locator('input[type=text]').fill(ACCOUNT.username);
    await page.locator('[type=password]').fill(ACCOUNT.password);
    return timeUntilListed(page, CASES, () => page.keyboard.press('Enter'));
  }
  async function signInAgain() {
    await page.locator('progress').waitFor({ state: 'detached' });
    await page.getByText('Sign out').click();
    await page.locator('[type=password]').waitFor();
    await page.reload();
    return signIn();
  }
  async function openList() {
    await page.evaluate(() => (location.hash = '#/outbox'));
    await page.locator('search').waitFor({ state: 'detached' });
    return timeUntilListed(page, CASES, () => page.locator('nav a[href="#/cases"]').click());
  }
  const search = (query: string, count: number) => async () => {
    await page.locator('search input').fill('');
    return timeUntilListed(page, count, () => page.keyboard.insertText(query));
  };

  return [
    { stage: 'Sign in, rebuilding the list of 50,000 cases', ours: await signIn() },
    { stage: 'Sign in, until 50,000 cases are listed', ours: await medianOf(signInAgain) },
    { stage: 'Open that list', ours: await medianOf(openList) },
    { stage: 'Search it by name', ours: await medianOf(search(nameOf(0x10000 + 31_416), 1)) },
    { stage: 'Search it by TCN', ours: await medianOf(search(tcnOf(27_182), 1)) },
    { stage: 'Search it by date of birth', ours: await medianOf(search('1960-06-15', 3)) },
    { stage: 'Search it for what every case has', ours: await medianOf(search('ON12345', CASES)) },
  ];
}

export const measure: Suite = async (scratch) => {
  const { keyring, dataKey } = await createKeyring(ACCOUNT, PASSWORD_COST);
  const settings = { ...DEFAULT_SETTINGS, agency: 'ON12345', destination: 'ON00001' };
  await writeStationFile(scratch, { id: crypto.randomUUID(), keyring }, settings, dataKey);
  await seedVault(scratch, madeUpCases());

  return whileServing(scratch, async (url) => {
    // A profile on disk, since a private window keeps IndexedDB in memory.
    const browser = await chromium.launchPersistentContext(`${scratch}/profile`, {
      executablePath: await findTestBrowser(),
      args: ['--disable-background-networking', '--disable-component-update'],
      viewport: { width: 1366, height: 768 },
    });
    const page = await browser.newPage();
    await page.goto(url);
    return measureIn(page).finally(() => browser.close());
  });
};
