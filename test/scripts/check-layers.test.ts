import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const SCRIPT = join(import.meta.dirname, '../../scripts/check-layers.js');

/** How each file imports, and what. */
type Files = Record<string, [string, string] | []>;

function check(files: Files) {
  const cwd = scratchFolder();
  for (const [path, [statement, target]] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), statement ? `${statement}'${target}'` : '');
  }
  const { status, stderr } = spawnSync(process.execPath, [SCRIPT, 'src'], { cwd, encoding: 'utf8' });
  return { status, stderr };
}

const layered: Files = { 'src/x/top/a.ts': ['import { b } from ', '../low/b.ts'], 'src/x/low/b.ts': [] };

it('passes folders that form layers', () => {
  expect(check(layered)).toEqual({ status: 0, stderr: '' });
});

it.each(['import { d } from ', 'import type { D } from ', 'export * from ', 'import ', 'await import('])(
  'fails when `%s` closes a ring of folders, though no two files form one',
  (statement) => {
    const { status, stderr } = check({ ...layered, 'src/x/low/c.ts': [statement, '../top/d.ts'] });
    expect(status).toBe(1);
    expect(stderr).toContain('src/x/low/c.ts imports src/x/top/d.ts');
  },
);

it('fails on a folder with more than fifteen subfolders', () => {
  const folders = (count: number) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`src/${index}/a.ts`, [] as []]));
  expect([check(folders(15)).status, check(folders(16)).status]).toEqual([0, 1]);
});
