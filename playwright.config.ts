import { defineConfig } from '@playwright/test';
import { findElectron } from './scripts/electron-binary.js';
import { findTestBrowser } from './scripts/test-browser.js';
import { setEnvironment, WORKER_FLAGS } from './test/support/environment.ts';

setEnvironment();
// Playwright has no setting for its workers' flags, but they inherit these.
if (!process.env.TEST_WORKER_INDEX) process.execArgv.push(...WORKER_FLAGS);

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

/** Without a graphics card, emulating one costs more than drawing directly. */
const NO_EMULATED_GPU = '--disable-gpu';

/** A new tab then finds the page's code already compiled. */
const ONE_RENDERER = '--process-per-site';

/** A test's page lives for seconds, too short a time to repay the optimising of any but its hottest code. */
const LATE_OPTIMISING =
  '--js-flags=--invocation-count-for-maglev=8000 --invocation-count-for-turbofan=100000 --min-semi-space-size=32';

/** With no memory for tiles, a page is laid out and painted, but not turned into pixels that no test reads. */
const NO_PIXELS = process.env.EFCD_SCREENSHOTS ? [] : ['--force-gpu-mem-available-mb=1'];

export default defineConfig<{ shell: 'browser' | 'electron' }>({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './test/e2e/support/build-host.ts',
  reporter: 'list',
  forbidOnly: true,
  // One more than a small machine has cores, as a test often waits for the practice scanner.
  workers: 3,
  // Each test has a station of its own, so a long file need not keep one worker while the others idle.
  fullyParallel: true,
  // Only guards against a hang: speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1366, height: 768 },
    // A spinner redraws sixty times a second, on the cores that the station needs.
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: {
      executablePath: await findTestBrowser(),
      args: [...OFFLINE, NO_EMULATED_GPU, ONE_RENDERER, LATE_OPTIMISING, ...NO_PIXELS],
    },
  },
  projects: [
    { name: 'browser', use: { shell: 'browser' } },
    ...(findElectron() ? [{ name: 'electron', use: { shell: 'electron' as const } }] : []),
  ],
});
