import { mkdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { attentionOf } from '../../../../core/cases/attention.ts';
import { eventsOf } from '../../../../core/cases/case.ts';
import {
  currentFields,
  dcnOnFile,
  fileNumberOf,
  isPurged,
  retentionEndOf,
} from '../../../../core/cases/dialogue/replies.ts';
import { bestAttempt, takeFlat } from '../../../../core/cases/editing/attempts.ts';
import { readTransaction } from '../../../../core/nist/read.ts';
import { textAt } from '../../../../core/nist/transaction.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { filesIn } from '../../../support/scratch.ts';
import { codeOf } from '../access/staff.ts';
import { flatImport, settings } from '../harness.ts';
import { submittingStation, fakeLink, fault, FILE_NUMBER, replyTo, resultFor } from './submitting-station.ts';

async function withEnrolment(isShared = false) {
  const link = fakeLink(isShared);
  const station = await submittingStation(link);
  const enrolment = await station.submit('IMM');
  async function receive(...items: typeof link.mailbox) {
    await station.exchange();
    link.mailbox.push(...items);
    return station.exchange();
  }
  return { ...station, ...enrolment, link, receive };
}

it('files each reply once and whole, in whatever order they come', async () => {
  const { host, caseId, tcn, receive, read, status, link, dataDir } = await withEnrolment();
  const result = resultFor(tcn);
  await receive(result, resultFor(tcn), replyTo(tcn, 'ACKT'), replyTo(tcn, 'ACKT', { 8910: [['210']] }));
  const record = await read(caseId);
  const replies = eventsOf(record, 'reply');
  expect(replies.map(({ summary }) => summary.type)).toEqual(['SRE', 'ACKT']);
  expect([await status(caseId), link.mailbox]).toEqual(['answered', []]);
  expect([fileNumberOf(record), retentionEndOf(record)]).toEqual([FILE_NUMBER, '20400101']);
  const kept = valueOf(await host.readReply({ caseId, replyId: replies[0]!.replyId }));
  expect(Buffer.compare(kept, result.bytes)).toBe(0);
  expect([...filesIn(dataDir)].flat().filter((each) => each.includes(FILE_NUMBER))).toEqual([]);
});

it('resubmits under the same DCN unless it was a duplicate, and keeps the whole dialogue', async () => {
  const { host, caseId, tcn, dcn, receive, build, reopenUnchanged, status } = await withEnrolment();
  valueOf(await host.saveSettings({ ...settings, duplicateDcnCodes: ['dup1'] }));
  await receive(replyTo(tcn, 'ERRT', { 8060: [['IMG70', 'poor']] }));
  await reopenUnchanged(caseId);
  expect(errorOf(await host.discardDraft({ caseId })).code).toBe('host.case-sent');
  const second = await build(caseId);
  await receive(replyTo(tcn, 'ACKT'));
  expect([second.dcn, await status(caseId)]).toEqual([dcn, 'sent']);

  await receive(replyTo(second.tcn, 'ERRT', { 8060: [['DUP1', 'duplicate']] }));
  valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
  const third = await build(caseId);
  expect(third.dcn).not.toBe(dcn);
  expect(new Set([tcn, second.tcn, third.tcn]).size).toBe(3);
  expect((await host.readPacket({ caseId, tcn })).ok).toBe(true);
});

it('brings a bounce to its case', async () => {
  const { caseId, tcn, receive, read } = await withEnrolment();
  await receive({ kind: 'bounce', tcn, reason: fault }, { kind: 'bounce', tcn, reason: fault });
  const record = await read(caseId);
  expect([attentionOf(record, NO_UPDATES), eventsOf(record, 'bounced').length]).toEqual(['bounced', 1]);
});

it('takes no bounce of an earlier try for a bounce of the packet that was sent again', async () => {
  const { host, caseId, tcn, receive, status, link } = await withEnrolment();
  const bounceOf = (nth: number) =>
    ({ kind: 'bounce', tcn, round: link.sent[nth]!.round, reason: fault }) as const;
  await receive();
  await receive(bounceOf(0));
  valueOf(await host.requeuePacket({ caseId }));
  await receive(bounceOf(0));
  expect([await status(caseId), link.mailbox]).toEqual(['sent', []]);
  await receive(bounceOf(1));
  expect(await status(caseId)).toBe('bounced');
});

const junk = { kind: 'packet' as const, bytes: new TextEncoder().encode('Out of office') };

it('keeps what matches no case in the tray', async () => {
  const { host, receive, link } = await withEnrolment();
  expect((await receive(resultFor('../0012345999999'), junk)).inTray).toBe(2);
  expect(link.mailbox).toEqual([]);
  const items = valueOf(await host.listTray());
  expect(items.map(({ problem }) => problem.code).sort()).toEqual(['nist.not-nist', 'post.unmatched']);
  const { id } = items.find(({ problem }) => problem.code === 'nist.not-nist')!;
  expect(Buffer.compare(valueOf(await host.readTrayItem({ id })), junk.bytes)).toBe(0);
});

it('leaves what is not ours in a shared mailbox, and copies the unreadable once', async () => {
  const { host, tcn, receive, link } = await withEnrolment(true);
  const others = [resultFor('0012345999999'), junk];
  expect((await receive(...others, resultFor(tcn))).inTray).toBe(1);
  expect(link.mailbox).toEqual(others);
  valueOf(await host.removeTrayItem(valueOf(await host.listTray())[0]!));
  expect((await receive()).inTray).toBe(0);
});

it('amends an enrolment by DCN or file number, and the later amendment stands', async () => {
  const { caseId, tcn, dcn, receive, submit, read, person, clock } = await withEnrolment();
  await receive(resultFor(tcn));
  const rename = (name: string) => submit('IMA', { ...person, NAME: [[name]], AMR: [['01']], DCR: [[dcn!]] });
  const earlier = await rename('Roy');
  clock.offset = 1000;
  const later = [await rename('Gagnon'), await submit('IMA', { AMR: [['02']], RDA: [['2045-06-30']] })];
  await receive(...[...later, earlier].map((request) => replyTo(request.tcn, 'IMAR')));
  const record = await read(caseId);
  expect([currentFields(record).NAME, retentionEndOf(record)]).toEqual([[['Gagnon']], '20450630']);
});

it('purges one submission or a whole file, once, even if the filing is cut short', async () => {
  const { caseId, tcn, dcn, receive, submit, read, link, dataDir } = await withEnrolment();
  const other = await submit('IMM');
  const purged = async () => [isPurged(await read(caseId)), isPurged(await read(other.caseId))];
  const one = await submit('IMP', { DCR: [[dcn!]] });
  await receive(resultFor(tcn), resultFor(other.tcn), replyTo(one.tcn, 'IMPR'));
  expect(await purged()).toEqual([true, false]);

  const all = await submit('IMP');
  await receive();
  const { revision } = await read(all.caseId);
  const obstacle = join(dataDir, 'production', 'cases', `${all.caseId}.${revision + 1}.case`);
  mkdirSync(obstacle);
  expect((await receive(replyTo(all.tcn, 'IMPR'))).problem).toBeDefined();
  expect(link.mailbox).toHaveLength(1);
  rmdirSync(obstacle);
  await receive();
  expect([await purged(), link.mailbox]).toEqual([[true, true], []]);
  expect(eventsOf(await read(other.caseId), 'purged')).toHaveLength(1);
});

it('puts even a worse retake before a rejected image, and takes no control number from a draft', async () => {
  const { host, caseId, tcn, dcn, receive, build, reopenUnchanged } = await withEnrolment();
  await receive(replyTo(tcn, 'ERRT', { 8060: [['IMG70', 'poor']] }));
  const { draft } = await reopenUnchanged(caseId, true);
  const { wasRejected: _, ...flat } = draft.flats[0]!;
  const worse = {
    ...flat,
    imageId: 'retake',
    boxes: flat.boxes.map((box) => ({ ...box, nfiq: 5 as const })),
  };
  expect(bestAttempt(takeFlat(worse, flat.marks)(draft), flat.position)?.imageId).toBe('retake');

  const fields = { ...draft.fields, TCN: [[tcn]], DCN: [[dcn!]] };
  valueOf(await host.saveDraft({ caseId, draft: { ...draft, fields } }));
  const second = await build(caseId);
  const packet = valueOf(readTransaction(valueOf(await host.readPacket({ caseId, tcn: second.tcn }))));
  expect([textAt(packet, '1.009'), textAt(packet, '2.800')]).toEqual([second.tcn, second.dcn]);
});

it('gives a new retention date to the whole file, though the form still holds a DCR', async () => {
  const { caseId, tcn, dcn, receive, submit, read } = await withEnrolment();
  const other = await submit('IMM');
  const request = await submit('IMA', { AMR: [['02']], RDA: [['2045-06-30']], DCR: [[dcn!]] });
  await receive(resultFor(tcn), resultFor(other.tcn), replyTo(request.tcn, 'IMAR'));
  const records = [await read(caseId), await read(other.caseId)];
  expect(records.map(retentionEndOf)).toEqual(['20450630', '20450630']);
});

it('ends a correction when the result comes after all, and goes by what was sent', async () => {
  const { host, caseId, tcn, receive, submit, read, status } = await withEnrolment();
  async function rejectAndEdit(packet: { caseId: string; tcn: string }, edits: Record<string, string[][]>) {
    await receive(replyTo(packet.tcn, 'ERRT', { 8060: [['20', 'duplicate TCN']] }));
    const { draft } = valueOf(await host.reopenCase({ caseId: packet.caseId, isDcnDuplicate: false }));
    const edited = { ...draft, fields: { ...draft.fields, ...edits } };
    valueOf(await host.saveDraft({ caseId: packet.caseId, draft: edited }));
  }

  await rejectAndEdit({ caseId, tcn }, { NAME: [['Roy']], OTN: [['Gagnon']] });
  await receive(resultFor(tcn));
  expect(await status(caseId)).toBe('answered');
  const { NAME, OTN } = currentFields(await read(caseId));
  expect([NAME, OTN]).toEqual([[['COTE', 'ANA', '', '', '']], undefined]);
  expect(eventsOf(valueOf(await host.buildPacket({ caseId })), 'packet-built')).toHaveLength(1);

  const purge = await submit('IMP');
  await rejectAndEdit(purge, { IID: [['100000000099']] });
  await receive(replyTo(purge.tcn, 'IMPR'));
  expect(isPurged(await read(caseId))).toBe(true);
});

it('keeps a retake that its draft does not name yet, when a late reply comes', async () => {
  const { host, caseId, tcn, receive, read } = await withEnrolment();
  await receive(replyTo(tcn, 'ERRT', { 8060: [['IMG70', 'poor']] }));
  valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
  const { imageId } = valueOf(await host.importFlat(flatImport(caseId)));
  await receive(replyTo(tcn, 'ACKT'));
  expect(eventsOf(await read(caseId), 'reply')).toHaveLength(2);
  expect(codeOf(await host.readImage({ caseId, imageId }))).toBe('ok');
});

it('holds back a queued correction when the first packet is answered after all, until an officer decides', async () => {
  const { host, caseId, tcn, link, receive, build, read, exchange } = await withEnrolment();
  await receive(replyTo(tcn, 'ERRT', { 8060: [['20', 'duplicate TCN']] }));
  valueOf(await host.reopenCase({ caseId, isDcnDuplicate: true }));
  link.send = () => Promise.resolve({ kind: 'not-sent', problem: fault });
  const correction = await build(caseId);
  await receive(resultFor(tcn));
  link.send = link.deliver;
  await exchange();
  expect(link.sent.map((packet) => packet.tcn)).toEqual([tcn]);
  expect(eventsOf(await read(caseId), 'bounced')).toMatchObject([{ reason: { code: 'post.overtaken' } }]);

  valueOf(await host.requeuePacket({ caseId }));
  await exchange();
  expect(link.sent.map((packet) => packet.tcn)).toEqual([tcn, correction.tcn]);
});

it('marks what a replaced packet purged, by the numbers that it carried', async () => {
  const { host, caseId, tcn, receive, submit, build, read } = await withEnrolment();
  const purge = await submit('IMP');
  await receive(resultFor(tcn), replyTo(purge.tcn, 'ERRT', { 8060: [['20', 'duplicate TCN']] }));
  const { draft } = valueOf(await host.reopenCase({ caseId: purge.caseId, isDcnDuplicate: false }));
  const fields = { ...draft.fields, IID: [['100000000099']] };
  valueOf(await host.saveDraft({ caseId: purge.caseId, draft: { ...draft, fields } }));
  await build(purge.caseId);
  await receive(replyTo(purge.tcn, 'IMPR'));
  expect(isPurged(await read(caseId))).toBe(true);
  expect((await read(purge.caseId)).draft.fields.IID).toEqual(fields.IID);
});

it('takes the file of an enrolment from the result of a packet that was replaced', async () => {
  const { host, caseId, tcn, dcn, receive, submit, build, read } = await withEnrolment();
  await receive(replyTo(tcn, 'ERRT', { 8060: [['21', 'duplicate DCN']] }));
  valueOf(await host.reopenCase({ caseId, isDcnDuplicate: true }));
  expect((await build(caseId)).dcn).not.toBe(dcn);
  await receive(resultFor(tcn));
  const record = await read(caseId);
  expect([fileNumberOf(record), retentionEndOf(record), dcnOnFile(record)]).toEqual([
    FILE_NUMBER,
    '20400101',
    dcn,
  ]);

  await receive(replyTo((await submit('IMP')).tcn, 'IMPR'));
  expect(isPurged(await read(caseId))).toBe(true);
});
