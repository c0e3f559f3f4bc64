import type { Box } from '../../fingers/box.ts';
import type { MissingFinger } from '../../fingers/missing.ts';
import { flatOf, type Finger, type FlatPosition, type ImpressionSource } from '../../fingers/positions.ts';
import type { NfiqScore } from '../../imaging/nfiq/nfiq.ts';
import type { Draft, DraftBox, DraftFlat, QualityOverride } from '../draft.ts';
import { fingersToPrint, marksOn } from './flats.ts';

/** Everything an officer does to a draft is one of these. None alters the draft it is given. */
export type Edit = (draft: Draft) => Draft;

export function setField(mnemonic: string, value: string[][]): Edit {
  return (draft) => {
    const { [mnemonic]: _typedOver, ...automatic } = draft.automatic ?? {};
    return { ...draft, fields: { ...draft.fields, [mnemonic]: value }, automatic };
  };
}

export function markMissing(mark: MissingFinger): Edit {
  return (draft) => ({ ...draft, missing: replacing(draft.missing, mark) });
}

export function markPresent(finger: Finger): Edit {
  return (draft) => ({ ...draft, missing: without(draft.missing, finger) });
}

export function setSource(position: FlatPosition, source: ImpressionSource): Edit {
  return (draft) => editFlat(draft, position, (flat) => ({ ...flat, source }));
}

export function confirmDoubt(position: FlatPosition, key: string): Edit {
  return (draft) => editFlat(draft, position, (flat) => ({ ...flat, confirmed: [...flat.confirmed, key] }));
}

/** Answers "which finger is absent from this image, and why?". The image already shows it, so it is kept. */
export function explainAbsence(mark: MissingFinger): Edit {
  return (unmarked) => {
    const draft = markMissing(mark)(unmarked);
    return editFlat(draft, flatOf(mark.finger), (flat) => ({
      ...flat,
      marks: marksOn(draft, flat.position),
      boxes: numberedAround(flat.boxes, mark.finger, fingersToPrint(draft, flat.position)),
    }));
  };
}

/** Adds a finger's box, or moves it. Its score no longer holds. */
export function placeBox(finger: Finger, { left, right, top, bottom }: Box): Edit {
  return editBoxes(finger, (boxes) => replacing(boxes, { finger, left, right, top, bottom, nfiq: null }));
}

export function removeBox(finger: Finger): Edit {
  return editBoxes(finger, (boxes) => without(boxes, finger));
}

/** If the new number is in use, the two boxes trade numbers. An override follows its print. */
export function renumberBox(from: Finger, to: Finger): Edit {
  const trade = <T extends { finger: Finger }>(each: T): T => {
    if (each.finger === from) return { ...each, finger: to };
    return each.finger === to ? { ...each, finger: from } : each;
  };
  return (draft) => ({
    ...editBoxes(from, (boxes) => boxes.map(trade))(draft),
    overrides: draft.overrides.map(trade),
  });
}

/** A score comes late. It counts only for a box that is still where it was when it was asked for. */
export function recordScore(imageId: string, scored: Box, nfiq: NfiqScore): Edit {
  const isScored = ({ left, right, top, bottom }: Box): boolean =>
    left === scored.left && right === scored.right && top === scored.top && bottom === scored.bottom;
  const score = (flat: DraftFlat): DraftFlat =>
    flat.imageId === imageId
      ? { ...flat, boxes: flat.boxes.map((box) => (isScored(box) ? { ...box, nfiq } : box)) }
      : flat;
  // The attempt may have been set aside meanwhile, and its score is not asked for twice.
  return (draft) => ({ ...draft, flats: draft.flats.map(score), setAside: draft.setAside.map(score) });
}

export function setOverride(override: QualityOverride): Edit {
  return (draft) => ({ ...draft, overrides: replacing(draft.overrides, override) });
}

/** Frees the absent finger's number, if a box had it, by numbering the boxes from left to right. */
function numberedAround(boxes: DraftBox[], absent: Finger, present: Finger[]): DraftBox[] {
  if (!boxes.some(({ finger }) => finger === absent)) return boxes;
  const leftToRight = boxes.toSorted((a, b) => a.left + a.right - (b.left + b.right));
  return present.flatMap((finger, index) => {
    const box = leftToRight[index];
    return box ? [{ ...box, finger }] : [];
  });
}

function editBoxes(finger: Finger, change: (boxes: DraftBox[]) => DraftBox[]): Edit {
  return (draft) => editFlat(draft, flatOf(finger), (flat) => ({ ...flat, boxes: change(flat.boxes) }));
}

function editFlat(draft: Draft, position: FlatPosition, change: (flat: DraftFlat) => DraftFlat): Draft {
  return { ...draft, flats: draft.flats.map((flat) => (flat.position === position ? change(flat) : flat)) };
}

function without<T extends { finger: Finger }>(list: T[], finger: Finger): T[] {
  return list.filter((each) => each.finger !== finger);
}

function replacing<T extends { finger: Finger }>(list: T[], entry: T): T[] {
  return [...without(list, entry.finger), entry].sort((a, b) => a.finger - b.finger);
}
