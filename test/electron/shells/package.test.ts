// These read what `npm run build` made, which `npm test` sees to.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join, relative, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { OPERATIONS } from '../../../core/host.ts';
import { forkHelper } from '../../../electron/devices/helper-process.ts';
import { isLeftOut, UNPACKED_EXTENSIONS } from '../../../scripts/packaged-files.js';
import { filesIn } from '../../support/scratch.ts';
import { expectToServe } from './main-job.ts';

const root = resolve(import.meta.dirname, '../../..');
const readJson = (name: string) => JSON.parse(readFileSync(join(root, name), 'utf8'));

/** What Packager copies: all that the filter keeps, less the packages needed only for development. */
let copy: string;
beforeAll(() => {
  const { packages } = readJson('package-lock.json');
  copy = mkdtempSync(join(tmpdir(), 'efcd-'));
  cpSync(root, copy, {
    recursive: true,
    filter(source) {
      const path = relative(root, source).replaceAll('\\', '/');
      return !isLeftOut(path && `/${path}`) && !packages[path]?.dev;
    },
  });
  return () => rmSync(copy, { recursive: true, maxRetries: 5 });
});

it.each([
  '/.git',
  '/core/host.ts',
  '/dist/bench',
  '/dist/node-old',
  '/build/Release/obj.target',
  '/node_modules/.cache',
])('the package leaves out %s', (path) => expect(isLeftOut(path)).toBe(true));

it.each([
  ['win32 x64', ['HID-win32-x64', 'win32-x64']],
  ['darwin arm64', ['HID-darwin-arm64', 'darwin-x64+arm64']],
  ['linux arm64', ['HID-linux-arm64', 'HID_hidraw-linux-arm64', 'linux-arm64']],
])('a package for %s keeps only its own prebuilt addons', (target, expected) => {
  const kept = ['node-hid', '@serialport/bindings-cpp'].flatMap((name) => {
    const folder = `/node_modules/${name}/prebuilds`;
    return readdirSync(join(root, folder)).filter(
      (each) => !isLeftOut(`${folder}/${each}`, target.split(' ')),
    );
  });
  expect(kept.sort()).toEqual(expected);
});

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
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: copy });
  const loaded = (JSON.parse(String(output)) as string[]).filter((path) => path.includes(basename(copy)));
  const packages = loaded.map((path) => /koffi|serialport|node-hid/.exec(path)?.[0]);
  expect(new Set(packages)).toEqual(new Set(['koffi', 'serialport', 'node-hid']));
  for (const path of loaded) expect(UNPACKED_EXTENSIONS).toContain(extname(path).slice(1));
});

it('the scanner’s helper starts from the packaged files alone, and answers', async () => {
  const answer = await new Promise((onMessage, onExit) => {
    const helper = forkHelper(join(copy, 'dist/node/ib-helper.js'), { onMessage, onExit });
    onTestFinished(() => helper.kill());
    helper.send({ command: 'load', args: [join(copy, 'no-such-library')] });
  });
  expect(answer).toMatchObject({ ok: false, error: { code: expect.stringMatching(/^ib\./) } });
});

it('OpenJPEG finds its WebAssembly among the packaged files', () => {
  const script = `require('@cornerstonejs/codec-openjpeg/decodewasmjs')()
    .then(({ J2KDecoder }) => console.log(new J2KDecoder().getEncodedBuffer(9).length))`;
  const args = ['--input-type=commonjs', '-e', script];
  expect(String(execFileSync(process.execPath, args, { cwd: join(copy, 'dist/node') })).trim()).toBe('9');
});

it('a station runs from the packaged files alone: page, fonts, worker and addon', async () => {
  await expect(expectToServe(join(copy, 'dist/node/cli.js'))).resolves.toBeUndefined();
});
