// The two Windows folders, as ordinary folders. Nothing here shows Windows' own permissions.

import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ok } from '../../../core/result.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** Called before each rename, link and removal. */
let beforeChange: (name: string, path: string) => unknown = () => {};
const lockFolder = vi.fn<(dataDir: string) => unknown>(() => ok(() => {}));

vi.resetModules();
vi.doMock('../../../services/disk/folder-lock.ts', () => ({ lockFolder }));
vi.doMock('../../../services/disk/held-files.ts', async (original) => {
  const changes = Object.entries(await original<Record<string, (...args: unknown[]) => unknown>>());
  return Object.fromEntries(
    changes.map(([name, change]) => [
      name,
      async (path: string, other: unknown) => {
        await beforeChange(name, path);
        return change(path, other);
      },
    ]),
  );
});
const { dataDirAmong } = await import('../../../services/disk/data-folder.ts');
const { moveStation } = await import('../../../services/disk/machine/move-station.ts');

const COUNTER = 'production/control-numbers/1/7.json';
const STATION = { 'station.json': 'keys', [COUNTER]: 'counter' };

function fill(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

function filesIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name), 'utf8')]),
  );
}

function computer(own: Record<string, string> = STATION, machine: Record<string, string> = {}) {
  const root = scratchFolder();
  const folders = { own: join(root, 'login/Data'), machine: join(root, 'ProgramData/efcd/Data') };
  mkdirSync(dirname(folders.machine), { recursive: true });
  fill(folders.own, own);
  fill(folders.machine, machine);
  onTestFinished(() => void (beforeChange = () => {}));
  return folders;
}

it('a login uses the machine’s station, unless it has a station or counters of its own', async () => {
  for (const [own, used] of [
    [{}, 'machine'],
    [{ 'desktop/Cookies': '', 'host.log': '' }, 'machine'],
    [STATION, 'own'],
    [{ [COUNTER]: '' }, 'own'],
  ] as const) {
    const folders = computer(own, STATION);
    expect(await dataDirAmong(folders)).toEqual(ok(folders[used]));
  }
});

it.runIf(process.platform === 'linux')(
  'without the MSI, the first login opens the folder to all users',
  async () => {
    const root = scratchFolder();
    mkdirSync(join(root, 'System32'));
    writeFileSync(join(root, 'System32/icacls.exe'), '#!/bin/sh\necho "$2 $3" > "$1/granted"', {
      mode: 0o755,
    });
    vi.stubEnv('SystemRoot', root);
    onTestFinished(() => void vi.unstubAllEnvs());
    valueOf(await dataDirAmong({ own: join(root, 'own'), machine: join(root, 'efcd/Data') }));
    expect(filesIn(join(root, 'efcd'))).toEqual({ granted: '/grant *S-1-5-32-545:(OI)(CI)M\n' });
  },
);

it('a move takes all but the profile, and leaves nowhere for new counters to start', async () => {
  const folders = computer({ ...STATION, 'desktop/Cookies': '' }, { 'host.log': '' });
  valueOf(await moveStation(folders));
  expect(filesIn(dirname(folders.machine))).toEqual({
    'Data/station.json': 'keys',
    [`Data/${COUNTER}`]: 'counter',
  });
  expect(filesIn(dirname(folders.own))).toEqual({ Data: `${folders.machine}\r\n` });
  expect(await dataDirAmong(folders)).toEqual(ok(folders.machine));
  expect(errorOf(await moveStation(folders)).code).toBe('move.nothing');
});

it.each([
  ['move.machine-has-station', 'machine', 'before'],
  ['move.machine-has-station', 'machine', 'during'],
  ['move.changed', 'own', 'during'],
] as const)('a move is refused as %s if the %s folder takes a number %s it', async (code, taker, when) => {
  const folders = computer();
  const taken = { 'production/control-numbers/1/8.json': 'newer' };
  if (when === 'before') fill(folders[taker], taken);
  else
    beforeChange = (name, path) => name === 'rename' && path === folders.own && fill(folders[taker], taken);
  expect(errorOf(await moveStation(folders)).code).toBe(code);
  expect(filesIn(folders.own)).toMatchObject(STATION);
  expect(filesIn(folders[taker])).toMatchObject(taken);
  expect(readdirSync(dirname(folders.machine))).toEqual(taker === 'own' ? [] : ['Data']);
});

it.each(['own', 'machine'] as const)('a move is refused while the %s folder is open', async (open) => {
  const folders = computer(STATION, { 'host.log': '' });
  const refusal = { ok: false, error: { code: 'station.in-use' } };
  lockFolder.mockImplementation((dataDir) => (dataDir === folders[open] ? refusal : ok(() => {})));
  expect(await moveStation(folders)).toEqual(refusal);
  expect(filesIn(folders.own)).toEqual(STATION);
});

// A move that is held for good has been killed. One that is let go again has raced with a start.
it.each(['killed', 'overtaken'])('a move %s at any step leaves exactly one station', async (fate) => {
  const outcomes = new Set<string>();
  for (let step = 0, isDone = false; !isDone; step++) {
    const folders = computer(STATION, { 'host.log': '' });
    let [count, resume] = [0, () => {}];
    const held = new Promise<boolean>((stop) => {
      beforeChange = () => count++ === step && new Promise<void>((go) => ((resume = go), stop(false)));
    });
    const moving = moveStation(folders);
    isDone = await Promise.race([held, moving.then(() => true)]);
    beforeChange = () => {};
    const live = () => Object.values(folders).filter((folder) => existsSync(join(folder, COUNTER)));
    expect(live().length).toBeLessThan(2);
    valueOf(await dataDirAmong(folders));
    if (fate === 'overtaken') await (resume(), moving);
    const dataDir = valueOf(await dataDirAmong(folders));
    expect(live(), `step ${step}`).toEqual([dataDir]);
    expect(filesIn(dataDir)).toMatchObject(STATION);
    outcomes.add(dataDir === folders.own ? 'undone' : 'moved');
    if (dataDir === folders.own) valueOf(await moveStation(folders));
    expect(live()).toEqual([folders.machine]);
  }
  expect(outcomes).toEqual(new Set(['undone', 'moved']));
});
