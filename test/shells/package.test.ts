// These read what `npm run build` made, which `npm test` sees to.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, readlinkSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, relative, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { OPERATIONS } from '../../core/host.ts';
import { forkHelper } from '../../electron/devices/helper-process.ts';
import { defaultDataDir } from '../../electron/station/disk/data-folder.ts';
import { isLeftOut, SQUIRREL_NAME, UNPACKED_EXTENSIONS } from '../../scripts/packaged-files.js';
import { filesIn, scratchFolder } from '../station/scratch.ts';
import { expectToServe } from './main-job.ts';

const root = resolve(import.meta.dirname, '../..');
const readJson = (name: string) => JSON.parse(readFileSync(join(root, name), 'utf8'));

/** What Packager copies: all that the filter keeps, less the packages needed only for development. */
let copy: string;
beforeAll(() => {
  const { packages } = readJson('package-lock.json');
  copy = realpathSync(mkdtempSync(join(tmpdir(), 'efcd-')));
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
  const loaded = (JSON.parse(String(output)) as string[]).filter((path) => path.includes(copy));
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

it('the Windows installer’s folder, which it empties, is not the one that holds the station’s data', () => {
  expect(defaultDataDir().toLowerCase().split(/[\\/]/)).not.toContain(SQUIRREL_NAME.toLowerCase());
});

it.runIf(process.platform === 'linux')('the Debian package adds the udev rules, and takes them away', () => {
  const env = { ...process.env, DPKG_ROOT: scratchFolder() };
  const rules = join(env.DPKG_ROOT, 'usr/lib/udev/rules.d');
  const run = (script: string, action: string) =>
    execFileSync(join(root, 'packaging/debian', script), [action], { env });
  run('postinst', 'configure');
  run('postrm', 'upgrade');
  expect(readlinkSync(join(rules, '70-efcd.rules'))).toBe('/usr/lib/efcd-desktop/resources/70-efcd.rules');
  run('postrm', 'remove');
  expect(readdirSync(rules)).toEqual([]);
});

it('a station runs from the packaged files alone: page, fonts, worker and addon', async () => {
  await expect(expectToServe(join(copy, 'dist/node/cli.js'))).resolves.toBeUndefined();
});
