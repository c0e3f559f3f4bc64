import { cpSync } from 'node:fs';
import { ClientRequest, OutgoingMessage } from 'node:http';
import { basename } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { awaitingSince, isOverdue } from '../../../core/cases/attention.ts';
import { eventsOf } from '../../../core/cases/case.ts';
import { serverRefusal } from '../../../core/cases/dialogue/at-server.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { DAY_MS } from '../../../core/dates.ts';
import { createTranslator } from '../../../locales/index.ts';
import { file } from '../../../server/packets/filing.ts';
import { giveReplies } from '../../../server/packets/lost-stations.ts';
import { redeem } from '../../../services/central/certificate.ts';
import { writeMembership } from '../../../services/central/membership.ts';
import { TCNS } from '../../../services/numbers/sets.ts';
import { resume, settings } from '../../electron/station/harness.ts';
import {
  fakeLink,
  fault,
  replyTo,
  resultFor,
  submittingStation,
} from '../../electron/station/outbox/submitting-station.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { testLink, until } from '../packets/support.ts';
import { testServer, type TestServer } from '../support/test-server.ts';

/** Requests such as `PUT /v1/packets/…` that are `cut` never leave, and those that are `lost` get no answer. */
const line = { cut: /^$/, lost: /^$/, onLoss: () => {} };
const mend = () => void Object.assign(line, { cut: /^$/, lost: /^$/, onLoss: () => {} });

function endOnFaultyLine(this: ClientRequest, body?: Uint8Array) {
  const name = `${this.method} ${this.path}`;
  const reset = Object.assign(new Error(), { code: 'ECONNRESET' });
  if (line.cut.test(name)) return this.destroy(reset);
  if (line.lost.test(name))
    this.removeAllListeners('response').on('response', () => {
      line.onLoss();
      this.destroy().emit('error', reset);
    });
  return OutgoingMessage.prototype.end.call(this, body, 'utf8');
}

beforeEach(() => {
  mend();
  const spy = vi.spyOn(ClientRequest.prototype, 'end').mockImplementation(endOnFaultyLine as never);
  onTestFinished(() => spy.mockRestore());
});

const change = { AMR: [['02']], RDA: [['2045-06-30']] };

type Station = Awaited<ReturnType<typeof submittingStation>>;

async function join(station: Station, server: TestServer, agency?: string) {
  const { id, code } = await server.inviteStation(agency);
  valueOf(await writeMembership(station.dataDir, valueOf(await redeem(code))));
  valueOf(await station.host.contactCentral());
  await station.exchange();
  const reaches = (caseId: string, status: string) =>
    until(async () => expect(await station.status(caseId)).toBe(status));
  const kinds = async (caseId: string) =>
    (await station.read(caseId)).events.slice(2).map(({ kind }) => kind);
  return { ...station, id, reaches, kinds };
}

async function agency() {
  const rcmp = testLink();
  const server = await testServer({ openTransport: rcmp.openTransport });
  return { rcmp, server };
}

const revoke = ({ store }: TestServer, id: string) =>
  store.db.updateTable('stations').set({ revokedAt: new Date() }).where('id', '=', id).execute();

test('a packet is held, recalled, corrected and answered at its own station, whose old mail still comes', async () => {
  const { rcmp, server } = await agency();
  const mail = fakeLink();
  const lone = await submittingStation(mail);
  const byMail = await lone.submit('IMA', change);
  await lone.exchange();
  mail.send = (packet, onCommit) =>
    mail.deliver(packet, onCommit).then(() => ({ kind: 'unknown', problem: fault }));
  const inDoubt = await lone.submit('IMA', change);
  await lone.exchange();
  const [desk, other] = [await join(lone, server), await join(await submittingStation(), server)];

  const someoneElses = replyTo('0612345999999', 'IMAR');
  mail.mailbox.push(someoneElses, replyTo(byMail.tcn, 'IMAR'));
  expect(await desk.exchange()).toMatchObject({ viaServer: { hasOwnTransport: true }, inTray: 0 });
  expect([await desk.status(byMail.caseId), await desk.status(inDoubt.caseId)]).toEqual([
    'answered',
    'unknown',
  ]);
  expect(mail.mailbox).toEqual([someoneElses]);

  rcmp.isDown = true;
  const first = await desk.submit('IMM');
  const { caseId } = first;
  await desk.reaches(caseId, 'held');
  expect(statusOf(valueOf(await desk.host.recallPacket({ caseId })))).toBe('draft');
  const second = await desk.build(caseId);
  expect([second.dcn, second.tcn === first.tcn]).toEqual([first.dcn, false]);
  await desk.reaches(caseId, 'held');

  expect(errorOf(await desk.host.requeuePacket({ caseId })).code).toBe('post.cannot-requeue');
  desk.clock.offset = 3 * DAY_MS;
  const isLate = async () =>
    isOverdue('IMM', awaitingSince(await desk.read(caseId)), new Date(Date.now() + 3 * DAY_MS), settings);
  expect(await isLate()).toBe(true);
  rcmp.isDown = false;
  await desk.reaches(caseId, 'sent');
  expect(await isLate()).toBe(false);

  // The server has taken over the old mailbox, and the station gets there first.
  mail.mailbox.push(resultFor(second.tcn));
  await desk.exchange();
  expect([await desk.status(caseId), mail.mailbox.length]).toEqual(['answered', 2]);
  await rcmp.deliver(mail.mailbox.pop()!);
  await desk.exchange();
  expect(await desk.kinds(caseId)).toEqual([
    'handed-over',
    'recalled',
    'packet-built',
    'handed-over',
    'sent',
    'reply',
  ]);
  expect([rcmp.arrived, mail.sent.length, (await other.exchange()).inTray]).toEqual([[second.tcn], 2, 0]);

  desk.clock.offset = 0;
  const last = await desk.submit('IMA', change);
  await desk.reaches(last.caseId, 'sent');
  await revoke(server, desk.id);
  const stranded = await desk.submit('IMA', change);
  expect(await desk.exchange()).toMatchObject({ queued: 1, problem: { code: 'central.revoked' } });
  expect(await desk.kinds(stranded.caseId)).toEqual([]);
  valueOf(await giveReplies(server.store, desk.id, other.id));
  const reply = replyTo(last.tcn, 'IMAR');
  await rcmp.deliver(reply);
  await until(async () => expect(valueOf(await other.host.listTray())).toHaveLength(1));
  const { id } = valueOf(await other.host.listTray())[0]!;
  expect(Buffer.compare(valueOf(await other.host.readTrayItem({ id })), reply.bytes)).toBe(0);
});

test('another agency that shares the station keeps to its own transport', async () => {
  const { rcmp, server } = await agency();
  const mail = fakeLink();
  const desk = await join(await submittingStation(mail), server, 'BC54321');
  const { caseId } = await desk.submit('IMA', change);
  expect(await desk.exchange()).not.toHaveProperty('viaServer');
  expect([await desk.status(caseId), mail.sent.length, rcmp.arrived]).toEqual(['sent', 1, []]);
});

test('a lost answer or a crash is made good by itself, and nothing is withdrawn without the server’s word', async () => {
  const { rcmp, server } = await agency();
  const desk = await join(await submittingStation(), server);
  const { host } = desk;
  const [midSend, midRecall] = [scratchFolder(), scratchFolder()];
  const crashInto = (folder: string) => () => {
    cpSync(desk.dataDir, folder, { recursive: true, filter: (path) => !/lock|\.tmp$/.test(basename(path)) });
    line.onLoss = () => {};
  };

  Object.assign(line, { cut: /inbox|^DELETE/, lost: /^PUT/, onLoss: crashInto(midSend) });
  const { caseId, tcn } = await desk.submit('IMA', change);
  await desk.exchange();
  await desk.exchange();
  expect([await desk.status(caseId), await desk.kinds(caseId)]).toEqual(['queued', ['handover-unknown']]);
  const { code, params } = errorOf(await host.recallPacket({ caseId }));
  expect(createTranslator('en').t(code, { ...params })).toMatch(
    /may have this packet.*reached \(ECONNRESET\)/,
  );
  expect(errorOf(await host.exportPacket({ caseId })).code).toBe('post.server-must-agree');
  await until(() => expect(rcmp.arrived).toEqual([tcn]));
  Object.assign(line, { cut: /inbox/ });
  expect(errorOf(await host.recallPacket({ caseId })).code).toBe('post.recall-too-late');
  expect(errorOf(await host.exportPacket({ caseId })).code).toBe('post.recall-too-late');

  rcmp.isDown = true;
  Object.assign(line, { lost: /^DELETE .v1.packets/, onLoss: crashInto(midRecall) });
  const recalled = await desk.submit('IMA', change);
  await desk.reaches(recalled.caseId, 'held');
  expect(errorOf(await host.recallPacket(recalled)).code).toBe('post.server-must-agree');
  await desk.close();

  for (const [folder, id, expected] of [
    [midSend, caseId, 'held'],
    [midRecall, recalled.caseId, 'draft'],
  ] as const) {
    Object.assign(line, { cut: folder === midSend ? /inbox/ : /^$/, lost: /^$/ });
    const revived = await resume(folder);
    await revived.host.exchangeNow();
    expect(statusOf(valueOf(await revived.host.readCases({ ids: [id] })).cases[0]!)).toBe(expected);
    await revived.close();
  }
  expect(rcmp.arrived).toEqual([tcn]);
});

test('after a restore at either end, sending an overdue packet again finds its result or delivers it, once', async () => {
  const { rcmp, server } = await agency();
  const desk = await join(await submittingStation(), server);
  rcmp.isDown = true;
  const cases = [];
  for (let count = 0; count < 3; count++) cases.push(await desk.submit('IMA', change));
  const [answered, forgotten, waiting] = cases;
  await desk.reaches(waiting.caseId, 'held');

  // The station lacks what it has confirmed of the first, and the server lacks the second.
  line.cut = /inbox/;
  await desk.exchange();
  const { db } = server.store;
  await db.updateTable('packets').set({ mode: 'test' }).where('tcn', '=', forgotten.tcn).execute();
  rcmp.afterMark = async () => {
    rcmp.isDown = rcmp.arrived.length === 1;
    return { kind: 'sent' };
  };
  rcmp.isDown = false;
  await until(() => expect(rcmp.arrived).toEqual([answered.tcn]));
  await file(server.store, 'production', replyTo(answered.tcn, 'IMAR'));
  await db.updateTable('replies').set({ confirmedAt: new Date() }).execute();
  await db.updateTable('packetSteps').set({ isWaiting: false }).execute();

  desk.clock.offset = 3 * DAY_MS;
  for (const { caseId } of cases) valueOf(await desk.host.requeuePacket({ caseId }));
  mend();
  await desk.exchange();
  await desk.reaches(answered.caseId, 'answered');
  rcmp.isDown = false;
  await desk.reaches(forgotten.caseId, 'sent');
  expect(rcmp.arrived).toEqual([answered.tcn, waiting.tcn, forgotten.tcn]);
});

test('notices count once and in the server’s order, and only an officer has a packet sent again', async () => {
  const { rcmp, server } = await agency();
  const desk = await join(await submittingStation(), server);
  // No notice is ever confirmed, so each comes again after the later ones.
  line.cut = /^DELETE \/v1\/notices/;
  rcmp.afterMark = async () => ({ kind: 'refused', problem: fault });
  const { caseId, tcn } = await desk.submit('IMA', change);
  await desk.reaches(caseId, 'bounced');
  expect(eventsOf(await desk.read(caseId), 'bounced')[0]!.reason.code).toBe(fault.code);

  rcmp.afterMark = async () => ({ kind: 'unknown', problem: fault });
  valueOf(await desk.host.requeuePacket({ caseId }));
  await until(() => expect(rcmp.arrived).toHaveLength(2));
  await desk.exchange();
  expect(await desk.status(caseId)).toBe('held');
  mend();
  await desk.exchange();
  await desk.reaches(caseId, 'unknown');
  expect(errorOf(await desk.host.recallPacket({ caseId })).code).toBe('post.cannot-recall');

  rcmp.afterMark = async () => ({ kind: 'sent' });
  line.lost = /resend/;
  valueOf(await desk.host.requeuePacket({ caseId }));
  await desk.exchange();
  await desk.reaches(caseId, 'sent');
  expect(rcmp.arrived).toEqual([tcn, tcn, tcn]);
  expect((await desk.kinds(caseId)).filter((kind) => !kind.startsWith('hand'))).toEqual([
    'bounced',
    'requeued',
    'send-unknown',
    'requeued',
    'sent',
  ]);
});

test('a station works offline for a week, and a refused packet is corrected under new numbers', async () => {
  const { rcmp, server } = await agency();
  const [one, two] = [await submittingStation(), await submittingStation()];
  const [ours, clash] = [await one.submit('IMM'), await two.submit('IMM')];
  expect([clash.tcn, clash.dcn]).toEqual([ours.tcn, ours.dcn]);
  const { id: neighbour, reaches } = await join(one, server);
  await reaches(ours.caseId, 'sent');
  await one.close();
  const desk = await join(two, server);
  const { caseId } = clash;
  const refusal = async () => {
    await desk.reaches(caseId, 'bounced');
    return eventsOf(await desk.read(caseId), 'bounced').at(-1)!.reason.code;
  };
  expect(await refusal()).toBe('relay.tcn-used');

  valueOf(await desk.host.recallPacket({ caseId }));
  const leaseDcnsTo = (stationId: string, from: string) =>
    server.store.db
      .updateTable('numberBlocks')
      .set({ stationId })
      .where('stationId', '=', from)
      .where('sequence', '!=', TCNS)
      .execute();
  await leaseDcnsTo(neighbour, desk.id);
  const second = await desk.build(caseId);
  expect(await refusal()).toBe('leases.dcn-of-another');
  await leaseDcnsTo(desk.id, neighbour);

  desk.clock.offset = 7 * DAY_MS;
  const postdated = await desk.submit('IMA', change);
  await desk.reaches(postdated.caseId, 'bounced');
  expect(serverRefusal(await desk.read(postdated.caseId))?.findings).toContainEqual(
    expect.objectContaining({ severity: 'error', tag: '1.014' }),
  );
  desk.clock.offset = 0;

  await server.close();
  valueOf(await desk.host.recallPacket({ caseId }));
  const corrected = await desk.build(caseId);
  const regretted = await desk.submit('IMA', change);
  desk.clock.offset = 7 * DAY_MS;
  expect(await desk.exchange()).toMatchObject({ queued: 2, problem: { code: 'central.unreachable' } });
  valueOf(await desk.host.recallPacket(regretted));
  desk.clock.offset = 0;

  await testServer({
    ...server.place,
    port: Number(new URL(server.url).port),
    openTransport: rcmp.openTransport,
  });
  await desk.exchange();
  await desk.reaches(caseId, 'sent');
  expect(new Set([clash.dcn, second.dcn, corrected.dcn]).size).toBe(3);
  expect(rcmp.arrived).toEqual([ours.tcn, corrected.tcn]);
});
