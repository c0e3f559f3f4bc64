import { mkdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { latestPacket } from '../../../../core/cases/case.ts';
import type { Draft } from '../../../../core/cases/draft.ts';
import { setField } from '../../../../core/cases/editing/edits.ts';
import { marksOn } from '../../../../core/cases/editing/flats.ts';
import { newDraft } from '../../../../core/cases/editing/new-draft.ts';
import { FINGERS_OF } from '../../../../core/fingers/positions.ts';
import { readTransaction } from '../../../../core/nist/read.ts';
import { prepareFlat } from '../../../../services/imaging/prepare-flat.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import { greyPng } from '../../../support/images.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { filesIn } from '../../../support/scratch.ts';
import { flatImport, quickServices, resume, settings, signedIn } from '../harness.ts';

const thumbs = await prepareFlat({
  file: greyPng(synthesiseFlat({ person: 1, position: 15 }).image),
  position: 15,
  source: 'livescan',
  missing: [],
});

/** A saved case that is ready for its packet: two thumbs, and no other fingers. */
async function enrolled() {
  const station = await signedIn({
    imaging: { ...quickServices.imaging, prepareFlat: () => Promise.resolve(thumbs) },
  });
  const { host, caseId, session } = station;
  const blank = newDraft('IMM', { operator: session.operator, settings, language: 'en', now: new Date() });
  const marked: Draft = {
    ...setField('DPR', blank.fields.DPR!)(blank),
    fields: { ...blank.fields, NAME: [['Côté', 'Ana']], SEX: [['F']], DOB: [['1990-04-12']], PCI: [['608']] },
    missing: [...FINGERS_OF[13], ...FINGERS_OF[14]].map((finger) => ({ finger, reason: 'XX', date: '' })),
  };
  const retaken = valueOf(await host.importFlat(flatImport(caseId)));
  const flat = valueOf(await host.importFlat(flatImport(caseId)));
  const draft = { ...marked, flats: [{ ...flat, marks: marksOn(marked, 15), attempt: 1, confirmed: [] }] };
  valueOf(await host.saveDraft({ caseId, draft }));
  return { ...station, draft, flat, retaken };
}

it('builds one packet for a double click, and keeps it sealed across a restart', async () => {
  const { host, caseId, dataDir, close } = await enrolled();
  const [first, second] = (
    await Promise.all([host.buildPacket({ caseId }), host.buildPacket({ caseId })])
  ).map(valueOf);
  expect(second).toEqual(first);
  expect(first!.events.map(({ kind }) => kind)).toEqual(['opened', 'packet-built']);
  const { tcn, dcn } = latestPacket(first!)!;
  expect(tcn).toMatch(/^\d\d12345000001$/);
  await close();

  const again = (await resume(dataDir)).host;
  expect(valueOf(await again.buildPacket({ caseId }))).toEqual(first);
  const packet = Buffer.from(valueOf(await again.readPacket({ caseId, tcn })));
  expect(valueOf(readTransaction(packet)).records.map(({ type }) => type)).toEqual([1, 2, 14]);
  for (const part of [`1.009:${tcn}`, `2.800:${dcn}`, 'COTE\x1fANA', Buffer.from(valueOf(thumbs).wsq)])
    expect(packet.includes(part)).toBe(true);
  expect([...filesIn(dataDir).values()].some((bytes) => bytes.includes('COTE'))).toBe(false);
});

it('spends no number on a draft with errors', async () => {
  const { host, caseId, draft } = await enrolled();
  await host.saveDraft({ caseId, draft: { ...draft, fields: { ...draft.fields, DOB: [['1990-02-30']] } } });
  expect(errorOf(await host.buildPacket({ caseId }))).toEqual({
    code: 'host.draft-has-errors',
    params: { count: 1 },
  });
  await host.saveDraft({ caseId, draft });
  expect(latestPacket(valueOf(await host.buildPacket({ caseId })))!.tcn).toMatch(/000001$/);
});

it('hands out no packet from a build that did not finish, and numbers the next afresh', async () => {
  const { host, caseId, dataDir } = await enrolled();
  const obstacle = join(dataDir, 'production', 'cases', `${caseId}.2.case`);
  const packetsKept = () =>
    [...filesIn(dataDir).keys()].flatMap((path) => /\d{13}(?=\.nist$)/.exec(path) ?? []);
  mkdirSync(obstacle);
  expect((await host.buildPacket({ caseId })).ok).toBe(false);
  expect(errorOf(await host.readPacket({ caseId, tcn: packetsKept()[0]! })).code).toBe('host.no-such-packet');

  rmdirSync(obstacle);
  const { tcn } = latestPacket(valueOf(await host.buildPacket({ caseId })))!;
  expect(tcn).toMatch(/000002$/);
  expect(packetsKept()).toEqual([tcn]);
});

it('freezes a case once it is built, keeping only the images that it names', async () => {
  const { host, caseId, draft, flat, retaken } = await enrolled();
  valueOf(await host.buildPacket({ caseId }));
  expect(errorOf(await host.saveDraft({ caseId, draft })).code).toBe('host.case-built');
  expect(errorOf(await host.importFlat(flatImport(caseId))).code).toBe('host.case-built');
  expect(errorOf(await host.discardDraft({ caseId })).code).toBe('host.case-built');
  expect((await host.readImage({ caseId, imageId: flat.imageId })).ok).toBe(true);
  expect((await host.readImage({ caseId, imageId: retaken.imageId })).ok).toBe(false);
});

it('builds nothing for a case that was never saved', async () => {
  const { host, caseId } = await signedIn();
  expect(errorOf(await host.buildPacket({ caseId })).code).toBe('host.no-such-case');
});
