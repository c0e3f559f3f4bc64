import { existsSync, readdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { folderTransport } from '../../../services/transport/folder.ts';
import { MAX_INCOMING_BYTES } from '../../../services/transport/limits.ts';
import { errorOf } from '../../support/results.ts';
import { filesIn, scratchFolder } from '../../support/scratch.ts';
import { collected, noCommit, packetOf } from './support.ts';

const packet = packetOf('TCN0001');

function exchange() {
  const folder = { outgoing: scratchFolder(), incoming: scratchFolder() };
  let clock = 0;
  const transport = folderTransport({ ...DEFAULT_TRANSPORT, folder }, () => clock);
  const after = (seconds: number, judge?: () => 'not-ours') => {
    clock += seconds * 1000;
    return collected(transport, judge);
  };
  const put = (name: string, bytes: Uint8Array) => writeFileSync(join(folder.incoming, name), bytes);
  return { ...folder, transport, after, put };
}

test('a packet appears whole, and only after the commitment', async () => {
  const { transport, outgoing } = exchange();
  expect((await transport.send(packet, () => Promise.reject(new Error('Disk full')))).kind).toBe('not-sent');
  expect(readdirSync(outgoing)).toEqual([]);
  expect(await transport.send(packet, noCommit)).toEqual({ kind: 'sent' });
  expect([...filesIn(outgoing)]).toEqual([['TCN0001.nist', packet.bytes]]);
});

test('a file is not taken while it is being written, even if the writer stalls', async () => {
  const { after, put, incoming } = exchange();
  put('other.part', packet.bytes);
  put('reply', packet.bytes.subarray(0, -5));
  expect([await after(0), await after(60)]).toEqual([[], []]);
  put('reply', packet.bytes);
  expect([await after(2), await after(2)]).toEqual([[], [{ kind: 'packet', bytes: packet.bytes }]]);
  expect(readdirSync(incoming)).toEqual(['other.part']);
});

test('a file that never becomes a packet is handed over in the end', async () => {
  const { after, put } = exchange();
  put('note', Buffer.from('Hello'));
  expect([await after(0), await after(301)]).toEqual([[], [{ kind: 'packet', bytes: Buffer.from('Hello') }]]);
});

test('files that are not stored, not ours or too large all stay', async () => {
  const { transport, after, put, incoming } = exchange();
  put('theirs', packet.bytes);
  put('huge', packet.bytes);
  truncateSync(join(incoming, 'huge'), MAX_INCOMING_BYTES + 1);
  await after(0);
  await expect(
    after(2, () => {
      throw new Error('Disk full');
    }),
  ).rejects.toThrow('Expected success');
  expect((await after(2, () => 'not-ours')).map(({ kind }) => kind).toSorted()).toEqual([
    'packet',
    'unreadable',
  ]);
  expect(await collected(transport)).toEqual([]);
  expect(readdirSync(incoming)).toHaveLength(2);
});

test('an absent share is named, and not made', async () => {
  const { transport, outgoing, incoming } = exchange();
  for (const path of [outgoing, incoming]) rmSync(path, { recursive: true });
  const code = 'transport.no-folder';
  expect(await transport.send(packet, noCommit)).toEqual({
    kind: 'not-sent',
    problem: { code, params: { path: outgoing } },
  });
  expect(errorOf(await transport.collect(() => Promise.resolve('stored'))).code).toBe(code);
  expect(existsSync(outgoing)).toBe(false);
});
