import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fileProblem } from '../../../services/disk/file-problems.ts';
import { createAtomically, writeAtomically } from '../../../services/disk/files.ts';
import { scratchFolder } from '../../support/scratch.ts';

describe('writeAtomically', () => {
  it('leaves one whole version when writers overlap', async () => {
    const folder = scratchFolder();
    const versions = ['a', 'b', 'c', 'd'].map((letter) => letter.repeat(2_000_000));
    await Promise.all(versions.map((version) => writeAtomically(join(folder, 'file'), version)));
    expect(versions.includes(readFileSync(join(folder, 'file'), 'utf8'))).toBe(true);
    expect(readdirSync(folder)).toEqual(['file']);
  });

  it('writes a file whose name is as long as the disk allows', async () => {
    const path = join(scratchFolder(), 'n'.repeat(255));
    await writeAtomically(path, 'whole');
    expect(readFileSync(path, 'utf8')).toBe('whole');
  });

  it('leaves nothing behind when it fails', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'taken'));
    await expect(writeAtomically(join(folder, 'taken'), 'bytes')).rejects.toThrow(/EISDIR|EPERM/);
    expect(readdirSync(folder)).toEqual(['taken']);
  });
});

it('createAtomically never replaces a file', async () => {
  const path = join(scratchFolder(), 'file');
  expect(await createAtomically(path, 'first')).toBe(true);
  expect(await createAtomically(path, 'second')).toBe(false);
  expect(readFileSync(path, 'utf8')).toBe('first');
});

describe('fileProblem', () => {
  it('names a missing folder by the path that was asked for', async () => {
    const path = join(scratchFolder(), 'absent', 'file');
    const problem = await writeAtomically(path, '').catch((error) => fileProblem(error, path));
    expect(problem).toEqual({ code: 'station.not-found', params: { path } });
  });

  it.skipIf(process.platform === 'win32')('names a file that stands where a folder should', async () => {
    const file = join(scratchFolder(), 'file');
    writeFileSync(file, '');
    expect(await writeAtomically(join(file, 'below'), '').catch(fileProblem)).toMatchObject({
      code: 'station.not-folder',
    });
  });

  it.each([
    ['ENOSPC', { code: 'station.disk-full', params: { path: 'p' } }],
    ['EACCES', { code: 'station.no-permission', params: { path: 'p' } }],
    ['ESTALE', { code: 'station.file-failed', params: { path: 'p', reason: 'ESTALE' } }],
  ])('explains %s', (code, expected) => {
    expect(fileProblem({ code }, 'p')).toEqual(expected);
  });
});
