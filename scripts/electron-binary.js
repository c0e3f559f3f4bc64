import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, say } from './terminal.js';

const ELECTRON_PACKAGE = join(ROOT, 'node_modules', 'electron');

/** Enough for its 120 MB at 15 Mbit/s. A firewall that drops packets would otherwise hold us for ever. */
const DOWNLOAD_LIMIT_MS = 75_000;

/**
 * The binary, if it is here. Importing the package would start a download instead.
 * @param {string} [folder] The electron package.
 */
export function findElectron(folder = ELECTRON_PACKAGE) {
  const record = join(folder, 'path.txt');
  const binary = existsSync(record) ? join(folder, 'dist', readFileSync(record, 'utf8')) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/** Downloads the binary if need be. A failure is remembered, so that only the first start waits for it. */
export function obtainElectron(folder = ELECTRON_PACKAGE, limitMs = DOWNLOAD_LIMIT_MS) {
  const failure = join(folder, 'download-failed');
  if (!findElectron(folder) && !existsSync(failure)) {
    say('fetching-electron');
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: limitMs });
    if (!findElectron(folder)) writeFileSync(failure, '');
  }
  return findElectron(folder);
}
