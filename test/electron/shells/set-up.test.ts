import { mkdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findElectron, obtainElectron } from '../../../scripts/electron-binary.js';
import { digestOf, hasDependencies } from '../../../scripts/staleness.js';
import { scratchFolder } from '../../support/scratch.ts';

function folderWith(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

describe('dependencies', () => {
  const lock = (packages: object) => JSON.stringify({ packages });
  const wanted = lock({
    '': {},
    a: { version: '2' },
    'for-another-system': { version: '1', optional: true },
  });

  it.each([
    [{ a: { version: '2' } }, true],
    [{ a: { version: '1' } }, false],
    [{}, false],
  ])('with %j installed, are in place: %s', (installed, expected) => {
    const root = folderWith({
      'package-lock.json': wanted,
      'node_modules/.package-lock.json': lock(installed),
    });
    expect(hasDependencies(root)).toBe(expected);
  });

  it('are not in place in a fresh clone', () => {
    expect(hasDependencies(folderWith({ 'package-lock.json': wanted }))).toBe(false);
  });
});

it('a digest follows names and contents, but not times', () => {
  const root = folderWith({ 'core/deep/a.ts': 'one' });
  const first = digestOf(root, ['core']);
  utimesSync(join(root, 'core/deep/a.ts'), 0, 0);
  expect(digestOf(root, ['core'])).toBe(first);
  writeFileSync(join(root, 'core/deep/a.ts'), 'two');
  const edited = digestOf(root, ['core']);
  renameSync(join(root, 'core/deep/a.ts'), join(root, 'core/deep/b.ts'));
  expect(new Set([first, edited, digestOf(root, ['core'])]).size).toBe(3);
});

describe('the Electron binary, with a stand-in for its installer', () => {
  function packageThat(does: string) {
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
    const start = `const fs = require('fs'); process.chdir(__dirname); fs.appendFileSync('runs', 'x');`;
    return folderWith({ 'package.json': '{}', 'install.js': start + does, runs: '' });
  }

  it('is fetched once, and only when asked for', () => {
    const folder = packageThat(
      `fs.mkdirSync('dist'); fs.writeFileSync('dist/e', ''); fs.writeFileSync('path.txt', 'e')`,
    );
    expect(findElectron(folder)).toBeUndefined();
    expect([obtainElectron(folder), obtainElectron(folder)]).toEqual(
      Array(2).fill(join(folder, 'dist', 'e')),
    );
    expect(readFileSync(join(folder, 'runs'), 'utf8')).toBe('x');
  });

  it('is not tried again after a refusal', () => {
    const folder = packageThat('process.exit(1)');
    expect([obtainElectron(folder), obtainElectron(folder)]).toEqual([undefined, undefined]);
    expect(readFileSync(join(folder, 'runs'), 'utf8')).toBe('x');
  });

  it('is given up on when the download never ends', () => {
    expect(obtainElectron(packageThat('setInterval(() => {}, 1000)'), 200)).toBeUndefined();
  });
});
