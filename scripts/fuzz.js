// Usage: npm run fuzz -- wsq|nist|serial [SECONDS]. It stops, and fails, at the first finding.

import { join } from 'node:path';
import fc from 'fast-check';
import { runnerImport } from 'vite';
import { fuzzWsq } from './fuzz-wsq.js';
import { ROOT } from './terminal.js';

/** Each batch has a seed of its own, which a finding's report gives. */
const BATCH = 500;

/**
 * Throws the first finding, shrunk.
 * @param {string} name A file in test/fuzz.
 * @param {number} seconds
 */
async function fuzzProperty(name, seconds) {
  /** @type {{ module: { property: fc.IProperty<unknown> } }} */
  const { module } = await runnerImport(join(ROOT, 'test/fuzz', `${name}.ts`));
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  let cases = 0;
  for (; elapsed() < seconds; cases += BATCH) fc.assert(module.property, { numRuns: BATCH });
  const { user, system } = process.cpuUsage();
  const cpu = Math.round((user + system) / 1e6);
  console.log(
    `${name}: no finding in ${cases} cases, ${Math.round(elapsed())} s (${cpu} s of processor time)`,
  );
}

const [target, time = '600'] = process.argv.slice(2);
const seconds = /^\d+$/.test(time) ? Number(time) : 0;

if (seconds > 0 && target === 'wsq') {
  process.exitCode = fuzzWsq(seconds, join(ROOT, 'out/fuzz')) ? 0 : 1;
} else if (seconds > 0 && (target === 'nist' || target === 'serial')) {
  await fuzzProperty(target, seconds);
} else {
  console.error('Usage: npm run fuzz -- wsq|nist|serial [SECONDS]');
  process.exitCode = 2;
}
