import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf, hasDependencies } from './staleness.js';
import { npm, ROOT, say } from './terminal.js';

/**
 * @typedef {object} Step
 * @property {string} script In package.json.
 * @property {string[]} sources
 * @property {string[]} outputs
 * @property {string} stamp Holds the digest of the sources that the outputs were made from.
 * @property {string} starting A message.
 * @property {string} failed A message.
 */

const inNative = readdirSync(join(ROOT, 'native')).map((name) => `native/${name}`);

/** @type {Step} */
export const ADDON = {
  script: 'build:addon',
  sources: ['binding.gyp', ...inNative.filter((path) => !path.endsWith('.ts'))],
  outputs: ['build/Release/efcd.node'],
  stamp: 'build/sources.sha256',
  starting: 'compiling',
  failed: 'compile-failed',
};

const IN_EVERY_BUNDLE = [
  'core',
  'locales',
  'native',
  'renderer',
  'services',
  'package.json',
  'package-lock.json',
  'tsconfig.base.json',
  'vite.config.ts',
];

/** @type {Step} */
export const BUNDLES = {
  script: 'build',
  sources: [...IN_EVERY_BUNDLE, 'cli', 'electron', 'library', 'packaging/udev', 'tsconfig.declarations.json'],
  outputs: [
    'dist/node/cli.js',
    'dist/preload/preload.cjs',
    'dist/renderer/index.html',
    'dist/library/index.d.ts',
  ],
  stamp: 'dist/sources.sha256',
  starting: 'bundling',
  failed: 'bundle-failed',
};

/** @type {Step} */
export const SERVER = {
  ...BUNDLES,
  script: 'build:server',
  sources: [...IN_EVERY_BUNDLE, 'server', 'packaging/systemd', ADDON.stamp],
  outputs: ['server/dist/node/command.js', 'server/dist/page/index.html', 'server/build/Release/efcd.node'],
  stamp: 'server/dist/sources.sha256',
  starting: 'bundling-server',
};

/**
 * Runs a step unless its outputs are up to date, and tells whether they now are.
 * @param {Step} step
 */
export function bringUpToDate({ script, sources, outputs, stamp, starting, failed }) {
  const stampPath = join(ROOT, stamp);
  const digest = digestOf(ROOT, sources);
  const isBuilt = [stamp, ...outputs].every((path) => existsSync(join(ROOT, path)));
  if (isBuilt && readFileSync(stampPath, 'utf8') === digest) return true;

  say(starting);
  rmSync(stampPath, { force: true });
  const succeeded = npm('run', '--silent', script);
  if (succeeded) writeFileSync(stampPath, digest);
  else say(failed);
  return succeeded;
}

export function installDependencies() {
  if (hasDependencies(ROOT)) return true;
  say('installing');
  // The log level hides the engine warnings of packaging tools, which starting and testing never run.
  const succeeded = npm('ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error');
  if (!succeeded) say('install-failed');
  return succeeded;
}

/**
 * Takes a fresh or outdated clone to one that runs, and tells whether it did.
 * @param {Step[]} products
 */
export function setUp(...products) {
  return installDependencies() && [ADDON, ...products].every((step) => bringUpToDate(step));
}
