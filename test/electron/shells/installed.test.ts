// These install efcd for real, which needs the registry or npm's cache, so only .ci/installed runs them.

import { exec } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { joinAsAnotherVendor, serverCommand } from '../../server/support/built-command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { expectToBuild, expectToServe, serverPackagesIn } from './main-job.ts';

const root = resolve(import.meta.dirname, '../../..');

/** An addon that is not optimised compiles sooner, and its speed is not in question here. */
const env = { ...process.env, CXXFLAGS: '-O0' };

const run = (line: string, cwd: string) => promisify(exec)(line, { cwd, env });

async function packed(options = '') {
  const folder = scratchFolder();
  await run(`npm pack ${options} --pack-destination "${folder}"`, root);
  return join(folder, readdirSync(folder)[0]!);
}

/** Gives the new project's node_modules. */
async function install(source: string, name: string, expectedInHelp: string) {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{}');
  await run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, project);
  expect((await run(`npm exec --offline -- ${name} --help`, project)).stdout).toContain(expectedInHelp);
  return join(project, 'node_modules');
}

describe.runIf(process.env.EFCD_INSTALL)('installed outside the checkout', { timeout: 900_000 }, () => {
  it.each([
    ['the last commit, by its git URL', async () => `git+${pathToFileURL(root).href}`],
    ['npm pack', packed],
  ])('from %s, efcd serves and builds, and has nothing of the server’s', async (_, source) => {
    const modules = await install(await source(), 'efcd', 'serve');
    expect(serverPackagesIn(modules)).toEqual([]);
    expect(readdirSync(join(modules, 'efcd'))).not.toContain('server');

    const command = join(modules, 'efcd/bin/efcd.js');
    await expectToServe(command);
    expectToBuild(command);
  });

  it('from npm pack, efcd-server starts, invites, and answers an enrolment', async () => {
    const modules = await install(await packed('--workspace server'), 'efcd-server', 'invite');
    const command = serverCommand(join(modules, 'efcd-server/bin/efcd-server.js'));
    const { consoleUrl } = await command.start('--rtid', 'simulator');
    expect(await (await fetch(consoleUrl)).text()).toContain('id="root"');
    const station = await joinAsAnotherVendor(await command.invite());
    expect(await station.exchange(expectToBuild(join(root, 'bin/efcd.js')), 2)).toEqual(['ACKT', 'SRE']);
  });
});
