// These read what `npm run build` made, which `npm test` sees to.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, extname, join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { OPERATIONS } from '../../../core/host.ts';
import { forkHelper } from '../../../electron/devices/helper-process.ts';
import { userPathFilter } from '../../../node_modules/@electron/packager/dist/copy-filter.js';
import { isLeftOut, UNPACKED_EXTENSIONS } from '../../../scripts/packaged-files.js';
import { filesIn } from '../../support/scratch.ts';
import { expectToServe, serverPackagesIn } from './main-job.ts';

const root = resolve(import.meta.dirname, '../../..');
const readJson = (name: string) => JSON.parse(readFileSync(join(root, name), 'utf8'));

/** What Packager copies, by its own filter. */
let copy: string;
beforeAll(async () => {
  copy = mkdtempSync(join(tmpdir(), 'efcd-'));
  const isKept = userPathFilter({
    dir: root,
    out: copy,
    prune: true,
    ignore: (path: string) => isLeftOut(path),
  } as never)!;
  await cp(root, copy, { recursive: true, filter: (source) => isKept(source, '') });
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

/** Each package that a bundle imports and its manifest does not list. */
function straysIn(folder: string, manifest: string) {
  const { dependencies } = readJson(manifest);
  return [...filesIn(join(root, folder))].flatMap(([name, code]) =>
    [
      ...String(code).matchAll(
        /(?:^import [^"]*|\bimport\(|\(import.meta.url\)\()"(?!\.|node:)((?:@[\w-]+\/)?[\w.-]+)/gm,
      ),
    ]
      .filter(([, imported]) => !(imported! in dependencies))
      .map(([, imported]) => [`${folder}/${name}`, imported]),
  );
}

it('the bundles import no package that packaging prunes, and only the desktop’s imports Electron', () => {
  expect(straysIn('dist/node', 'package.json')).toEqual([[readJson('package.json').main, 'electron']]);
  expect(straysIn('server/dist/node', 'server/package.json')).toEqual([]);
});

it('the desktop package has nothing of the server’s', () => {
  expect(serverPackagesIn(join(copy, 'node_modules'))).toEqual([]);
  expect([existsSync(join(copy, 'server')), existsSync(join(copy, 'node_modules/zod'))]).toEqual([
    false,
    true,
  ]);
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
