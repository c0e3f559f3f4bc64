import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Draft } from '../../../core/cases/draft.ts';
import { takeFlat } from '../../../core/cases/editing/attempts.ts';
import {
  explainAbsence,
  markMissing,
  placeBox,
  recordScore,
  renumberBox,
  setOverride,
} from '../../../core/cases/editing/edits.ts';
import { flatState } from '../../../core/cases/editing/flats.ts';
import { moved, resized } from '../../../core/fingers/box-geometry.ts';
import { fitsWithin } from '../../../core/fingers/box.ts';

const at = (left: number) => ({ left, right: left + 200, top: 0, bottom: 300 });

function draftWith(...fingers: (2 | 3 | 4 | 5)[]): Draft {
  const boxes = fingers.map((finger, index) => ({ finger, ...at(index * 300), nfiq: 4 as const }));
  const flat = { position: 13, source: 'livescan', imageId: 'a', width: 1600, height: 1000 } as const;
  return {
    type: 'IMM',
    fields: {},
    missing: [],
    overrides: [],
    setAside: [],
    flats: [
      { ...flat, boxes, notices: [], marks: [], doubts: [], lookalikes: [], attempt: 1, confirmed: [] },
    ],
  };
}

const layout = (draft: Draft) =>
  Object.fromEntries(draft.flats[0]!.boxes.map(({ finger, left }) => [finger, left]));

test('naming another finger than the guessed one renumbers the boxes and keeps the flat', () => {
  const draft = explainAbsence({ finger: 2, reason: 'XX', date: '' })(draftWith(2, 3, 4));
  expect(layout(draft)).toEqual({ 3: 0, 4: 300, 5: 600 });
  expect(flatState(draft, 13)).toBe('taken');
});

test('a new reason outdates the flat, and a new date does not', () => {
  const draft = explainAbsence({ finger: 5, reason: 'XX', date: '' })(draftWith(2, 3, 4));
  expect(flatState(markMissing({ finger: 5, reason: 'UP', date: '' })(draft), 13)).toBe('outdated');
  expect(flatState(markMissing({ finger: 5, reason: 'XX', date: '2001-01-01' })(draft), 13)).toBe('taken');
});

test('an override follows its print to a new number, and goes with a retake', () => {
  const draft = renumberBox(2, 3)(setOverride({ finger: 2, reason: '02', description: '' })(draftWith(2, 3)));
  expect(layout(draft)).toEqual({ 3: 0, 2: 300 });
  expect(draft.overrides.map(({ finger }) => finger)).toEqual([3]);
  expect(takeFlat(draft.flats[0]!, [])(draft).overrides).toEqual([]);
});

test('a score that comes after its box has moved again is dropped', () => {
  const draft = placeBox(2, at(16))(placeBox(2, at(8))(draftWith(2)));
  expect(recordScore('a', at(8), 1)(draft).flats[0]!.boxes[0]!.nfiq).toBeNull();
  expect(recordScore('a', at(16), 1)(draft).flats[0]!.boxes[0]!.nfiq).toBe(1);
});

test('no drag takes a box out of its image or turns it inside out', () => {
  const image = { width: 800, height: 500 };
  const distance = fc.double({ min: -2000, max: 2000, noNaN: true });
  const drags = fc.array(
    fc.tuple(fc.subarray(['left', 'right', 'top', 'bottom'] as const), distance, distance),
  );
  fc.assert(
    fc.property(drags, (all) => {
      const box = all.reduce(
        (last, [edges, dx, dy]) =>
          edges.length === 0 ? moved(last, dx, dy, image) : resized(last, edges, dx, dy, image),
        at(100),
      );
      expect(fitsWithin(box, image) && Object.values(box).every(Number.isInteger)).toBe(true);
    }),
  );
});
