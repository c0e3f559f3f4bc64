import { randomUUID } from 'node:crypto';
import { eventsOf, latestPacket } from '../../../../core/cases/case.ts';
import { statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import type { Draft } from '../../../../core/cases/draft.ts';
import { setField } from '../../../../core/cases/editing/edits.ts';
import { marksOn } from '../../../../core/cases/editing/flats.ts';
import { newDraft } from '../../../../core/cases/editing/new-draft.ts';
import { samePrintsAs } from '../../../../core/cases/editing/same-prints.ts';
import { overrule } from '../../../../core/cases/review/corrections.ts';
import { FINGERS_OF } from '../../../../core/fingers/positions.ts';
import type { HostEvent } from '../../../../core/host.ts';
import { ok } from '../../../../core/result.ts';
import { prepareFlat } from '../../../../services/imaging/prepare-flat.ts';
import type { Incoming, Outgoing, Transport } from '../../../../services/transport/transport.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import { greyPng } from '../../../support/images.ts';
import { valueOf } from '../../../support/results.ts';
import { flatImport, quickServices, settings, signedIn } from '../harness.ts';
import { replyPacket, type Values } from './reply-packet.ts';

const thumbs = await prepareFlat({
  file: greyPng(synthesiseFlat({ person: 1, position: 15 }).image),
  position: 15,
  source: 'livescan',
  missing: [],
});

export const FILE_NUMBER = '100000000042';
export const fault = { code: 'post.no-such-item' };

/** A transport in memory, whose `send` a test may replace. */
export function fakeLink(isShared = false) {
  const link = {
    kind: 'mail' as const,
    isShared,
    sent: [] as Outgoing[],
    mailbox: [] as Incoming[],
    deliver: (async (packet, onCommit) => {
      await onCommit();
      link.sent.push(packet);
      return { kind: 'sent' };
    }) as Transport['send'],
    send: ((packet, onCommit) => link.deliver(packet, onCommit)) as Transport['send'],
    collect: (async (accept) => {
      for (const item of link.mailbox.slice())
        if ((await accept(item)) === 'stored') link.mailbox.splice(link.mailbox.indexOf(item), 1);
      return ok(null);
    }) as Transport['collect'],
  };
  return link;
}

export function replyTo(tcr: string, type: string, details: Values = {}, tcn = 'R1') {
  return { kind: 'packet' as const, bytes: replyPacket({ 4: [[type]], 9: [[tcn]], 10: [[tcr]] }, details) };
}

export const resultFor = (tcr: string) =>
  replyTo(tcr, 'SRE', { 875: [['Y']], 8953: [['04', 'N', FILE_NUMBER]], 8971: [['20400101']] });

/** A signed-in station whose clock a test can move, and short ways to submit from it. */
export async function submittingStation(link?: Transport, services: Parameters<typeof signedIn>[0] = {}) {
  const clock = { offset: 0 };
  const station = await signedIn({
    imaging: { ...quickServices.imaging, prepareFlat: () => Promise.resolve(thumbs) },
    openTransport: () => Promise.resolve(link),
    now: () => new Date(Date.now() + clock.offset),
    ...services,
  });
  const { host, session } = station;
  const told: HostEvent[] = [];
  station.station.subscribe((event) => told.push(event));
  const blank = newDraft('IMM', { operator: session.operator, settings, language: 'en', now: new Date() });
  const { LGF = [], NFT = [], NOTF = [], FPCL = [], IMA = [] } = blank.fields;
  const person = { NAME: [['Côté', 'Ana']], SEX: [['F']], DOB: [['1990-04-12']] };
  const usual = {
    IMM: { ...blank.fields, ...person, PCI: [['608']] },
    VER: { LGF, NOTF, FPCL, IMA, AFN: [['04', FILE_NUMBER]] },
    IMA: { LGF, NFT, IID: [[FILE_NUMBER]] },
    IMP: { LGF, NFT, IID: [[FILE_NUMBER]] },
  };

  async function build(caseId: string) {
    return { caseId, ...latestPacket(valueOf(await host.buildPacket({ caseId })))! };
  }

  /** Reopens a rejected case, with a reason for leaving each of its errors as it is. */
  async function reopenUnchanged(caseId: string, isDcnDuplicate = false) {
    const record = valueOf(await host.reopenCase({ caseId, isDcnDuplicate }));
    const keys = eventsOf(record, 'reply').flatMap(({ replyId, summary }) =>
      summary.errors.map((_, index) => `${replyId}/${index}`),
    );
    const draft = keys.reduce(
      (edited, key) => overrule(key, 'The RCMP asked for it again')(edited),
      record.draft,
    );
    return valueOf(await host.saveDraft({ caseId, draft }));
  }

  async function submit(type: Draft['type'], fields: Draft['fields'] = {}) {
    const caseId = randomUUID();
    const draft: Draft = {
      ...setField('DPR', blank.fields.DPR!)(blank),
      type,
      fields: { ...usual[type], ...fields },
    };
    if (type === 'IMM')
      draft.missing = [...FINGERS_OF[13], ...FINGERS_OF[14]].map((finger) => ({
        finger,
        reason: 'XX',
        date: '',
      }));
    if (type === 'IMM' || type === 'VER')
      draft.flats = [
        {
          ...valueOf(await host.importFlat(flatImport(caseId))),
          marks: marksOn(draft, 15),
          attempt: 1,
          confirmed: [],
        },
      ];
    // Every applicant here has the same thumbs.
    for (const flat of draft.flats) flat.confirmed = samePrintsAs(draft, flat).map(({ key }) => key);
    valueOf(await host.saveDraft({ caseId, draft }));
    return build(caseId);
  }

  const read = async (caseId: string) => valueOf(await host.readCases({ ids: [caseId] })).cases[0]!;
  const status = async (caseId: string) => statusOf(await read(caseId));
  const exchange = async () => valueOf(await host.exchangeNow());
  return { ...station, clock, told, person, build, reopenUnchanged, submit, read, status, exchange };
}
