import { expect, test } from 'vitest';
import type { Draft, Flat } from '../../../core/cases/draft.ts';
import {
  attemptsAt,
  attemptsStillOwed,
  bestAttempt,
  chooseAttempt,
  takeFlat,
} from '../../../core/cases/editing/attempts.ts';
import { doubtsAbout, newlyConfirmed } from '../../../core/cases/editing/doubts.ts';
import { confirmDoubt, placeBox, recordScore } from '../../../core/cases/editing/edits.ts';
import { reviewDraft } from '../../../core/cases/review/review.ts';
import { FINGERS_OF } from '../../../core/fingers/positions.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';

const equipment = { make: 'ACME', model: 'FLAT 60', serialNumber: '7' };

function flat(imageId: string, scores: (1 | 2 | 3 | 4 | 5)[], changes: Partial<Flat> = {}): Flat {
  const position = changes.position ?? 13;
  const boxes = scores.map((nfiq, i) => ({
    finger: FINGERS_OF[position][i]!,
    nfiq,
    left: 0,
    right: 9,
    top: 0,
    bottom: 9,
  }));
  return {
    position,
    source: 'livescan',
    imageId,
    width: 100,
    height: 100,
    boxes,
    notices: [],
    doubts: [],
    lookalikes: [],
    ...changes,
  };
}

const empty: Draft = { type: 'IMM', fields: {}, missing: [], flats: [], setAside: [], overrides: [] };
const taking = (...flats: Flat[]) => flats.reduce((draft, each) => takeFlat(each, [])(draft), empty);

test.each([
  ['a better worst finger to a better mean', flat('best', [3, 3, 3, 3]), flat('b', [1, 1, 1, 4])],
  ['all four fingers to three good ones', flat('best', [4, 4, 4, 4]), flat('b', [1, 1, 1])],
  [
    'no doubt to good scores',
    flat('best', [3, 3, 3, 3]),
    flat('b', [1, 1, 1, 1], { doubts: [{ code: 'check.wrong-hand' }] }),
  ],
])('the best attempt prefers %s', (_, best, later) => {
  expect(bestAttempt(taking(best, later), 13)?.imageId).toBe('best');
});

test('one bad finger beside three good ones stops the packet, and is named alone', () => {
  const context = {
    editions: NO_UPDATES,
    settings: DEFAULT_SETTINGS,
    wsqOf: () => undefined,
    now: new Date(),
  };
  const { findings } = reviewDraft(taking(flat('a', [1, 1, 4, 1])), context);
  expect(findings.filter(({ code }) => code.startsWith('draft.poor'))).toMatchObject([
    { code: 'draft.poor-quality', severity: 'error', finger: 4 },
  ]);
});

test('many attempts keep the best and the latest, and go on counting', () => {
  const poor = Array.from({ length: 9 }, (_, i) => flat(`poor-${i}`, [5, 5, 5, 5]));
  const draft = takeFlat(
    flat('last', [5, 5, 5, 5]),
    [],
  )(chooseAttempt('best')(taking(flat('best', [1, 1, 1, 1]), ...poor)));
  expect(attemptsAt(draft, 13).map(({ attempt }) => attempt)).toEqual([1, 7, 8, 9, 10, 11]);
});

test('a scanner owes attempts before an override and fills 2.8067, and a file does neither', () => {
  const scanned = taking(flat('a', [5, 5, 5, 5], { equipment }));
  expect(attemptsStillOwed(scanned, scanned.flats[0]!, DEFAULT_SETTINGS)).toBe(2);
  expect(scanned.fields.IMA).toEqual([['ACME', 'FLAT 60', '7']]);
  const imported = taking(flat('a', [5, 5, 5, 5]));
  expect(attemptsStillOwed(imported, imported.flats[0]!, DEFAULT_SETTINGS)).toBe(0);
  expect(imported.fields.IMA).toBeUndefined();
});

test('a repeated finger is a doubt while both images are in use, and its confirmation is recorded once', () => {
  const repeat = flat('left', [1, 1, 1, 1], {
    position: 14,
    lookalikes: [{ finger: 7, imageId: 'right', other: 5 }],
  });
  const draft = taking(flat('right', [1, 1, 1, 1]), repeat);
  const [doubt] = doubtsAbout(draft, draft.flats[1]!);
  expect(doubt).toMatchObject({ code: 'draft.same-finger', isConfirmed: false });
  expect(doubtsAbout(takeFlat(flat('again', [1, 1, 1, 1]), [])(draft), draft.flats[1]!)).toEqual([]);

  const confirmed = confirmDoubt(14, doubt!.key)(draft);
  expect(newlyConfirmed(draft, confirmed)).toMatchObject([
    { position: 14, doubt: { params: { finger: 7, other: 5 } } },
  ]);
  expect(newlyConfirmed(confirmed, confirmed)).toEqual([]);
});

test('a score that comes after its attempt was set aside still counts', () => {
  const box = { left: 10, right: 50, top: 10, bottom: 50 };
  const moved = placeBox(2, box)(taking(flat('a', [1, 1, 1, 1]), flat('b', [1, 1, 1, 1])));
  const scored = recordScore('b', box, 3)(chooseAttempt('a')(moved));
  expect(chooseAttempt('b')(scored).flats[0]!.boxes.map(({ nfiq }) => nfiq)).toEqual([3, 1, 1, 1]);
});
