import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { errorOf, valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { signedIn, start } from '../harness.ts';

function drive() {
  const path = scratchFolder();
  for (const name of ['week 10', 'week 9', '.hidden']) mkdirSync(join(path, name));
  for (const name of ['a.efcd-backup', 'notes.txt']) writeFileSync(join(path, name), '');
  return path;
}

it('an administrator is shown folders, and files only of the kind that is wanted', async () => {
  const [{ host }, path] = [await signedIn(), drive()];
  const names = async (extension?: string) =>
    valueOf(await host.listFolder({ path, extension })).entries.map(({ name }) => name);
  expect(await names()).toEqual(['week 9', 'week 10']);
  expect(await names('.efcd-backup')).toEqual(['week 9', 'week 10', 'a.efcd-backup']);
  for (const typed of ['a.efcd-backup', 'gone/deeper', 'nul\0'])
    expect(valueOf(await host.listFolder({ path: join(path, typed) }))).toMatchObject({
      path,
      parent: dirname(path),
    });
  expect(valueOf(await host.listFolder({ path: 'half typed' })).path).toBe(homedir());
  expect(errorOf(await host.listFolderForRestore({ path })).code).toBe('host.already-set-up');
});

it('a backup can be looked for before set-up', async () => {
  const [{ host }, path] = [await start(scratchFolder()), drive()];
  const { entries } = valueOf(await host.listFolderForRestore({ path, extension: '.efcd-backup' }));
  expect(entries.at(-1)).toEqual({ name: 'a.efcd-backup', path: join(path, 'a.efcd-backup'), isFile: true });
});
