import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { EFCD } from '../../cli/program.ts';
import { readTransaction } from '../../core/nist/read.ts';
import { chooseLanguage } from '../../services/command/language.ts';
import { run } from '../../services/command/program.ts';
import { openTerminal } from '../../services/command/terminal.ts';
import { valueOf } from '../support/results.ts';

const root = join(import.meta.dirname, '../..');

export const program = join(root, 'bin/efcd.js');

export const examplePath = (name: string) => join(root, 'examples', name);

export const example = (name: string) => JSON.parse(readFileSync(examplePath(name), 'utf8'));

const callEfcd = (args: string[]) => run(EFCD, args, openTerminal(chooseLanguage(args, process.env)));

/** An empty folder for one test, in which the command runs as it would for a user. */
export function workspace(env: NodeJS.ProcessEnv = {}, call = callEfcd) {
  const cwd = mkdtempSync(join(tmpdir(), 'efcd-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name: string) => join(cwd, name);
  const read = (name: string) => readFileSync(path(name));

  const variables = { LC_ALL: 'en_CA.UTF-8', EFCD_DATA_DIR: path('station'), ...env };
  const start = (...args: string[]) =>
    spawn(process.execPath, [program, ...args], { cwd, env: { ...process.env, ...variables } });

  return {
    path,
    read,
    start,
    list: (folder = '.') => readdirSync(path(folder)).sort(),
    packet: (name: string) => valueOf(readTransaction(read(name))),
    write: (name: string, content: string | Uint8Array) => {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
    /** Calls the command in this process, one run at a time, which spares the start of another. */
    run: (...args: string[]) => outcomeOf(callProgram(() => call(args), cwd, variables)),
    /** Starts the built command, for what only a process of its own shows. */
    runProcess: (...args: string[]) => {
      const child = start(...args);
      return outcomeOf({ ...child, ended: once(child, 'close').then(([status]) => status) });
    },
  };
}

interface Running {
  readonly stdout: Readable;
  readonly stderr: Readable;
  readonly ended: Promise<number>;
}

async function outcomeOf(running: Running) {
  const [stdout, stderr, status] = await Promise.all([
    text(running.stdout),
    text(running.stderr),
    running.ended,
  ]);
  const json = () =>
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, json };
}

/** Lends the command this process's folder, variables, streams and exit status. */
function callProgram(call: () => Promise<void>, cwd: string, variables: NodeJS.ProcessEnv): Running {
  if (process.stdout instanceof PassThrough) throw new Error('Runs at the same time need runProcess.');
  const [stdout, stderr] = [Object.assign(new PassThrough(), { fd: 1 }), new PassThrough()];
  const home = process.cwd();
  const spies = [
    vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout as never),
    vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr as never),
  ];
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  process.chdir(cwd);
  const ended = call()
    .then(() => Number(process.exitCode ?? 0))
    .finally(() => {
      process.exitCode = undefined;
      process.chdir(home);
      vi.unstubAllEnvs();
      for (const spy of spies) spy.mockRestore();
      stdout.end();
      stderr.end();
    });
  return { stdout, stderr, ended };
}
