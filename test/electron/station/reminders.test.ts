import { cpSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import type { Host } from '../../../core/host.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { codeOf } from './access/staff.ts';
import { administrator, settings, start } from './harness.ts';
import { fakeLink, submittingStation } from './outbox/submitting-station.ts';

const isUnconfirmed = async (host: Host) => valueOf(await host.readReminders()).isRecoveryKeyUnconfirmed;

it('remembers over a restart that a recovery key was never confirmed, until a new one is', async () => {
  const first = await start(scratchFolder());
  expect(await isUnconfirmed(first.host)).toBe(false);
  const lost = valueOf(await first.host.setUp({ administrator, settings }));
  await first.close();

  const { host } = await start(first.dataDir);
  expect(await isUnconfirmed(host)).toBe(true);
  valueOf(await host.signIn(administrator));
  const renewed = valueOf(await host.renewRecoveryKey(administrator));
  expect(codeOf(await host.confirmRecoveryKey(lost))).toBe('access.wrong-recovery-key');
  expect(await isUnconfirmed(host)).toBe(true);
  valueOf(await host.confirmRecoveryKey(renewed));
  expect(await isUnconfirmed(host)).toBe(false);
  valueOf(await host.renewRecoveryKey(administrator));
  expect(await isUnconfirmed(host)).toBe(true);
});

it('counts the packets that wait, and one whose send was cut short, with nobody signed in', async () => {
  const link = fakeLink();
  let release: (() => void) | undefined;
  link.send = (packet, onCommit) =>
    link.deliver(packet, async () => {
      await onCommit?.();
      if (!release) await new Promise<void>((resolve) => (release = resolve));
    });
  const { host, submit, dataDir } = await submittingStation(link);
  for (let count = 0; count < 3; count++) await submit('IMM');
  await vi.waitFor(() => expect(release).toBeDefined(), 5000);
  await host.signOut();
  const running = valueOf(await host.readReminders()).waiting;
  // The folder as a kill would leave it.
  const copy = scratchFolder();
  cpSync(dataDir, copy, { recursive: true, filter: (path) => !path.endsWith('.lock') });
  release!();

  expect(running).toEqual([{ mode: 'production', queued: 3, inDoubt: 0, isSending: true }]);
  expect(valueOf(await (await start(copy)).host.readReminders()).waiting).toEqual([
    { mode: 'production', queued: 2, inDoubt: 1, isSending: false },
  ]);
  await vi.waitFor(async () => expect(valueOf(await host.readReminders()).waiting).toEqual([]), 5000);
});
