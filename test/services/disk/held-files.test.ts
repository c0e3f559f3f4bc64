// The holds here are injected. `.ci/windows` really holds files.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { ok } from '../../../core/result.ts';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { fileProblem } from '../../../services/disk/file-problems.ts';
import { createAtomically, writeAtomically } from '../../../services/disk/files.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { link, rename, rm, rmdir } from '../../../services/disk/held-files.ts';
import { changeSharedRecord } from '../../../services/disk/shared-record.ts';
import { folderTransport } from '../../../services/transport/folder.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { collected, noCommit, packetOf } from '../transport/support.ts';

/** A wait takes no time, and moves this clock on. */
const disk = vi.hoisted(() => ({ clock: 0, heldUntil: 0, code: 'EBUSY', calls: [] as string[] }));

vi.mock('node:timers/promises', () => ({ setTimeout: async (ms: number) => void (disk.clock += ms) }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original<Record<string, (...args: unknown[]) => Promise<void>>>();
  const { existsSync } = await import('node:fs');
  const held = (syscall: string) => [
    syscall,
    async (path: string, ...rest: unknown[]) => {
      if (disk.clock < disk.heldUntil && disk.calls.includes(syscall) && existsSync(path))
        throw Object.assign(new Error('held'), { code: disk.code, syscall, path });
      return real[syscall]!(path, ...rest);
    },
  ];
  return { ...real, ...Object.fromEntries(['rename', 'link', 'rm', 'rmdir'].map(held)) };
});

function hold(ms: number, code = 'EBUSY', calls = ['rename', 'link', 'rm', 'rmdir']) {
  vi.spyOn(performance, 'now').mockImplementation(() => disk.clock);
  Object.assign(disk, { heldUntil: disk.clock + ms, code, calls });
}

const runOn = (platform: NodeJS.Platform) => vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);

afterEach(() => {
  Object.assign(disk, { clock: 0, heldUntil: 0 });
  vi.restoreAllMocks();
  vi.useRealTimers();
});

function folderWithFile() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'file'), 'content');
  return { folder, file: join(folder, 'file') };
}

test.each(['EBUSY', 'EPERM', 'EACCES'])('on Windows, every change outwaits %s', async (code) => {
  const { folder, file } = folderWithFile();
  mkdirSync(join(folder, 'empty'));
  runOn('win32');
  for (const change of [
    () => link(file, join(folder, 'linked')),
    () => rename(join(folder, 'linked'), join(folder, 'renamed')),
    () => rm(file),
    () => rmdir(join(folder, 'empty')),
  ]) {
    hold(4900, code);
    await change();
  }
  expect(readdirSync(folder)).toEqual(['renamed']);
});

test('elsewhere, a lack of permission is reported at once', async () => {
  const { file } = folderWithFile();
  runOn('linux');
  hold(300, 'EACCES');
  expect((await rm(file).then(undefined, fileProblem))?.code).toBe('station.no-permission');
  expect(disk.clock).toBe(0);
});

test('past the limit, the error says so and the old content stays', async () => {
  const { file } = folderWithFile();
  hold(Infinity, 'EBUSY', ['rename']);
  expect(await writeAtomically(file, 'new').catch((error) => fileProblem(error, file))).toEqual({
    code: 'station.file-held',
    params: { path: file, seconds: 5 },
  });
  expect(disk.clock).toBeLessThan(5500);
  expect(readFileSync(file, 'utf8')).toBe('content');
});

test('a write succeeds though its temporary file is held, and that is removed later', async () => {
  const folder = scratchFolder();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  hold(Infinity, 'EBUSY', ['rm']);
  expect(await createAtomically(join(folder, 'new'), 'content')).toBe(true);
  expect(readdirSync(folder)).toHaveLength(2);
  hold(0);
  vi.runOnlyPendingTimers();
  vi.useRealTimers();
  await expect.poll(() => readdirSync(folder)).toEqual(['new']);
});

test('what an ended process left beside a counter is removed by a change an hour later', async () => {
  const folder = scratchFolder();
  const count = () => changeSharedRecord(folder, jsonFormat(1, z.object({})), () => ok({}));
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] });
  hold(Infinity, 'EBUSY', ['rm']);
  expect(await count()).toEqual(ok({}));
  hold(0);
  await count();
  expect(readdirSync(folder)).toHaveLength(3);
  vi.setSystemTime(Date.now() + 2 * 3_600_000);
  await count();
  expect(readdirSync(folder)).toEqual(['1.json', '2.json', '3.json']);
});

const packet = packetOf('TCN0001');

function exchange(outgoing = scratchFolder()) {
  const folder = { outgoing, incoming: scratchFolder() };
  return { outgoing, transport: folderTransport({ ...DEFAULT_TRANSPORT, folder }, () => disk.clock) };
}

test('a packet that is held for a moment is sent', async () => {
  const { transport, outgoing } = exchange();
  hold(300);
  expect(await transport.send(packet, noCommit)).toEqual({ kind: 'sent' });
  expect(readdirSync(outgoing)).toEqual(['TCN0001.nist']);
});

test('a packet that is held past the limit is not sent, and is removed once it is free', async () => {
  const { transport, outgoing } = exchange();
  hold(Infinity);
  expect(await transport.send(packet, noCommit)).toMatchObject({
    kind: 'not-sent',
    problem: { code: 'station.file-held' },
  });
  await collected(transport);
  expect(readdirSync(outgoing)).toHaveLength(1);
  hold(0);
  await collected(transport);
  expect(readdirSync(outgoing)).toEqual([]);
});

test('what an earlier run left is removed after five minutes, but no other program’s file', async () => {
  const { transport: earlier, outgoing } = exchange();
  hold(Infinity);
  await earlier.send(packet, noCommit);
  hold(0);
  writeFileSync(join(outgoing, '.theirs.tmp'), '');
  const { transport } = exchange(outgoing);
  await collected(transport);
  expect(readdirSync(outgoing)).toHaveLength(2);
  disk.clock += 5 * 60_000;
  await collected(transport);
  expect(readdirSync(outgoing)).toEqual(['.theirs.tmp']);
});
