// Runs the built command on Windows Node, from the folder that .ci/windows has prepared.

import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const work = process.env.EFCD_WINDOWS ?? '';

export const hasWine = work !== '';
export const PACKAGE = join(work, 'dependencies/efcd');

export const windowsPath = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

/** A copy of the package that gives up on a held file at the first refusal. */
export function packageWithoutRetry() {
  const copy = join(PACKAGE, '../efcd-without-retry');
  cpSync(PACKAGE, copy, { recursive: true });
  const limit = /(?<=(const|var) HELD_LIMIT_MS = )\w+/;
  const chunks = readdirSync(join(PACKAGE, 'dist/node')).map((name) => join('dist/node', name));
  const [chunk, ...others] = chunks.filter((path) => limit.test(readFileSync(join(PACKAGE, path), 'utf8')));
  expect([chunk, others]).toEqual([expect.any(String), []]);
  writeFileSync(join(copy, chunk!), readFileSync(join(copy, chunk!), 'utf8').replace(limit, '0'));
  return copy;
}

/** A folder to work in, with a space and accents in its name, and a virus scanner that is idle until told. */
export function windowsPc(installed = PACKAGE) {
  const root = scratchFolder();
  const folder = join(root, 'Poste d’été');
  mkdirSync(folder);
  const rule = join(root, 'hold.json');

  function hold(pattern: RegExp, ms: number) {
    writeFileSync(`${rule}.new`, JSON.stringify({ pattern: pattern.source, ms }));
    renameSync(`${rule}.new`, rule);
  }

  function start(...args: string[]) {
    const inPackage = (path: string) => windowsPath(join(installed, path));
    const stopFile = join(root, randomUUID());
    // Not pipes, which Wine's own programs would inherit and keep open.
    const [stdout, stderr] = [`${stopFile}.out`, `${stopFile}.err`];
    const scanner = `file:///Z:${encodeURI(installed)}/test/windows/inside/virus-scanner.js`;
    const launch = [
      join(work, 'node/node.exe'),
      inPackage('test/windows/inside/launch.js'),
      windowsPath(stopFile),
    ];
    const output = () => ({ stdout: readFileSync(stdout, 'utf8'), stderr: readFileSync(stderr, 'utf8') });

    /** Wine now and then fails to make a process. Once efcd has started, it is never run again. */
    async function run(triesLeft: number): Promise<number> {
      const streams = [stdout, stderr].map((path) => openSync(path, 'w'));
      const child = spawn('wine', [...launch, '--import', scanner, inPackage('bin/efcd.js'), ...args], {
        cwd: folder,
        env: { ...process.env, LC_ALL: 'C.UTF-8', EFCD_TEST_HOLD: windowsPath(rule) },
        stdio: ['ignore', ...streams],
      });
      streams.forEach((stream) => closeSync(stream));
      const [status] = await once(child, 'exit');
      return triesLeft === 0 || existsSync(`${stopFile}.started`) ? status : run(triesLeft - 1);
    }

    const ended = run(3).then((status) => ({ status, ...output() }));
    async function kill() {
      writeFileSync(stopFile, '');
      await ended;
    }
    onTestFinished(kill);
    return { output, ended, kill };
  }

  /** Gives what a command that must succeed has printed. */
  async function efcd(...args: string[]) {
    const ended = await start(...args).ended;
    expect(ended, ended.stderr).toMatchObject({ status: 0 });
    return ended.stdout;
  }

  const release = () => hold(/^$/, 0);
  release();
  return { start, efcd, hold, release, pathOf: (...names: string[]) => join(folder, ...names) };
}

export type WindowsPc = ReturnType<typeof windowsPc>;
