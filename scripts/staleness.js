import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './terminal.js';

export const GENERATED = ['node_modules', 'dist', 'build'];

/** @typedef {{ packages: Record<string, { version?: string, optional?: boolean }> }} Lock */

/**
 * Whether node_modules has everything that package-lock.json requires, by npm's own record of it.
 * @param {string} root
 */
export function hasDependencies(root) {
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const wanted = /** @type {Lock} */ (readJson(join(root, 'package-lock.json'))).packages;
  const installed = /** @type {Lock} */ (readJson(record)).packages;
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} root
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(root, path) {
  const entry = statSync(join(root, path), { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [path] : [];
  return readdirSync(join(root, path))
    .filter((name) => !GENERATED.includes(name))
    .flatMap((name) => filesUnder(root, `${path}/${name}`));
}

/**
 * A digest of the names and contents of some sources. File times would not survive a copy or a checkout.
 * @param {string} root
 * @param {string[]} paths Files and folders.
 */
export function digestOf(root, paths) {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of paths.flatMap((path) => filesUnder(root, path)).sort()) {
    hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}
