import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { attentionOf } from '../../../../core/cases/attention.ts';
import { eventsOf } from '../../../../core/cases/case.ts';
import {
  addRequestImage,
  removeRequestImage,
  choosePartner,
  newRequest,
  printsOnOffer,
  slotFor,
} from '../../../../core/cases/request.ts';
import { isSettled } from '../../../../core/cases/retention/policy.ts';
import { markAsPractice } from '../../../../core/imaging/practice-mark.ts';
import { readTransaction } from '../../../../core/nist/read.ts';
import { recordsOf, textAt } from '../../../../core/nist/transaction.ts';
import { hasCheckLetter } from '../../../../core/profiles/serial-tcn.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { maySend, rightsOf } from '../../../../core/station/roles.ts';
import { matcherOf } from '../../../../core/worklist/search.ts';
import { summaryOf } from '../../../../core/worklist/summary.ts';
import { encodeWsq } from '../../../../native/wsq.ts';
import { valueOf } from '../../../support/results.ts';
import { codeOf } from '../access/staff.ts';
import { signedIn } from '../harness.ts';
import { fault, resultFor } from '../outbox/submitting-station.ts';
import { liaison, partnerReply, print, thumbs } from './liaison.ts';

const HIT = { 64: [['CPS'], ['I'], ['001/001'], ['999999']] };
const NO_HIT = { 64: [['CPS'], ['N']] };

describe('who may send a request', () => {
  it('is nobody at first, and nobody in training', async () => {
    const { session } = await signedIn();
    expect(session.rights).not.toContain('disclose');
    const authorised = { ...session, rights: rightsOf(['liaison-officer']) };
    expect([maySend(authorised, 'interpol'), maySend(authorised, 'pruem')]).toEqual([false, false]);
    expect(rightsOf(['liaison-officer', 'trainer'], 'training')).not.toContain('disclose');
  });

  it('is a liaison officer, while the agency enables the format', async () => {
    const { host, session, officer, compose, asAdministrator } = await liaison();
    const { caseId, draft } = await compose();
    await asAdministrator();
    expect(codeOf(await host.buildPacket({ caseId }))).toBe('host.forbidden');
    expect(codeOf(await host.saveDraft({ caseId: randomUUID(), draft }))).toBe('host.forbidden');
    valueOf(await host.saveAgency(session.agency));
    valueOf(await host.signIn(officer));
    expect(valueOf(await host.listRequestPartners())).toEqual([]);
    expect(codeOf(await host.buildPacket({ caseId }))).toBe('access.not-permitted');
  });
});

describe('a request', () => {
  it('goes to its partner with only what its form shows, and is audited without values', async () => {
    const { host, link, lyon, request, exchange, read, asAdministrator } = await liaison();
    const { caseId, tcn } = await request();
    await exchange();
    expect(hasCheckLetter(tcn)).toBe(true);
    expect(link.sent).toMatchObject([{ tcn, type: 'CPS', partnerId: lyon.id }]);
    const bytes = valueOf(await host.readPacket({ caseId, tcn }));
    const sent = valueOf(readTransaction(bytes));
    expect([textAt(sent, '1.007'), textAt(sent, '1.008')]).toEqual(['FR/LYON', 'CA/OTTAWA']);
    expect(recordsOf(sent, 4)).toHaveLength(1);
    expect(Buffer.from(bytes).includes('NOT-ASKED')).toBe(false);

    const record = await read(caseId);
    const { imageId } = record.draft.request!.images[0]!;
    expect(codeOf(await host.readRequestImage({ caseId, imageId }))).toBe('ok');
    expect(matcherOf(`secret lyon ${tcn}`)(summaryOf(record, NO_UPDATES).terms)).toBe(true);

    await asAdministrator();
    const { entries } = valueOf(await host.readAudit({ filter: {}, limit: 100 }));
    expect(entries.filter(({ action }) => action === 'disclose')).toMatchObject([
      { caseId, tcn, details: { partner: 'LYON', type: 'CPS', fields: 'NAM', images: '4/1' } },
    ]);
    expect(JSON.stringify(entries)).not.toMatch(/secret/i);
  });

  it('takes details and a finger from an enrolment, but no practice image', async () => {
    const { host, lyon, submit, read, build } = await liaison();
    const enrolment = await read((await submit('IMM')).caseId);
    const offered = printsOnOffer(enrolment.draft, slotFor('interpol', 'CPS', 4)!);
    expect(offered.map(({ position }) => position)).toEqual([1, 6, 11, 12]);
    expect(printsOnOffer(enrolment.draft, slotFor('interpol', 'CPS', 8)!)).toEqual([]);

    const caseId = randomUUID();
    const placing = { caseId, profile: 'interpol' as const, type: 'CPS', record: 4, impression: 0 };
    const copy = (position: number) =>
      host.copyEnrolmentPrint({ ...placing, position, fromCaseId: enrolment.id });
    expect(codeOf(await copy(2))).toBe('request.no-such-print');
    const file = markAsPractice(valueOf(await encodeWsq(thumbs, { ratio: 15 })));
    expect(codeOf(await host.importRequestImage({ ...placing, position: 1, file }))).toBe(
      'check.practice-image',
    );

    const image = valueOf(await copy(1));
    const { left, right } = offered[0]!.box!;
    expect(image.width).toBe(right - left);
    valueOf(
      await host.saveDraft({ caseId, draft: addRequestImage(image)(newRequest(lyon, 'CPS', enrolment)) }),
    );
    const { tcn } = await build(caseId);
    expect(Buffer.from(valueOf(await host.readPacket({ caseId, tcn }))).includes('COTE/ANA')).toBe(true);
  });

  it('takes a latent to a Prüm partner with its minutiae', async () => {
    const { host, pruem, build } = await liaison();
    const caseId = randomUUID();
    const placing = {
      caseId,
      profile: 'pruem' as const,
      type: 'MPS',
      record: 13,
      position: 0,
      impression: 4,
    };
    const image = valueOf(await host.importRequestImage({ ...placing, file: print }));
    const save = async (dates = {}) => {
      const fields = { CNO: [['CA/2026-17']], SQN: [['1']], MID: [['A']], ...dates };
      valueOf(
        await host.saveDraft({
          caseId,
          draft: addRequestImage(image)({ ...newRequest(pruem, 'MPS'), fields }),
        }),
      );
    };
    // The day on which it was lifted is asked for, not assumed.
    await save();
    await expect(build(caseId)).rejects.toThrow('host.draft-has-errors');
    await save({ LCD: [['2024-11-02']] });
    const { tcn } = await build(caseId);
    const { records } = valueOf(readTransaction(valueOf(await host.readPacket({ caseId, tcn }))));
    expect(records.map(({ type }) => type)).toEqual([1, 2, 9, 13]);
    expect(textAt({ records }, '13.005')).toBe('20241102');

    const dated = addRequestImage(image)({
      ...newRequest(pruem, 'MPS'),
      fields: { LCD: [['20241102']], MID: [['A']] },
    });
    expect(removeRequestImage(image.imageId)(dated).fields).toEqual({ MID: [['A']] });
  });

  it('spends the quota only when it is built, and is refused past it', async () => {
    const { host, compose, status } = await liaison({ identified: 1 });
    const [first, second] = [await compose(), await compose()];
    valueOf(await host.saveDraft({ ...second, draft: { ...second.draft, fields: { DOB: [['soon']] } } }));
    expect(codeOf(await host.buildPacket(second))).toBe('host.draft-has-errors');
    expect(valueOf(await host.readRequestQuota(first))).toBe(1);
    for (let asked = 0; asked < 2; asked++) valueOf(await host.buildPacket(first));
    valueOf(await host.saveDraft(second));
    expect(codeOf(await host.buildPacket(second))).toBe('partners.quota-spent');
    expect(await status(second.caseId)).toBe('draft');
  });

  it('holds up only its own partner when it cannot go', async () => {
    const { link, lyon, zoetermeer, request, submit, exchange } = await liaison();
    const { deliver } = link;
    link.deliver = (packet, onCommit) =>
      packet.partnerId === lyon.id
        ? Promise.resolve({ kind: 'not-sent', problem: fault })
        : deliver(packet, onCommit);
    const stuck = await request();
    const others = [await request(zoetermeer), await submit('IMP')];
    expect(await exchange()).toMatchObject({ queued: 1, problem: fault });
    link.deliver = deliver;
    await exchange();
    expect(link.sent.map(({ tcn }) => tcn)).toEqual([...others, stuck].map(({ tcn }) => tcn));
  });
});

describe('a partner’s reply', () => {
  it('needs attention for a hit, whatever follows it, and for an error', async () => {
    const { host, link, lyon, request, exchange, read, status } = await liaison();
    const [hit, miss, error] = [await request(), await request(), await request()];
    await exchange();
    for (const bytes of [
      partnerReply(hit.tcn, 'SRE', HIT),
      partnerReply(hit.tcn, 'SRE', HIT),
      partnerReply(hit.tcn, 'SRE', NO_HIT),
      partnerReply(miss.tcn, 'SRE', NO_HIT),
      partnerReply(error.tcn, 'ERR', { 74: [['NO SUCH RECORD']] }),
    ])
      link.mailbox.push({ kind: 'packet', bytes, plainPartnerId: lyon.id });
    await exchange();
    const records = [await read(hit.caseId), await read(miss.caseId), await read(error.caseId)];
    expect(records.map((each) => attentionOf(each, NO_UPDATES))).toEqual([
      'identified',
      undefined,
      'rejected',
    ]);
    expect(records.map((each) => isSettled(each, NO_UPDATES))).toEqual([false, true, false]);
    expect(eventsOf(records[0]!, 'reply')).toHaveLength(2);
    valueOf(await host.reopenCase({ caseId: error.caseId, isDcnDuplicate: false }));
    expect(await status(error.caseId)).toBe('draft');
  });

  it('is filed only on a packet that went to that partner', async () => {
    const { link, lyon, zoetermeer, request, submit, exchange, status, trayCodes } = await liaison();
    const [asked, enrolment] = [await request(), await submit('IMM')];
    await exchange();
    link.mailbox.push(
      { kind: 'packet', bytes: partnerReply(asked.tcn, 'SRE', HIT), partnerId: zoetermeer.id },
      resultFor(asked.tcn),
      { ...resultFor(enrolment.tcn), partnerId: lyon.id },
      { kind: 'set-aside', bytes: partnerReply(asked.tcn, 'SRE', NO_HIT), problem: fault },
    );
    await exchange();
    expect([await status(asked.caseId), await status(enrolment.caseId)]).toEqual(['sent', 'sent']);
    expect((await trayCodes()).sort()).toEqual(
      [fault.code, 'post.not-from-partner', 'post.not-from-partner', 'post.not-from-rcmp'].sort(),
    );
  });

  it('is judged by the packet that it answers, and by hand takes a liaison officer', async () => {
    const { host, officer, zoetermeer, compose, build, exchange, asAdministrator } = await liaison();
    const { caseId, draft } = await compose();
    const { tcn } = await build(caseId);
    await exchange();
    const outcomeOf = async (file: Uint8Array) => valueOf(await host.importReply({ file })).outcome;
    const error = partnerReply(tcn, 'ERR', { 74: [['NOT OURS']] });
    await asAdministrator();
    expect(await outcomeOf(error)).toBe('tray');
    valueOf(await host.signIn(officer));
    expect(await outcomeOf(error)).toBe('filed');

    valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
    valueOf(await host.saveDraft({ caseId, draft: choosePartner(zoetermeer)(draft) }));
    const again = await build(caseId);
    expect(await outcomeOf(partnerReply(tcn, 'SRE', HIT, 'NL/ZOETERMEER'))).toBe('tray');
    expect(await outcomeOf(partnerReply(again.tcn, 'SRE', HIT, 'NL/ZOETERMEER'))).toBe('filed');
  });
});
