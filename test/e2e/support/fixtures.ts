import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { Officer } from './officer.ts';
import { browserShell, electronShell } from './shells.ts';

interface Fixtures {
  shell: 'browser' | 'electron';
  /** A folder for this test alone. The station keeps its data in `data` there. */
  scratch: string;
  /** At a station that has never been run. */
  newcomer: Officer;
  /** Signed in, in English. */
  officer: Officer;
  /** In training, in English, at the list of cases. The simulated RTID answers what is sent. */
  trainee: Officer;
}

export const test = base.extend<Fixtures>({
  shell: ['browser', { option: true }],
  async scratch({ shell }, provide) {
    const scratch = mkdtempSync(join(tmpdir(), `efcd-e2e-${shell}-`));
    await provide(scratch);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  },
  async newcomer({ shell, context, scratch }, provide) {
    const dataDir = join(scratch, 'data');
    const officer = new Officer(
      shell === 'browser' ? browserShell(dataDir, context) : electronShell(dataDir, scratch),
    );
    await officer.start();
    await provide(officer);
    const mishaps = [...officer.mishaps];
    await officer.running.kill();
    expect(mishaps).toEqual([]);
  },
  async officer({ newcomer }, provide) {
    await newcomer.setUp();
    await provide(newcomer);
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
