import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Ubuntu's `chromium-browser` is left out: it can be a stub that only says to install a snap. */
const ON_PATH = [
  'chromium-headless-shell',
  'chromium',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const ON_MACOS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];

/**
 * @param {(string | undefined)[]} folders
 * @param {string[]} names
 */
function within(folders, names) {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

function usualPlaces() {
  const { env, platform } = process;
  if (platform === 'win32')
    return within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], ON_WINDOWS);
  if (platform === 'darwin')
    return ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  return within(env.PATH?.split(delimiter) ?? [], ON_PATH);
}

/**
 * A browser for the end-to-end tests, without a download: EFCD_TEST_BROWSER, else the system's
 * Chromium, Chrome or Edge, else the Linux build that @sparticuz/chromium carries.
 * @returns {Promise<string>}
 */
export async function findTestBrowser() {
  const installed = process.env.EFCD_TEST_BROWSER || usualPlaces().find((path) => existsSync(path));
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'The tests need Chromium, Chrome or Edge. Install one, or set EFCD_TEST_BROWSER to its path.',
    );
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}
