import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { _electron, expect, type Browser, type BrowserContext, type Page } from '@playwright/test';
import { ok } from '../../../core/result.ts';
import { findElectron } from '../../../scripts/electron-binary.js';
import { growFinger } from '../../support/flats.ts';
import { LAPTOP } from './screen.ts';

const ROOT = join(import.meta.dirname, '../../..');

/** One that build-host.ts has made. */
export const importBundle = <Module>(name: string): Promise<Module> =>
  import(pathToFileURL(join(ROOT, `dist/e2e/${name}.js`)).href);

/** A running copy of efcd, in either shell. */
export interface Running {
  page: Page;
  /** Does something that saves a file, and gives the file. */
  saved(action: () => Promise<void>): Promise<{ name: string; bytes: Uint8Array }>;
  /** Stops it. One that has a process of its own gets no chance to tidy up. */
  kill(): Promise<void>;
}

/** Each call starts efcd again on the same data. */
export type Starter = (env: NodeJS.ProcessEnv) => Promise<Running>;

async function inBrowser(
  context: BrowserContext,
  url: string,
  stop: () => Promise<unknown>,
): Promise<Running> {
  const page = await context.newPage();
  await page.goto(url);
  return {
    page,
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async kill() {
      await stop();
      await page.close();
    },
  };
}

/**
 * Playwright has the browser send it a copy of each WebSocket message, which is a third of a capture's cost, and has
 * no setting against it. A request to an outside address is still caught, as a breach of the page's security policy.
 */
async function stopCopyingTraffic(page: Page) {
  type Inner = { delegate?: { _mainFrameSession?: { _client?: { send(method: string): Promise<void> } } } };
  const { _connection: connection } = page as unknown as { _connection?: { toImpl?(page: Page): Inner } };
  await connection?.toImpl?.(page).delegate?._mainFrameSession?._client?.send('Network.disable');
}

/** One host and one browser context for test after test. Each has a new data folder, tab and browser storage. */
export async function openSharedShell(browser: Browser) {
  const { startSharedHost } = await importBundle<typeof import('./shared-host.ts')>('host');
  const serve = startSharedHost(({ person, finger }) => Promise.resolve(ok(growFinger(person, finger))));
  const context = await browser.newContext();
  // Keeps the browser's process for this origin alive between tests.
  const idleTab = await context.newPage();
  const devtools = await context.newCDPSession(idleTab);
  let origin: URL | undefined;
  async function show({ url, close }: Awaited<ReturnType<typeof serve>>, within = context) {
    const running = await inBrowser(within, url, close);
    await stopCopyingTraffic(running.page);
    return running;
  }
  return {
    async starter(dataDir: string, within = context): Promise<Starter> {
      for (const page of context.pages()) if (page !== idleTab) await page.close();
      if (origin)
        await devtools.send('Storage.clearDataForOrigin', { origin: origin.origin, storageTypes: 'all' });
      return async () => {
        const serving = await serve(dataDir, Number(origin?.port ?? 0));
        if (!origin) await idleTab.goto((origin = new URL('/', serving.url)).href);
        return show(serving, within);
      };
    },
    /** A second station, at an origin of its own. */
    neighbour: (dataDir: string) => serve(dataDir, 0).then(show),
    close: () => context.close(),
  };
}

/** `efcd serve` in a process of its own. */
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
    return inBrowser(context, url, () => {
      host.kill('SIGKILL');
      return exited;
    });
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
        // A test cannot reach the system's dialog, so it answers in its place.
        const name = app.evaluate(
          ({ dialog }, filePath) =>
            new Promise<string>((resolve) => {
              dialog.showSaveDialog = (async (_window: unknown, { defaultPath }: { defaultPath: string }) => {
                resolve(defaultPath);
                return { canceled: false, filePath };
              }) as never;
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
