// Only .ci/windows runs these. Each case also runs without the retry, to show that the hold is real.

import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { latestPacket } from '../../core/cases/case.ts';
import type { Result } from '../../core/result.ts';
import { ACCOUNT, BACKUP_PASSWORD, replyBytes, SETTINGS } from '../crash/test-station.ts';
import { valueOf } from '../support/results.ts';
import { folderFor, PATIENTLY, serve } from './station.ts';
import { hasWine, PACKAGE, packageWithoutRetry, windowsPc, type WindowsPc } from './wine.ts';

const HOLD_MS = 300;
const HELD = 'station.file-held';
const password = BACKUP_PASSWORD;

const outcomeOf = (result: Result<unknown>) => (result.ok ? 'done' : result.error.code);
const tidinessOf = (pc: WindowsPc) =>
  readdirSync(pc.pathOf('data'), { recursive: true, encoding: 'utf8' }).some((path) => path.endsWith('.tmp'))
    ? 'leftover'
    : 'done';

async function withQueuedPacket(pc: WindowsPc) {
  const station = await serve(pc);
  await station.setUp();
  const caseId = await station.savePurge();
  return { ...station, caseId, tcn: latestPacket(valueOf(await station.host.buildPacket({ caseId })))!.tcn };
}

async function counters(pc: WindowsPc) {
  copyFileSync(join(PACKAGE, 'examples/imp.json'), pc.pathOf('imp.json'));
  pc.hold(/control-numbers/, HOLD_MS);
  await pc.efcd('build', 'imp.json', '-o', 'imp.nist', '--data-dir', 'data');
  return tidinessOf(pc);
}

async function auditLog(pc: WindowsPc) {
  const { host } = await serve(pc);
  pc.hold(/\\audit\\/, HOLD_MS);
  const made = await host.setUp({ administrator: ACCOUNT, settings: SETTINGS });
  const signedIn = made.ok ? await host.signIn(ACCOUNT) : made;
  return signedIn.ok ? tidinessOf(pc) : outcomeOf(signedIn);
}

async function markers(pc: WindowsPc) {
  const station = await serve(pc);
  await station.setUp();
  const caseId = await station.savePurge();
  pc.hold(RegExp(`${caseId}$`), HOLD_MS);
  return outcomeOf(await station.host.buildPacket({ caseId }));
}

async function send(pc: WindowsPc) {
  const { host, connectFolders, statusOf, caseId, tcn } = await withQueuedPacket(pc);
  pc.hold(/\\outgoing\\/, HOLD_MS);
  await connectFolders();
  // Connecting starts the send. A second try could come after the hold, and hide how the first ended.
  const outcome = await vi.waitUntil(async () => {
    const { problem } = valueOf(await host.readOutbox());
    return problem?.code ?? ((await statusOf(caseId)) === 'sent' && 'sent');
  }, PATIENTLY);
  if (outcome !== 'sent') return outcome;
  expect(readdirSync(pc.pathOf('outgoing'))).toEqual([`${tcn}.nist`]);
  return 'done';
}

async function reply(pc: WindowsPc) {
  const { host, connectFolders, tcn } = await withQueuedPacket(pc);
  await connectFolders();
  pc.hold(/\\incoming\\/, HOLD_MS);
  writeFileSync(pc.pathOf('incoming', 'reply.nist'), replyBytes(tcn, 'ERRT'));
  return vi.waitUntil(async () => {
    const { problem } = valueOf(await host.exchangeNow());
    return problem?.code ?? (readdirSync(pc.pathOf('incoming')).length === 0 && 'done');
  }, PATIENTLY);
}

async function backup(pc: WindowsPc) {
  const { host } = await withQueuedPacket(pc);
  pc.hold(/\\copies\\/, HOLD_MS);
  return outcomeOf(await host.createBackup({ folder: folderFor(pc, 'copies'), password }));
}

async function restore(pc: WindowsPc) {
  const old = await withQueuedPacket(pc);
  const { path } = valueOf(await old.host.createBackup({ folder: folderFor(pc, 'copies'), password }));
  const { host } = await serve(pc, 'new');
  pc.hold(/\\new\\/, HOLD_MS);
  const restored = await host.restoreBackup({ path, password });
  return outcomeOf(restored.ok ? await host.signIn(ACCOUNT) : restored);
}

describe.runIf(hasWine)('with files held on Windows Node', { timeout: 600_000 }, () => {
  let withoutRetry: string;
  beforeAll(() => void (withoutRetry = packageWithoutRetry()));

  describe.each([
    ['counters', counters, 'leftover'],
    ['the audit log', auditLog, 'leftover'],
    ['markers', markers, HELD],
    ['a send', send, HELD],
    ['a reply', reply, HELD],
    ['a backup', backup, HELD],
    ['a restore', restore, HELD],
  ])('%s', (_, run, failure) => {
    test('works', async () => expect(await run(windowsPc())).toBe('done'));
    test('fails without the retry', async () => expect(await run(windowsPc(withoutRetry))).toBe(failure));
  });

  test('a packet that is held past the limit stays queued, says why, and goes once it is free', async () => {
    const pc = windowsPc();
    const { host, connectFolders, statusOf, caseId, tcn } = await withQueuedPacket(pc);
    pc.hold(/\\outgoing\\/, PATIENTLY.timeout);
    await connectFolders();
    await expect
      .poll(async () => valueOf(await host.readOutbox()).problem, PATIENTLY)
      .toMatchObject({ code: HELD, params: { seconds: 5 } });
    expect(await statusOf(caseId)).toBe('queued');
    pc.release();
    valueOf(await host.exchangeNow());
    expect([await statusOf(caseId), readdirSync(pc.pathOf('outgoing'))]).toEqual(['sent', [`${tcn}.nist`]]);
  });
});
