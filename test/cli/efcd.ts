import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { readTransaction } from '../../core/nist/read.ts';
import { valueOf } from '../support/results.ts';

const root = join(import.meta.dirname, '../..');

export const program = join(root, 'bin/efcd.js');

export const examplePath = (name: string) => join(root, 'examples', name);

export const example = (name: string) => JSON.parse(readFileSync(examplePath(name), 'utf8'));

/** An empty folder for one test, in which the built command runs as it would for a user. */
export function workspace(env: NodeJS.ProcessEnv = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'efcd-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name: string) => join(cwd, name);
  const read = (name: string) => readFileSync(path(name));

  const start = (...args: string[]) =>
    spawn(process.execPath, [program, ...args], {
      cwd,
      env: { ...process.env, LC_ALL: 'en_CA.UTF-8', EFCD_DATA_DIR: path('station'), ...env },
    });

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
    run: async (...args: string[]) => {
      const child = start(...args);
      const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, 'close'),
      ]);
      const json = () =>
        stdout
          .trimEnd()
          .split('\n')
          .map((line) => JSON.parse(line));
      return { status, stdout, stderr, json };
    },
  };
}
