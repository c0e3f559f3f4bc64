import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, it, vi } from 'vitest';
import { statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import { isSettled } from '../../../../core/cases/retention/policy.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { retryDelay } from '../../../../electron/station/outbox/intervals.ts';
import type { Outgoing } from '../../../../services/transport/transport.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { administrator, resume } from '../harness.ts';
import { submittingStation, fakeLink, fault, FILE_NUMBER, replyTo, resultFor } from './submitting-station.ts';

function brokenLink() {
  const link = fakeLink();
  const tried: Outgoing[] = [];
  link.send = async (packet, onCommit) => {
    await onCommit();
    tried.push(packet);
    return { kind: 'not-sent', problem: fault };
  };
  return { link, tried, mend: () => (link.send = link.deliver) };
}

it('keeps order and bytes through an outage and a restart, with verifications first', async () => {
  const { link, tried, mend } = brokenLink();
  const { submit, exchange, close, dataDir } = await submittingStation(link);
  const [first, second, urgent] = [await submit('IMM'), await submit('IMP'), await submit('VER')];
  expect([first, second, urgent].map(({ dcn }) => dcn?.length)).toEqual([20, undefined, undefined]);
  expect(await exchange()).toMatchObject({ queued: 3, problem: fault, nextTryAt: expect.any(String) });
  expect(tried.map(({ tcn }) => tcn)).not.toContain(second.tcn);
  await close();

  mend();
  const { host } = await resume(dataDir, { openTransport: () => Promise.resolve(link) });
  const state = valueOf(await host.exchangeNow());
  expect(state).toEqual({ hasTransport: true, queued: 0, inTray: 0, lastSuccessAt: expect.any(String) });
  expect(link.sent.map(({ tcn }) => tcn)).toEqual([urgent.tcn, first.tcn, second.tcn]);
  expect(Buffer.compare(link.sent[1]!.bytes, tried[0]!.bytes)).toBe(0);
});

it('backs off up to five minutes, but not while a traveller waits', () => {
  expect([1, 2, 3, 9, 5000].map((failures) => retryDelay(failures, false) / 1000)).toEqual([
    2, 4, 8, 300, 300,
  ]);
  expect(retryDelay(9, true)).toBe(2000);
});

it('sends again after an unknown outcome only when asked', async () => {
  const link = fakeLink();
  link.send = (packet, onCommit) =>
    link.deliver(packet, onCommit).then(() => ({ kind: 'unknown', problem: fault }));
  const { host, submit, exchange, status } = await submittingStation(link);
  const { caseId } = await submit('IMP');
  await exchange();
  await exchange();
  expect([await status(caseId), link.sent.length]).toEqual(['unknown', 1]);
  expect(errorOf(await host.recallPacket({ caseId })).code).toBe('post.cannot-recall');

  link.send = link.deliver;
  valueOf(await host.requeuePacket({ caseId }));
  await exchange();
  expect(await status(caseId)).toBe('sent');
  expect(link.sent).toEqual([link.sent[0], { ...link.sent[0], round: 1 }]);
});

it('does not repeat a send that a crash cut short', async () => {
  const link = fakeLink();
  const { submit, exchange, dataDir } = await submittingStation(link);
  const atTheCrash = scratchFolder();
  link.send = async (_packet, onCommit) => {
    await onCommit();
    cpSync(dataDir, atTheCrash, { recursive: true, filter: (path) => !basename(path).includes('lock') });
    return { kind: 'sent' };
  };
  const { caseId } = await submit('IMP');
  await exchange();

  const next = fakeLink();
  const { host } = await resume(atTheCrash, { openTransport: () => Promise.resolve(next) });
  expect(valueOf(await host.exchangeNow()).queued).toBe(0);
  expect(valueOf(await host.readCases({ ids: [caseId] })).cases.map(statusOf)).toEqual(['unknown']);
  expect(next.sent).toEqual([]);
});

it('refuses a recall that comes during the send, and reads the case meanwhile', async () => {
  const link = fakeLink();
  const { host, submit, status } = await submittingStation(link);
  let finish: (() => void) | undefined;
  link.send = () => new Promise((resolve) => (finish = () => resolve({ kind: 'sent' })));
  const { caseId } = await submit('IMP');
  await vi.waitUntil(() => finish, 5000);
  const recall = host.recallPacket({ caseId });
  expect(await status(caseId)).toBe('queued');
  finish!();
  expect(errorOf(await recall).code).toBe('post.cannot-recall');
});

it('rebuilds a recalled packet under its DCN and a new TCN, and sends only that', async () => {
  const { link, mend } = brokenLink();
  const { host, submit, build, exchange } = await submittingStation(link);
  const first = await submit('IMM');
  valueOf(await host.recallPacket(first));
  mend();
  const second = await build(first.caseId);
  await exchange();
  expect(second.dcn).toBe(first.dcn);
  expect(second.tcn).not.toBe(first.tcn);
  expect(link.sent.map(({ tcn }) => tcn)).toEqual([second.tcn]);
});

it('holds back a verification that has timed out', async () => {
  const { link, mend } = brokenLink();
  const { submit, exchange, read, clock } = await submittingStation(link);
  const { caseId } = await submit('VER');
  await exchange();
  clock.offset = 61_000;
  mend();
  await exchange();
  expect((await read(caseId)).events.at(-1)).toMatchObject({ reason: { code: 'post.verification-expired' } });
  expect(link.sent).toEqual([]);
});

it('goes on past a refused packet, however much the server says', async () => {
  const link = fakeLink();
  const problem = { ...fault, params: { reason: 'No. '.repeat(50_000) } };
  link.send = (packet, onCommit) =>
    packet.type === 'IMM' ? Promise.resolve({ kind: 'refused', problem }) : link.deliver(packet, onCommit);
  const { submit, exchange, status } = await submittingStation(link);
  const [refused, next] = [await submit('IMM'), await submit('IMP')];
  await exchange();
  expect([await status(refused.caseId), await status(next.caseId)]).toEqual(['bounced', 'sent']);
});

it('collects by itself after sign-out, and tells nobody', async () => {
  const link = fakeLink();
  const { host, submit, exchange, told, status } = await submittingStation(link);
  const { caseId, tcn } = await submit('IMM');
  await exchange();
  expect(told.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['case-changed', 'outbox-changed']));
  valueOf(await host.signOut());
  told.length = 0;
  link.mailbox.push(resultFor(tcn));
  await vi.waitUntil(() => link.mailbox.length === 0, 10_000);
  expect(told).toEqual([]);
  valueOf(await host.signIn(administrator));
  expect(await status(caseId)).toBe('answered');
});

it('lets a packet and its reply go by hand where there is no transport', async () => {
  const { host, submit, exchange, status } = await submittingStation();
  const { caseId, tcn } = await submit('IMP');
  expect(await exchange()).toMatchObject({ hasTransport: false, queued: 1 });
  expect(valueOf(await host.exportPacket({ caseId })).tcn).toBe(tcn);
  expect([await status(caseId), (await exchange()).queued]).toEqual(['sent', 0]);
  const file = replyTo(tcn, 'ACKT').bytes;
  expect(valueOf(await host.importReply({ file }))).toEqual({ outcome: 'filed', caseId });
  expect(valueOf(await host.importReply({ file }))).toEqual({ outcome: 'duplicate', caseId });
});

it('sends an unacknowledged packet again only once it is overdue, and then will not recall it', async () => {
  const link = fakeLink();
  const { host, submit, exchange, clock } = await submittingStation(link);
  const [lost, acknowledged] = [await submit('IMP'), await submit('IMP')];
  link.mailbox.push(replyTo(acknowledged.tcn, 'ACKT'));
  await exchange();
  expect(errorOf(await host.requeuePacket(lost)).code).toBe('post.cannot-requeue');

  clock.offset = 25 * 3_600_000;
  link.send = () => Promise.resolve({ kind: 'not-sent', problem: fault });
  expect(errorOf(await host.requeuePacket(acknowledged)).code).toBe('post.cannot-requeue');
  valueOf(await host.requeuePacket(lost));
  expect(errorOf(await host.recallPacket(lost)).code).toBe('post.cannot-recall');
  link.send = link.deliver;
  await exchange();
  expect(link.sent.slice(2)).toEqual([{ ...link.sent[0], round: 1 }]);
});

it('stops waiting for a verification that was never answered, once it is reviewed', async () => {
  const { host, submit, exchange, read } = await submittingStation(fakeLink());
  const { caseId } = await submit('VER');
  await exchange();
  expect(isSettled(await read(caseId), NO_UPDATES)).toBe(false);
  expect(isSettled(valueOf(await host.markReviewed({ caseId })), NO_UPDATES)).toBe(true);
});

it('closes a correction that is abandoned, with the details that were sent', async () => {
  const link = fakeLink();
  const { host, submit, exchange } = await submittingStation(link);
  const { caseId, tcn } = await submit('IMP');
  link.mailbox.push(replyTo(tcn, 'ERRT', { 8060: [['130', 'no such file']] }));
  await exchange();
  expect(errorOf(await host.abandonCase({ caseId })).code).toBe('post.cannot-abandon');
  const { draft } = valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
  const edited = { caseId, draft: { ...draft, fields: { ...draft.fields, IID: [['7']] } } };
  valueOf(await host.saveDraft(edited));

  const closed = valueOf(await host.abandonCase({ caseId }));
  expect([statusOf(closed), closed.draft.fields.IID, isSettled(closed, NO_UPDATES)]).toEqual([
    'abandoned',
    [[FILE_NUMBER]],
    true,
  ]);
  expect(errorOf(await host.saveDraft(edited)).code).toBe('host.case-built');
});
