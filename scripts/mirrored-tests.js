import { existsSync } from 'node:fs';

const WITHOUT_UNIT_TESTS = /^test\/(bench|e2e)\//;

/**
 * For each changed path, the folder of tests that mirrors its first two folders, or failing that its first.
 * Following imports would choose much of the suite, since most tests reach most of core.
 * @param {string[]} paths From the project's root, which is also the working folder.
 * @returns {string[]}
 */
export function testsFor(paths) {
  const chosen = paths
    .filter((path) => !WITHOUT_UNIT_TESTS.test(path))
    .map((path) => candidatesFor(path).find((candidate) => existsSync(candidate)) ?? []);
  return [...new Set(chosen.flat())].sort();
}

/** @param {string} path */
function candidatesFor(path) {
  if (path.endsWith('.test.ts')) return [path];
  if (path.endsWith('.md')) return ['test/docs/'];
  if (path.startsWith('test/support/')) return ['test/'];
  const folders = path
    .replace(/^test\//, '')
    .split('/')
    .slice(0, -1);
  return folders.length === 0 ? [] : [2, 1].map((depth) => `test/${folders.slice(0, depth).join('/')}/`);
}
