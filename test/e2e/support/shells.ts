import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, expect, type BrowserContext, type Page } from '@playwright/test';
import { findElectron } from '../../../scripts/electron-binary.js';
import { LAPTOP } from './screen.ts';

const ROOT = join(import.meta.dirname, '../../..');

/** A running copy of efcd, in either shell. */
export interface Running {
  page: Page;
  /** Does something that saves a file, and gives the file. */
  saved(action: () => Promise<void>): Promise<{ name: string; bytes: Uint8Array }>;
  /** Stops it with no chance to tidy up. */
  kill(): Promise<void>;
}

/** Each call starts efcd again on the same data. */
export type Starter = (env: NodeJS.ProcessEnv) => Promise<Running>;

export function browserShell(dataDir: string, context: BrowserContext): Starter {
  // IndexedDB belongs to the origin, so a restart keeps the port.
  let port = '0';
  return async (env) => {
    const args = [join(ROOT, 'bin/efcd.js'), 'serve', '--no-open', '--port', port, '--data-dir', dataDir];
    const host = spawn(process.execPath, args, {
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...process.env, ...env },
    });
    let complaints = '';
    host.stderr.on('data', (text) => (complaints += text));
    const exited = once(host, 'exit');
    const [url] = await Promise.race([once(createInterface(host.stdout), 'line'), exited]);
    if (typeof url !== 'string') throw new Error(`efcd did not start: ${complaints}`);
    port = new URL(url).port;
    const page = await context.newPage();
    await page.goto(url);
    return {
      page,
      async saved(action) {
        const [download] = await Promise.all([page.waitForEvent('download'), action()]);
        return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
      },
      async kill() {
        host.kill('SIGKILL');
        await exited;
        await page.close();
      },
    };
  };
}

export function electronShell(dataDir: string, scratch: string): Starter {
  return async (extra) => {
    const env = { ...process.env, ...extra, EFCD_DATA_DIR: dataDir };
    const app = await _electron.launch({
      executablePath: findElectron(),
      args: [ROOT],
      env,
      chromiumSandbox: true,
    });
    const exited = once(app.process(), 'exit');
    // On Windows, Playwright's own process is a shell around Electron's.
    const pid = await app.evaluate(() => process.pid);
    const page = await app.firstWindow();
    await page.setViewportSize(LAPTOP);
    return {
      page,
      async saved(action) {
        const path = join(scratch, crypto.randomUUID());
        // Giving the path answers the native dialog, which a test cannot reach.
        const name = app.evaluate(
          ({ session }, savePath) =>
            new Promise<string>((resolve) => {
              session.defaultSession.once('will-download', (_event, item) => {
                const suggested = item.getFilename();
                item.setSavePath(savePath);
                item.once('done', () => resolve(suggested));
              });
            }),
          path,
        );
        await action();
        await expect.poll(() => existsSync(path)).toBe(true);
        return { name: await name, bytes: readFileSync(path) };
      },
      async kill() {
        process.kill(pid, 'SIGKILL');
        await exited;
      },
    };
  };
}
