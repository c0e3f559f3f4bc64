import { expect, test } from 'vitest';
import type { Draft } from '../../../core/cases/draft.ts';
import {
  comparisons,
  draftAbout,
  purgeWholeFile,
  withDetailsOnFile,
} from '../../../core/cases/editing/amendment.ts';
import { setField, type Edit } from '../../../core/cases/editing/edits.ts';
import { newDraft } from '../../../core/cases/editing/new-draft.ts';
import { reviewDraft } from '../../../core/cases/review/review.ts';
import { textAt } from '../../../core/nist/transaction.ts';
import { isError } from '../../../core/rules/finding.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';

const now = new Date(2026, 5, 15, 12);
const settings = { ...DEFAULT_SETTINGS, agency: 'ON12345', destination: 'ON00001' };
const operator = { id: crypto.randomUUID(), username: 'officer17', name: 'Officer 17' };
const DCN = '22610012345670001100';

const ENROLMENT = {
  NAME: [['Côté', 'Zoë']],
  DOB: [['1990-04-12']],
  SEX: [['F']],
  OTN: [['Exemple', 'Zoé']],
  PCI: [['124']],
  NFT: [['Someone Else']],
  IID: [['400000000017']],
  DCR: [[DCN]],
  RDA: [['20410615']],
};

const blank = (type: Draft['type']) => newDraft(type, { operator, settings, language: 'en', now });
const about = (type: Draft['type'], ...edits: Edit[]) =>
  edits.reduce(
    (draft, edit) => edit(draft),
    draftAbout(blank(type), { caseId: crypto.randomUUID(), fields: ENROLMENT }),
  );

function review(draft: Draft) {
  const { transaction, findings } = reviewDraft(draft, {
    settings,
    now,
    editions: NO_UPDATES,
    wsqOf: () => undefined,
  });
  return {
    errors: findings.filter(isError).map(({ code }) => code),
    at: (tag: string) => textAt(transaction, tag),
  };
}

const newBirth = setField('DOB', [['1990-04-21']]);
const forRetention = setField('AMR', [['02']]);

test('a biographic amendment sends every detail, in the name of the officer who makes it', () => {
  const { errors, at } = review(about('IMA', newBirth));
  expect(errors).toEqual([]);
  expect(['2.806', '2.807', '2.824', '2.851', '2.8022', '2.8931'].map(at)).toEqual([
    'COTE',
    'F',
    'EXEMPLE',
    DCN,
    '19900421',
    'OFFICER 17',
  ]);
});

test('an amendment is refused if the packet would say what is on file already', () => {
  const respelt = about('IMA', setField('NAME', [['COTE', 'zoe', '']]), setField('DOB', [['19900412']]));
  expect(review(respelt).errors).toEqual(['amendment.unchanged']);
  const sameDate = about('IMA', newBirth, forRetention, setField('RDA', [['2041-06-15']]));
  expect(review(sameDate).errors).toEqual(['amendment.unchanged']);
});

test('what another station has amended can be put back, but not amended to the same again', () => {
  const { OTN: _, ...withoutAlias } = ENROLMENT;
  const NAME = [['ROY', 'ZOE']];
  const renamed = withDetailsOnFile({ ...ENROLMENT, NAME });
  expect(review(about('IMA', renamed)).errors).toEqual([]);
  expect(review(about('IMA', withDetailsOnFile(withoutAlias))).errors).toEqual([]);
  expect(review(about('IMA', renamed, setField('NAME', NAME))).errors).toEqual(['amendment.unchanged']);
  const current = about('IMA', renamed);
  expect(renamed(current)).toBe(current);
});

test('a detail that is taken away counts as a change', () => {
  const changed = comparisons(about('IMA', setField('OTN', [['', '']]))).filter(({ isChanged }) => isChanged);
  expect(changed).toMatchObject([{ rule: { mnemonic: 'OTN' }, after: [] }]);
});

test('what a reason forbids is left out of the packet, and comes back with the other reason', () => {
  const draft = about('IMA', newBirth, forRetention, setField('RDA', [['2030-01-31']]));
  const retention = review(draft);
  expect(retention.errors).toEqual([]);
  expect(['2.806', '2.824', '2.851', '2.8971'].map(retention.at)).toEqual([
    undefined,
    undefined,
    undefined,
    '20300131',
  ]);

  const biographic = review(setField('AMR', [['01']])(draft));
  expect(biographic.errors).toEqual([]);
  expect(['2.8022', '2.8971'].map(biographic.at)).toEqual(['19900421', undefined]);
});

test('a purge names its submission unless the whole file is chosen', () => {
  expect(review(about('IMP')).at('2.851')).toBe(DCN);
  const whole = review(about('IMP', purgeWholeFile));
  expect([whole.errors, whole.at('2.851'), whole.at('2.8964')]).toEqual([[], undefined, '400000000017']);
});

test.each(['', '  '])('a DCN left as "%s" does not widen a purge to the whole file', (typed) => {
  const draft = setField('DCR', [[typed]])(setField('IID', ENROLMENT.IID)(blank('IMP')));
  expect(review(draft).errors).toEqual(['purge.dcn-required']);
});
