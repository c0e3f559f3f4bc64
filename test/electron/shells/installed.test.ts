// These install efcd for real, which needs the registry or npm's cache, so only .ci/installed runs them.

import { exec } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { expectToBuild, expectToServe } from './main-job.ts';

const root = resolve(import.meta.dirname, '../../..');

/** An addon that is not optimised compiles sooner, and its speed is not in question here. */
const env = { ...process.env, CXXFLAGS: '-O0' };

const run = (line: string, cwd: string) => promisify(exec)(line, { cwd, env });

async function packed() {
  const folder = scratchFolder();
  await run(`npm pack --pack-destination "${folder}"`, root);
  return join(folder, readdirSync(folder)[0]!);
}

describe.runIf(process.env.EFCD_INSTALL)('installed outside the checkout', { timeout: 900_000 }, () => {
  it.each([
    ['the last commit, by its git URL', async () => `git+${pathToFileURL(root).href}`],
    ['npm pack', packed],
  ])('from %s, efcd serves and builds', async (_, source) => {
    const project = scratchFolder();
    writeFileSync(join(project, 'package.json'), '{}');
    await run(`npm install --prefer-offline --no-audit --no-fund "${await source()}"`, project);
    expect((await run('npm exec --offline -- efcd --help', project)).stdout).toContain('serve');

    const command = join(project, 'node_modules/efcd/bin/efcd.js');
    await expectToServe(command);
    expectToBuild(command);
  });
});
