// Runs the unit tests of the parts that differ from the last commit, or from the ref that is given.

import { execFileSync } from 'node:child_process';
import { startVitest } from 'vitest/node';
import { testsFor } from './mirrored-tests.js';

/** @param {string[]} args */
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).split('\0').filter(Boolean);

const base = process.argv[2] ?? 'HEAD';
const tests = testsFor([
  ...git('diff', '-z', '--name-only', '--no-renames', '--merge-base', base, '--'),
  ...git('ls-files', '-z', '--others', '--exclude-standard'),
]);

if (tests.length === 0) {
  console.log(`No unit tests mirror what differs from ${base}.`);
} else {
  console.log(`Running ${tests.join(', ')}`);
  await startVitest('test', tests, { run: true });
}
