// These scripts run before any dependency is installed, so they use nothing but Node.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path
 * @returns {unknown}
 */
export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** @param {string} key A message in locales/LANGUAGE/host.json. */
export function say(key) {
  const language = new Intl.DateTimeFormat().resolvedOptions().locale.startsWith('fr') ? 'fr' : 'en';
  const messages = /** @type {Record<string, string>} */ (
    readJson(join(ROOT, 'locales', language, 'host.json'))
  );
  console.error(messages[key]);
}

/**
 * Runs npm in the project, and tells whether it succeeded. Standard output is left for the results of what follows.
 * @param {string[]} args
 */
export function npm(...args) {
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: ROOT, stdio: ['inherit', process.stderr, process.stderr] };
  // On Windows `npm` is a batch file that only a shell can start. Under `npm run`, its script is known.
  const script = process.env.npm_execpath;
  const { status } = script?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [script, ...args], options)
    : spawnSync(['npm', ...args].join(' '), { ...options, shell: true });
  return status === 0;
}
