// What forge.config.ts asks for. Forge itself is not run here.

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { MakerDeb } from '@electron-forge/maker-deb';
import type { MakerSquirrel } from '@electron-forge/maker-squirrel';
import type { FusesPlugin } from '@electron-forge/plugin-fuses';
import { FuseV1Options } from '@electron/fuses';
import { decode } from 'fast-png';
import { expect, it, onTestFinished, vi } from 'vitest';
import forge from '../../../forge.config.ts';
import type { MakerMsi } from '../../../packaging/windows/maker-msi.ts';
import { desktopProfileDir } from '../../../services/disk/data-folder.ts';
import { scratchFolder } from '../../support/scratch.ts';

const root = resolve(import.meta.dirname, '../../..');
const read = (path: string) => readFileSync(join(root, path));

const [squirrel, deb] = forge.makers as [MakerSquirrel, MakerDeb];
await Promise.all([squirrel.prepareConfig('x64'), deb.prepareConfig('x64')]);
const debian = deb.config.options!;

it('the fuses let the program run only its own archive', () => {
  const { fusesConfig } = forge.plugins![0] as FusesPlugin;
  const fusesSet = (state: boolean) =>
    Object.entries(fusesConfig)
      .filter(([, value]) => value === state)
      .map(([index]) => FuseV1Options[Number(index)]);
  expect(fusesSet(false)).toEqual([
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'GrantFileProtocolExtraPrivileges',
  ]);
  expect(fusesSet(true)).toEqual([
    'EnableCookieEncryption',
    'EnableEmbeddedAsarIntegrityValidation',
    'OnlyLoadAppFromAsar',
  ]);
});

// Packager passes over a missing icon in silence.
it('each system has its icon', () => {
  const icon = String(forge.packagerConfig!.icon);
  expect(decode(read(String(debian.icon))).width).toBe(256);
  expect(read(`${icon}.icns`).toString('latin1', 0, 4)).toBe('icns');
  const ico = read(`${icon}.ico`);
  expect(decode(ico.subarray(ico.readUInt32LE(18))).width).toBe(16);
});

it('the Windows installer’s folder, which it empties, is not the one that holds the station’s data', () => {
  expect(desktopProfileDir().toLowerCase().split(/[\\/]/)).not.toContain(squirrel.config.name!.toLowerCase());
});

it('the Debian desktop entry starts the program, and is the one that its window names', () => {
  const entry = String(read(debian.desktopTemplate!)).split('\n');
  for (const key of ['Exec', 'Icon', 'StartupWMClass']) expect(entry).toContain(`${key}=${debian.name}`);
  expect(JSON.parse(String(read('package.json'))).desktopName).toBe(`${debian.name}.desktop`);
});

it.runIf(process.platform === 'linux')('the Debian package adds the udev rules, and takes them away', () => {
  const env = { ...process.env, DPKG_ROOT: scratchFolder() };
  const rules = join(env.DPKG_ROOT, 'usr/lib/udev/rules.d');
  const run = (script: 'postinst' | 'postrm', action: string) =>
    execFileSync(join(root, debian.scripts![script]!), [action], { env });
  run('postinst', 'configure');
  run('postrm', 'upgrade');
  expect(forge.packagerConfig!.extraResource).toEqual(['packaging/udev/70-efcd.rules']);
  expect(readlinkSync(join(rules, '70-efcd.rules'))).toBe(`/usr/lib/${debian.name}/resources/70-efcd.rules`);
  run('postrm', 'remove');
  expect(readdirSync(rules)).toEqual([]);
});

it.runIf(process.platform === 'linux')(
  'WiX is given all that the per-machine installer’s source asks for',
  async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'wix'), `#!/bin/sh\nprintf '%s\\n' "$@" > '${folder}/arguments'`, {
      mode: 0o755,
    });
    vi.stubEnv('PATH', folder);
    onTestFinished(() => void vi.unstubAllEnvs());
    const maker = forge.makers!.at(-1) as MakerMsi;
    await maker.prepareConfig('x64');
    const packageJSON = { version: '1.2.3', author: 'An agency' };
    const made = await maker.make({
      dir: 'out/efcd',
      makeDir: folder,
      targetArch: 'x64',
      packageJSON,
    } as never);
    const given = readFileSync(join(folder, 'arguments'), 'utf8').trim().split('\n');
    expect(given).toEqual(
      expect.arrayContaining([...made, 'Version=1.2.3.0', `program=${resolve('out/efcd')}`]),
    );
    const source = readFileSync(given[1]!, 'utf8');
    expect(source).toContain('Scope="perMachine"');
    expect(new Set(source.match(/(?<=\((?:var|bindpath)\.)\w+/g))).toEqual(
      new Set(given.flatMap((each) => /^\w+(?==)/.exec(each) ?? [])),
    );
  },
);
