import { expect, it } from 'vitest';
import { eventsOf } from '../../../../core/cases/case.ts';
import { currentFields, isPurged } from '../../../../core/cases/dialogue/replies.ts';
import { searchResultOf } from '../../../../core/cases/dialogue/search-result.ts';
import { markMissing, setField } from '../../../../core/cases/editing/edits.ts';
import { currentFlats } from '../../../../core/cases/editing/flats.ts';
import { overrule } from '../../../../core/cases/review/corrections.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { valueOf } from '../../../support/results.ts';
import { addAgency, codeOf, hire } from '../access/staff.ts';
import { administrator } from '../harness.ts';
import { replyPacket } from './reply-packet.ts';
import { submittingStation, fakeLink, fault, FILE_NUMBER, replyTo, resultFor } from './submitting-station.ts';

const OTHER_DCN = '12600106123450099101';
const OTHER_FILE = '100000000099';

/** A station with no transport, where a test carries each packet and reply. */
async function byHand() {
  const station = await submittingStation();
  const { host } = station;
  async function send(...submission: Parameters<typeof station.submit>) {
    const packet = await station.submit(...submission);
    valueOf(await host.exportPacket(packet));
    return packet;
  }
  const bring = async ({ bytes }: { bytes: Uint8Array }) => valueOf(await host.importReply({ file: bytes }));
  const tray = async () => valueOf(await host.listTray());
  const reasons = async () => (await tray()).map(({ problem }) => problem.code);
  return { ...station, send, bring, tray, reasons };
}

it.each([
  ['IMM', 'SRE', { 800: [[OTHER_DCN]] }, 'post.other-dcn'],
  ['IMM', 'ACKT', { 800: [[OTHER_DCN]] }, 'post.other-dcn'],
  ['IMM', 'ERRT', { 800: [[OTHER_DCN]] }, 'post.other-dcn'],
  ['IMM', 'SRV', { 8955: [['I']] }, 'post.other-type'],
  ['IMM', 'IMPR', {}, 'post.other-type'],
  ['VER', 'SRE', {}, 'post.other-type'],
  ['VER', 'ERRT', {}, 'post.other-type'],
  ['VER', 'SRV', { 8955: [['I']], 8973: [['04', OTHER_FILE]] }, 'post.other-file'],
  ['IMP', 'IMAR', {}, 'post.other-type'],
  ['IMP', 'IMPR', { 8964: [[OTHER_FILE]] }, 'post.other-file'],
  ['IMP', 'IMPR', { 851: [[OTHER_DCN]] }, 'post.other-dcn'],
] as const)('keeps from an %s an %s with %j', async (sent, type, details, reason) => {
  const { send, bring, reasons, status } = await byHand();
  const { caseId, tcn } = await send(sent);
  expect(await bring(replyTo(tcn, type, structuredClone(details) as never))).toEqual({ outcome: 'tray' });
  expect([await reasons(), await status(caseId)]).toEqual([[reason], 'sent']);
});

it('takes a reply that agrees however it pads its numbers, and none addressed to another agency', async () => {
  const { send, bring, reasons, status } = await byHand();
  const { caseId, tcn } = await send('VER', { AFN: [['04', '000000000042']] });
  const addressedTo = (agency: string) => ({
    bytes: replyPacket({ 4: [['SRV']], 7: [[agency]], 10: [[tcn]] }, { 8955: [['I']], 8973: [['4', '42']] }),
  });
  await bring(addressedTo('NS54321'));
  expect([await reasons(), await status(caseId)]).toEqual([['post.other-addressee'], 'sent']);
  await bring(addressedTo('on12345 '));
  expect(await status(caseId)).toBe('answered');
});

it('takes no reply to a packet that never left, until a copy of it has been saved', async () => {
  const { host, submit, bring, reasons, status } = await byHand();
  const packet = await submit('IMM');
  valueOf(await host.readPacket(packet));
  await bring(resultFor(packet.tcn));
  expect([await reasons(), await status(packet.caseId)]).toEqual([['post.never-left'], 'queued']);

  valueOf(await host.copyPacket(packet));
  await bring(resultFor(packet.tcn));
  expect([await reasons(), await status(packet.caseId)]).toEqual([[], 'answered']);
});

it('never discards a case of which a copy was saved', async () => {
  const { host, submit } = await byHand();
  const packet = await submit('IMM');
  valueOf(await host.copyPacket(packet));
  valueOf(await host.recallPacket(packet));
  expect(codeOf(await host.discardDraft(packet))).toBe('host.case-sent');
});

it('files a reply that overtakes the end of its own send', async () => {
  const link = fakeLink();
  const { host, submit, exchange, status } = await submittingStation(link);
  let filing: ReturnType<typeof host.importReply> | undefined;
  link.send = async (packet, onCommit) => {
    const outcome = await link.deliver(packet, onCommit);
    filing = host.importReply({ file: resultFor(packet.tcn).bytes });
    await new Promise((resume) => setTimeout(resume, 50));
    return outcome;
  };
  const { caseId } = await submit('IMM');
  await exchange();
  expect([valueOf(await filing!).outcome, await status(caseId)]).toEqual(['filed', 'answered']);
});

it('leaves in a shared mailbox the reply to another station’s packet of the same TCN', async () => {
  const link = fakeLink(true);
  const { submit, exchange } = await submittingStation(link);
  const { tcn } = await submit('IMM');
  link.mailbox.push(replyTo(tcn, 'SRE', { 800: [[OTHER_DCN]] }));
  expect([(await exchange()).inTray, link.mailbox.length]).toEqual([1, 1]);
});

it('does not take that reply for its own once its packet has left after all', async () => {
  const link = fakeLink(true);
  link.send = () => Promise.resolve({ kind: 'not-sent', problem: fault });
  const { submit, exchange, status } = await submittingStation(link);
  const { caseId, tcn } = await submit('IMM');
  link.mailbox.push(replyTo(tcn, 'ERRT', { 8060: [['IMG70', 'poor']] }));
  await exchange();
  link.send = link.deliver;
  expect([(await exchange()).inTray, await status(caseId)]).toEqual([1, 'sent']);
});

it('keeps a second result under the same TCN if it says something else', async () => {
  const { send, bring, read } = await byHand();
  const { caseId, tcn } = await send('IMM');
  await bring(resultFor(tcn));
  await bring(replyTo(tcn, 'SRE', { 8953: [['01', 'I', '123456A', 'ROY']] }));
  expect(searchResultOf(await read(caseId), NO_UPDATES)?.outcome).toBe('other-identity');
});

it('shows a reply in the tray only to the agency whose packet it names, whomever it is addressed to', async () => {
  const { host, send, bring, tray } = await byHand();
  const { tcn } = await send('IMM');
  const stranger = await hire(host, 'stranger', ['supervisor'], (await addAgency(host)).id);
  await bring({ bytes: replyPacket({ 4: [['SRE']], 7: [['NS54321']], 10: [[tcn]] }, {}) });
  const [item] = await tray();
  expect(codeOf(await host.readTrayItem(item!))).toBe('ok');
  valueOf(await host.signIn(stranger));
  const refusals = [await host.readTrayItem(item!), await host.removeTrayItem(item!)].map(codeOf);
  expect(refusals).toEqual(['access.other-agency', 'access.other-agency']);
});

it('gives a case back the fingers that were sent, when a result ends its correction', async () => {
  const { host, send, bring, read } = await byHand();
  const { caseId, tcn } = await send('IMM');
  await bring(replyTo(tcn, 'ERRT', { 8060: [['20', 'duplicate TCN']] }));
  const { draft } = valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
  valueOf(await host.saveDraft({ caseId, draft: markMissing({ finger: 1, reason: 'UP', date: '' })(draft) }));
  await bring(resultFor(tcn));
  expect(currentFlats((await read(caseId)).draft)).toHaveLength(1);
});

it('lets only an officer of the case’s agency and type import its reply', async () => {
  const { host, send, bring, reasons, read } = await byHand();
  const { caseId, tcn } = await send('IMM');
  const stranger = await hire(host, 'stranger', ['supervisor'], (await addAgency(host)).id);
  const border = await hire(host, 'border', ['border-officer']);
  const colleague = await hire(host, 'colleague', ['enrolment-officer']);

  valueOf(await host.signIn(stranger));
  expect(await bring(resultFor(tcn))).toEqual({ outcome: 'tray' });
  valueOf(await host.signIn(border));
  expect(await bring(replyTo(tcn, 'ACKT'))).toEqual({ outcome: 'tray' });
  expect((await reasons()).sort()).toEqual(['post.other-agency', 'post.other-role']);

  valueOf(await host.signIn(colleague));
  await bring(resultFor(tcn));
  expect(eventsOf(await read(caseId), 'reply')).toMatchObject([{ operatorId: colleague.id }]);
  expect(await reasons()).toEqual(['post.other-role']);
});

it('lets a supervisor of the agency attach a reply, and records why it was held', async () => {
  const { host, session, send, bring, tray, status } = await byHand();
  const { caseId, tcn } = await send('IMM');
  const stranger = await hire(host, 'stranger', ['supervisor'], (await addAgency(host)).id);
  await bring(replyTo(tcn, 'SRE', { 800: [[OTHER_DCN]], 8953: [['04', 'N', FILE_NUMBER]] }));
  const request = { id: (await tray())[0]!.id, caseId, tcn };

  valueOf(await host.signIn(stranger));
  expect(codeOf(await host.attachTrayItem(request))).toBe('host.no-such-case');
  valueOf(await host.signIn(administrator));
  expect(codeOf(await host.attachTrayItem({ ...request, tcn: '0612345999999' }))).toBe('host.no-such-packet');
  expect(eventsOf(valueOf(await host.attachTrayItem(request)), 'reply')).toMatchObject([
    { operatorId: session.operator.id, attachedDespite: { code: 'post.other-dcn' } },
  ]);
  expect([await status(caseId), await tray()]).toEqual(['answered', []]);
  const { entries } = valueOf(await host.readAudit({ filter: { category: 'sends' }, limit: 20 }));
  expect(entries).toContainEqual(expect.objectContaining({ action: 'attach-reply', caseId, tcn }));
});

it('keeps an attached reply of the wrong type without letting it close the case or purge anyone', async () => {
  const { host, send, bring, tray, read, status } = await byHand();
  const enrolment = await send('IMM');
  await bring(resultFor(enrolment.tcn));
  const { caseId, tcn } = await send('IMP');
  await bring(replyTo(tcn, 'SRV', { 8955: [['I']] }));
  const record = valueOf(await host.attachTrayItem({ id: (await tray())[0]!.id, caseId, tcn }));
  expect(eventsOf(record, 'reply')).toHaveLength(1);
  expect([await status(caseId), isPurged(await read(enrolment.caseId))]).toEqual(['sent', false]);
});

it('holds back the export of a correction once the first packet is answered after all', async () => {
  const { host, send, bring, build, status } = await byHand();
  const { caseId, tcn } = await send('IMM');
  await bring(replyTo(tcn, 'ERRT', { 8060: [['21', 'duplicate DCN']] }));
  valueOf(await host.reopenCase({ caseId, isDcnDuplicate: true }));
  await build(caseId);
  await bring(resultFor(tcn));
  expect([codeOf(await host.exportPacket({ caseId })), await status(caseId)]).toEqual([
    'post.overtaken',
    'bounced',
  ]);
  valueOf(await host.requeuePacket({ caseId }));
  expect(codeOf(await host.exportPacket({ caseId }))).toBe('ok');
});

it('applies the amendment of a replaced packet, and then that of the packet that replaced it', async () => {
  const { host, send, bring, build, read, person } = await byHand();
  const enrolment = await send('IMM');
  await bring(resultFor(enrolment.tcn));
  const { caseId, tcn } = await send('IMA', {
    ...person,
    NAME: [['Roy']],
    AMR: [['01']],
    DCR: [[enrolment.dcn!]],
  });
  await bring(replyTo(tcn, 'ERRT', { 8060: [['20', 'duplicate TCN']] }));
  const { draft } = valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
  valueOf(
    await host.saveDraft({ caseId, draft: { ...draft, fields: { ...draft.fields, NAME: [['Gagnon']] } } }),
  );
  const second = await build(caseId);
  valueOf(await host.exportPacket({ caseId }));

  const surname = async () => currentFields(await read(enrolment.caseId)).NAME![0]![0];
  await bring(replyTo(tcn, 'IMAR'));
  expect(await surname()).toBe('ROY');
  await bring(replyTo(second.tcn, 'IMAR', {}, 'R2'));
  await bring(replyTo(tcn, 'IMAR'));
  expect(await surname()).toBe('Gagnon');
});

it('builds rejected prints again only with a reason, which the case and the audit log keep', async () => {
  const { host, send, bring, build } = await byHand();
  const { caseId, tcn } = await send('IMM');
  await bring(replyTo(tcn, 'ERRT', { 8060: [['IMG70', 'Quality Rejection Code']] }));
  const record = valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
  expect(codeOf(await host.buildPacket({ caseId }))).toBe('host.draft-has-errors');

  const key = `${eventsOf(record, 'reply')[0]!.replyId}/0`;
  valueOf(await host.saveDraft({ caseId, draft: overrule(key, 'Scarred thumbs')(record.draft) }));
  expect((await build(caseId)).overruled).toEqual([{ code: 'IMG70', reason: 'Scarred thumbs' }]);
  const { entries } = valueOf(await host.readAudit({ filter: { category: 'overrides' }, limit: 20 }));
  expect(entries).toMatchObject([{ action: 'overrule-error', details: { error: 'IMG70' } }]);
  expect(JSON.stringify(entries)).not.toContain('Scarred');
});

it('does not count a reply as reviewed that came after the page was drawn', async () => {
  const { host, send, bring, read } = await byHand();
  const { caseId, tcn } = await send('IMM');
  await bring(replyTo(tcn, 'SRE', { 8953: [['04', 'U']] }));
  const seenRevision = (await read(caseId)).revision;
  await bring(replyTo(tcn, 'SRE', { 8953: [['01', 'I', '123456A', 'ROY']] }, 'R2'));
  expect(codeOf(await host.markReviewed({ caseId, seenRevision }))).toBe('post.changed-since');
});

it('judges a late match by the name that was searched, though the correction now has the name on file', async () => {
  const { host, send, bring, build, read } = await byHand();
  const { caseId, tcn } = await send('IMM');
  await bring(replyTo(tcn, 'ERRT', { 8060: [['31', 'Check 2.806']] }));
  const { draft } = valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
  valueOf(await host.saveDraft({ caseId, draft: setField('NAME', [['Roy', 'Ana']])(draft) }));
  await build(caseId);
  await bring(replyTo(tcn, 'SRE', { 8953: [['01', 'I', '123456A', 'ROY', 'ANA']] }));
  expect(searchResultOf(await read(caseId), NO_UPDATES)).toMatchObject({
    outcome: 'other-identity',
    applicant: { surname: 'COTE' },
    isAsSent: true,
  });
});
