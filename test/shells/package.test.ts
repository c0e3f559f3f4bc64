// These read what `npm run build` made, which `npm test` sees to.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { extname, join, relative, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { runInNewContext } from 'node:vm';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket as NodeSocket } from 'ws';
import { OPERATIONS } from '../../core/host.ts';
import { synthesiseFlat } from '../../core/imaging/synthetic/flat.ts';
import { hostOverSocket } from '../../renderer/host/socket.ts';
import { isLeftOut, UNPACKED_EXTENSIONS } from '../../scripts/packaged-files.js';
import { administrator, flatImport, settings } from '../station/harness.ts';
import { filesIn, scratchFolder } from '../station/scratch.ts';
import { greyPng } from '../support/images.ts';
import { valueOf } from '../support/results.ts';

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

it('a station runs from the packaged files alone: page, worker and addon', async () => {
  const [copy, dataDir] = [packagedCopy(), scratchFolder()];
  const args = [join(copy, 'dist/node/cli.js'), 'serve', '--no-open', '--port', '0', '--data-dir', dataDir];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const stopped = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await stopped;
  });
  const [line] = await once(createInterface(server.stdout), 'line');
  const url = new URL(/http\S+/.exec(line)![0]);

  const cookie = (await fetch(url, { redirect: 'manual' })).headers.getSetCookie()[0]!.split(';')[0]!;
  expect(await (await fetch(url.origin, { headers: { cookie } })).text()).toContain('id="root"');

  const socket = new NodeSocket(`ws://${url.host}/host`, { headers: { cookie, origin: url.origin } });
  const host = hostOverSocket(socket as unknown as WebSocket);
  valueOf(await host.setUp({ administrator, settings }));
  valueOf(await host.signIn(administrator));
  const caseId = crypto.randomUUID();
  const file = greyPng(synthesiseFlat({ person: 1, position: 15 }).image);
  const { imageId, boxes } = valueOf(await host.importFlat({ ...flatImport(caseId), file }));
  expect(boxes.map(({ finger }) => finger)).toEqual([6, 1]);
  expect(valueOf(await host.scoreBox({ caseId, imageId, box: boxes[0]! }))).toBe(boxes[0]!.nfiq);
});
