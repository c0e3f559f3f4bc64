// These read what `npm run build` made, which `npm test` sees to.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { extname, join, relative, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { OPERATIONS } from '../../core/host.ts';
import { isLeftOut, UNPACKED_EXTENSIONS } from '../../scripts/packaged-files.js';
import { filesIn, scratchFolder } from '../station/scratch.ts';
import { expectToServe } from './main-job.ts';

const root = resolve(import.meta.dirname, '../..');
const readJson = (name: string) => JSON.parse(readFileSync(join(root, name), 'utf8'));

/** What Packager copies: all that the filter keeps, less the packages needed only for development. */
function packagedCopy() {
  const { packages } = readJson('package-lock.json');
  const copy = scratchFolder();
  cpSync(root, copy, {
    recursive: true,
    filter(source) {
      const path = relative(root, source).replaceAll('\\', '/');
      return !isLeftOut(path && `/${path}`) && !packages[path]?.dev;
    },
  });
  return copy;
}

it.each([
  '/.git',
  '/core/host.ts',
  '/dist/bench',
  '/dist/node-old',
  '/build/Release/obj.target',
  '/node_modules/.cache',
])('the package leaves out %s', (path) => expect(isLeftOut(path)).toBe(true));

it('the preload needs only Electron, and exposes one function for each operation', () => {
  const exposed: Record<string, object> = {};
  const required: string[] = [];
  const contextBridge = { exposeInMainWorld: (name: string, api: object) => (exposed[name] = api) };
  const require = (name: string) => required.push(name) && { contextBridge };
  runInNewContext(readFileSync(join(root, 'dist/preload/preload.cjs'), 'utf8'), { require });
  expect(required).toEqual(['electron']);
  expect(Object.keys(exposed.efcdHost!)).toEqual([...OPERATIONS, 'subscribe']);
});

it('the bundles import no package that packaging prunes, and only the desktop’s imports Electron', () => {
  const { dependencies, main } = readJson('package.json');
  const strays = [...filesIn(join(root, 'dist/node'))].flatMap(([name, code]) =>
    [...String(code).matchAll(/(?:^import [^"]*|\bimport\()"(?!\.|node:)((?:@[\w-]+\/)?[\w.-]+)/gm)]
      .filter(([, imported]) => !(imported! in dependencies))
      .map(([, imported]) => [`dist/node/${name}`, imported]),
  );
  expect(strays).toEqual([[main, 'electron']]);
});

it('the device packages load from the packaged files alone, through addons that are unpacked', () => {
  const script = `
    await import('koffi');
    await import('serialport');
    (await import('node-hid')).getHidapiVersion();
    console.log(JSON.stringify(process.report.getReport().sharedObjects));`;
  const copy = realpathSync(packagedCopy());
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: copy });
  const loaded = (JSON.parse(String(output)) as string[]).filter((path) => path.includes(copy));
  const packages = loaded.map((path) => /koffi|serialport|node-hid/.exec(path)?.[0]);
  expect(new Set(packages)).toEqual(new Set(['koffi', 'serialport', 'node-hid']));
  for (const path of loaded) expect(UNPACKED_EXTENSIONS).toContain(extname(path).slice(1));
  expect(existsSync(join(copy, 'dist/node/ib-helper.js'))).toBe(true);
});

it('a station runs from the packaged files alone: page, fonts, worker and addon', async () => {
  await expectToServe(join(packagedCopy(), 'dist/node/cli.js'));
});
