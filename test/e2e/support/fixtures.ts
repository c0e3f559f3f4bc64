import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { Officer } from './officer.ts';
import { browserShell, electronShell } from './shells.ts';

interface Fixtures {
  shell: 'browser' | 'electron';
  /** At a station that has never been run. */
  newcomer: Officer;
  /** Signed in, in English. */
  officer: Officer;
}

export const test = base.extend<Fixtures>({
  shell: ['browser', { option: true }],
  async newcomer({ shell, context }, provide) {
    const scratch = mkdtempSync(join(tmpdir(), 'efcd-e2e-'));
    const dataDir = join(scratch, 'data');
    const officer = new Officer(
      shell === 'browser' ? browserShell(dataDir, context) : electronShell(dataDir, scratch),
    );
    await officer.start();
    await provide(officer);
    const mishaps = [...officer.mishaps];
    await officer.running.kill();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    expect(mishaps).toEqual([]);
  },
  async officer({ newcomer }, provide) {
    await newcomer.setUp();
    await provide(newcomer);
  },
});

export { expect };
