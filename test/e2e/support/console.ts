import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from '@playwright/test';
import { setUpLink } from '../../../server/console/set-up.ts';
import { openStore, type Store } from '../../../server/database/store.ts';
import { wordsIn } from '../../support/messages.ts';
import { expect, test as base } from './fixtures.ts';

const COMMAND = join(import.meta.dirname, '../../../server/bin/efcd-server.js');

export const ADMINISTRATOR = {
  name: 'Administrator 1',
  username: 'admin1',
  password: 'a long practice phrase',
};

interface Fixtures {
  /** The built server, on the simulated RTID. `store` reaches its database. */
  server: { dataDir: string; consoleUrl: string; store: Store };
  /** The console in English, as its first administrator. */
  consolePage: Page;
}

async function becomeAdministrator(page: Page) {
  const t = wordsIn('en');
  await page.getByLabel(t('account.name'), { exact: true }).fill(ADMINISTRATOR.name);
  await page.getByLabel(t('account.username'), { exact: true }).fill(ADMINISTRATOR.username);
  await page.getByLabel(t('account.new-password')).fill(ADMINISTRATOR.password);
  await page.getByLabel(t('account.repeat')).fill(ADMINISTRATOR.password);
  await page.getByRole('button', { name: t('console.set-up.action') }).click();
  await expect(page.getByRole('navigation')).toBeVisible();
}

export const test = base.extend<Fixtures>({
  async server({ scratch }, provide) {
    const dataDir = join(scratch, 'server');
    const opened = await openStore({ dataDir, log: () => undefined });
    if (!opened.ok) throw new Error(JSON.stringify(opened.error));
    const options = ['--data-dir', dataDir, '--port', '0', '--console-port', '0', '--rtid', 'simulator'];
    const child = spawn(process.execPath, [COMMAND, 'start', ...options], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const exited = once(child, 'exit');
    let consoleUrl: string | undefined;
    for await (const line of createInterface(child.stdout))
      if ((consoleUrl = /http:\/\/[\d.]+:\d+/.exec(line)?.[0])) break;
    child.stdout.resume();
    if (consoleUrl) await provide({ dataDir, consoleUrl, store: opened.value });
    child.kill();
    await exited.finally(opened.value.close);
    expect(consoleUrl, 'the address that the server printed').toBeDefined();
  },
  async consolePage({ server, page }, provide) {
    const mishaps: string[] = [];
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on(
      'console',
      (line) => line.text().includes('Content Security Policy') && mishaps.push(line.text()),
    );
    await page.goto(await setUpLink(server.store));
    await becomeAdministrator(page);
    await provide(page);
    expect(mishaps).toEqual([]);
  },
});

export { expect };
