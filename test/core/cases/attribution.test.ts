import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import type { Draft } from '../../../core/cases/draft.ts';
import { takeFlat, withFlatsRejected, withOwnerNoted } from '../../../core/cases/editing/attempts.ts';
import { attributed, missingDate } from '../../../core/cases/editing/attribution.ts';
import { doubtsAbout } from '../../../core/cases/editing/doubts.ts';
import { confirmDoubt, setField, type Edit } from '../../../core/cases/editing/edits.ts';
import { newDraft } from '../../../core/cases/editing/new-draft.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';

const noonOn = (day: number) => new Date(2026, 2, day, 12);
const operator = {
  id: randomUUID(),
  username: 'first',
  name: 'Officer 1',
  roles: [],
  agencyId: randomUUID(),
};
const begun = newDraft('IMM', { operator, settings: DEFAULT_SETTINGS, language: 'en', now: noonOn(1) });
const equipment = { make: 'A', model: 'B', serialNumber: 'C' };

function taking(position: FlatPosition, by: string, day: number, isLive = true): Edit {
  const image = {
    imageId: randomUUID(),
    width: 1,
    height: 1,
    boxes: [],
    notices: [],
    doubts: [],
    lookalikes: [],
  };
  const taken = { by, at: noonOn(day).toISOString() };
  return takeFlat({ ...image, position, source: 'livescan', taken, ...(isLive && { equipment }) }, []);
}

const after = (...edits: Edit[]) => edits.reduce((draft, edit) => edit(draft), begun);
const sent = (draft: Draft, sender = 'Officer 3') => attributed(draft, sender, noonOn(9));
const signed = ({ fields }: Draft) => ['NFT', 'NOTF', 'DPR'].map((mnemonic) => fields[mnemonic]![0]![0]);

it('names the sender and the taker, whoever began the draft, and dates the prints by their capture', () => {
  expect(signed(sent(after(taking(13, 'Officer 2', 4))))).toEqual(['Officer 3', 'Officer 2', '2026-03-04']);
});

it('follows a retake and another sender after a packet has been built', () => {
  const correction = taking(14, 'Officer 4', 7)(sent(after(taking(13, 'Officer 2', 4))));
  expect(signed(sent(correction, 'Officer 5'))).toEqual(['Officer 5', 'Officer 2, Officer 4', '2026-03-07']);
});

it('names only the last taker when the names do not fit', () => {
  const long = (letter: string) => letter.repeat(30);
  expect(signed(sent(after(taking(14, long('A'), 4), taking(13, long('B'), 5))))[1]).toBe(long('B'));
});

it('keeps a typed name, even the one that the station had filled in', () => {
  const typed = after(
    setField('NFT', [['Officer 1']]),
    setField('NOTF', [['Badge 77']]),
    taking(13, 'Officer 2', 4),
  );
  expect(signed(sent(typed)).slice(0, 2)).toEqual(['Officer 1', 'Badge 77']);
});

it('asks for the date of prints from a file, until the scanner has replaced them all', () => {
  const imported = after(taking(13, 'Officer 2', 4, false), taking(14, 'Officer 2', 4, false));
  expect(missingDate(sent(imported))).toMatchObject([{ code: 'draft.date-needed', tag: '2.8038' }]);

  const dated = taking(13, 'Officer 2', 6)(setField('DPR', [['2025-11-30']])(imported));
  expect([signed(sent(dated))[2], missingDate(sent(dated))]).toEqual(['2025-11-30', []]);
  expect(signed(sent(taking(14, 'Officer 2', 7)(dated)))[2]).toBe('2026-03-07');
});

it('doubts prints once the draft names someone else, but not for one slip put right', () => {
  const ana = [
    setField('NAME', [['Roy', 'Ana']]),
    setField('DOB', [['1990-04-12']]),
    taking(13, 'Officer 2', 4),
  ];
  const open = (draft: Draft) =>
    doubtsAbout(draft, draft.flats[0]!).filter(({ isConfirmed }) => !isConfirmed);
  expect(open(after(...ana, setField('DOB', [['1990-04-21']])))).toEqual([]);

  const marc = after(...ana, setField('NAME', [['Roy', 'Marc']]), setField('DOB', [['1985-02-03']]));
  expect(open(marc)).toMatchObject([{ code: 'draft.other-owner', params: { name: 'ROY, ANA' } }]);
  const confirmed = confirmDoubt(13, open(marc)[0]!.key)(marc);
  expect([open(confirmed), open(taking(13, 'Officer 2', 4)(marc))]).toEqual([[], []]);
  expect(open(setField('NAME', [['Gagnon', 'Luc']])(confirmed))).toHaveLength(1);
});

it('gives prints that were taken before any name to the first person named', () => {
  const ana = withOwnerNoted(after(taking(13, 'Officer 2', 4), setField('NAME', [['Roy', 'Ana']])));
  const luc = withOwnerNoted(setField('NAME', [['Gagnon', 'Luc']])(ana));
  expect(doubtsAbout(luc, luc.flats[0]!)).toMatchObject([{ params: { name: 'ROY, ANA' } }]);
});

it('asks for the date again when a file replaces a rejected print', () => {
  const rejected = after(
    taking(13, 'Officer 2', 4, false),
    setField('DPR', [['2025-11-30']]),
    withFlatsRejected,
  );
  expect(signed(sent(rejected))[2]).toBe('2025-11-30');
  expect(missingDate(sent(taking(13, 'Officer 2', 6, false)(rejected)))).toHaveLength(1);
});
