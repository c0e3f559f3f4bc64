// What any copy of efcd must do, however it got where it is. `command` is the script that Node runs.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished } from 'vitest';
import { WebSocket as NodeSocket } from 'ws';
import { FLAT_POSITIONS } from '../../../core/fingers/positions.ts';
import workstation from '../../../package.json';
import { hostOverSocket } from '../../../renderer/shared/host/socket.ts';
import server from '../../../server/package.json';
import { synthesiseFlat } from '../../support/flats.ts';
import { greyPng } from '../../support/images.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { administrator, flatImport, settings } from '../station/harness.ts';

export const flatFile = (position: 13 | 14 | 15) => greyPng(synthesiseFlat({ person: 1, position }).image);

async function startServing(command: string) {
  const cwd = scratchFolder();
  const args = [command, 'serve', '--no-open', '--port', '0', '--data-dir', 'data'];
  const server = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const stopped = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await stopped;
  });
  const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), stopped]);
  expect(line).toMatch(/^http:/);
  return new URL(line);
}

/** Reads the page, then the scripts and styles that it names, then the fonts that those name. */
async function readPage(origin: string, cookie: string) {
  const files = new Map([['/', '']]);
  for (const path of files.keys()) {
    const response = await fetch(origin + path, { headers: { cookie } });
    expect(response.status, path).toBe(200);
    const text = await response.text();
    files.set(path, text);
    for (const [asset] of text.matchAll(/\/assets\/[\w.-]+/g)) if (!files.has(asset)) files.set(asset, '');
  }
  return files;
}

/** `url` is the one that `efcd serve` prints. */
export async function connectTo(url: URL) {
  const cookie = (await fetch(url, { redirect: 'manual' })).headers.getSetCookie()[0]!.split(';')[0]!;
  const socket = new NodeSocket(`ws://${url.host}/host`, { headers: { cookie, origin: url.origin } });
  return { host: hostOverSocket(socket as unknown as WebSocket), cookie };
}

export async function expectToServe(command: string) {
  const url = await startServing(command);
  const { host, cookie } = await connectTo(url);
  const page = await readPage(url.origin, cookie);
  expect(page.get('/')).toContain('id="root"');
  expect([...page.keys()].map((path) => path.split('.').at(-1))).toEqual(
    expect.arrayContaining(['js', 'css', 'woff2']),
  );

  valueOf(await host.setUp({ administrator, settings }));
  valueOf(await host.signIn(administrator));
  const caseId = crypto.randomUUID();
  const { imageId, boxes } = valueOf(await host.importFlat({ ...flatImport(caseId), file: flatFile(15) }));
  expect(boxes.map(({ finger }) => finger)).toEqual([6, 1]);
  expect(valueOf(await host.scoreBox({ caseId, imageId, box: boxes[0]! }))).toBe(boxes[0]!.nfiq);
}

/** Writes `request.json` and its three images. */
export function writeEnrolmentRequest(folder: string) {
  const station = { OAI: 'ON12345', DAI: 'ON00001', LGF: 'E', IMA: ['ACME', 'F60', '1'], FPCL: 'HULL' };
  const fields = { ...station, NAME: 'Essai', SEX: 'U', DOB: '1980-02-29', PCI: 608, NFT: 'AB', NOTF: 'AB' };
  const images = FLAT_POSITIONS.map((position) => ({
    position,
    file: `${position}.png`,
    source: 'livescan',
  }));
  for (const { position, file } of images) writeFileSync(join(folder, file), flatFile(position));
  writeFileSync(join(folder, 'request.json'), JSON.stringify({ type: 'IMM', fields, images }));
}

export function expectToBuild(command: string) {
  const cwd = scratchFolder();
  const efcd = (...args: string[]) =>
    execFileSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
  writeEnrolmentRequest(cwd);

  efcd('build', 'request.json', '-o', 'imm.nist', '--data-dir', 'data');
  expect(JSON.parse(efcd('validate', 'imm.nist', '--json'))).toMatchObject({ type: 'IMM', valid: true });
  expect(readFileSync(join(cwd, 'imm.nist'), 'latin1').match(/14\.011:WSQ/g)).toHaveLength(3);
  return readFileSync(join(cwd, 'imm.nist'));
}

/** Those that only the server lists, and the server itself. */
export function serverPackagesIn(modules: string) {
  const names = Object.keys({ ...server.dependencies, ...server.optionalDependencies });
  // The mail library has a pino of its own.
  const shared = [...Object.keys(workstation.dependencies), 'pino'];
  return [server.name, ...names].filter((name) => !shared.includes(name) && existsSync(join(modules, name)));
}
