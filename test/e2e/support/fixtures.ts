import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { Officer } from './officer.ts';
import { browserShell, electronShell, openSharedShell } from './shells.ts';

/** Gives a test its own `efcd serve`, to kill or to give variables. */
export const ISOLATED = { tag: '@isolated' };

/** Gives a test its own browser context, whose clock or time zone it may set. */
export const OWN_CLOCK = { tag: '@own-clock' };

interface Fixtures {
  shell: 'browser' | 'electron';
  /** A folder for this test alone. The station keeps its data in `data` there. */
  scratch: string;
  /** Has not started efcd yet. */
  absentee: Officer;
  /** At a station that has never been run. */
  newcomer: Officer;
  /** Signed in, in English. */
  officer: Officer;
  /** In training, in English, at the list of cases. The simulated RTID answers what is sent. */
  trainee: Officer;
}

interface WorkerFixtures {
  /** Where the first station that a worker sets up is copied, so that its other tests can skip set-up. */
  template: string;
  sharedShell: Awaited<ReturnType<typeof openSharedShell>>;
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  template: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const folder = mkdtempSync(join(tmpdir(), 'efcd-e2e-template-'));
      await provide(join(folder, 'data'));
      rmSync(folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],
  sharedShell: [
    async ({ browser }, provide) => {
      const shared = await openSharedShell(browser);
      await provide(shared);
      await shared.close();
    },
    { scope: 'worker' },
  ],
  shell: ['browser', { option: true }],
  async scratch({ shell }, provide) {
    const scratch = mkdtempSync(join(tmpdir(), `efcd-e2e-${shell}-`));
    await provide(scratch);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  },
  async absentee({ shell, sharedShell, context, scratch }, provide, { tags }) {
    const dataDir = join(scratch, 'data');
    const officer = new Officer(
      shell === 'electron'
        ? electronShell(dataDir, scratch)
        : tags.includes(ISOLATED.tag)
          ? browserShell(dataDir, context)
          : await sharedShell.starter(dataDir, tags.includes(OWN_CLOCK.tag) ? context : undefined),
    );
    await provide(officer);
    const mishaps = [...officer.mishaps];
    await officer.running.kill();
    expect(mishaps).toEqual([]);
  },
  async newcomer({ absentee }, provide) {
    await absentee.start();
    await provide(absentee);
  },
  async officer({ absentee: officer, shell, scratch, template }, provide) {
    const dataDir = join(scratch, 'data');
    const isCopied = existsSync(template);
    if (isCopied) cpSync(template, dataDir, { recursive: true });
    await officer.start();
    if (!isCopied) {
      await officer.describeStation();
      await officer.keepRecoveryKey();
      // A running Electron has its profile open, which cannot be copied.
      if (shell === 'browser')
        cpSync(dataDir, template, { recursive: true, filter: (path) => !path.endsWith('.lock') });
    }
    await officer.signIn();
    await provide(officer);
  },
  async trainee({ newcomer }, provide) {
    await newcomer.speak('en');
    await newcomer.press('training.offer.enter');
    await newcomer.sees('app.pages.training');
    await newcomer.follow('app.pages.cases');
    await provide(newcomer);
  },
});

export { expect };
