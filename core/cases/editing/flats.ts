import { fingersIn, possibleFlats } from '../../fingers/missing.ts';
import { expectedFingers, FINGERS_OF, type Finger, type FlatPosition } from '../../fingers/positions.ts';
import type { Draft, DraftBox, DraftFlat } from '../draft.ts';

/** `outdated`: taken, but a mark on one of its fingers has changed since. */
type FlatState = 'skipped' | 'awaited' | 'outdated' | 'taken';

export function marksOn(draft: Draft, position: FlatPosition): DraftFlat['marks'] {
  return FINGERS_OF[position].flatMap((finger) => {
    const mark = draft.missing.find((each) => each.finger === finger);
    return mark ? [{ finger, reason: mark.reason }] : [];
  });
}

export function flatState(draft: Draft, position: FlatPosition): FlatState {
  if (!possibleFlats(fingersIn(draft.missing)).includes(position)) return 'skipped';
  const flat = draft.flats.find((each) => each.position === position);
  if (!flat) return 'awaited';
  return isCurrent(draft, flat) ? 'taken' : 'outdated';
}

/** Whether its fingers are still marked as they were when it was taken. */
export function isCurrent(draft: Draft, flat: DraftFlat): boolean {
  const marks = marksOn(draft, flat.position);
  return (
    marks.length === flat.marks.length &&
    marks.every((mark) => flat.marks.some((old) => old.finger === mark.finger && old.reason === mark.reason))
  );
}

/** The flats that will be sent. An outdated one stays in the draft, so that undoing a slip restores it. */
export function currentFlats(draft: Draft): DraftFlat[] {
  return draft.flats.filter(({ position }) => flatState(draft, position) === 'taken');
}

export function currentFlat(draft: Draft, position: FlatPosition): DraftFlat | undefined {
  return currentFlats(draft).find((flat) => flat.position === position);
}

export function fingersToPrint(draft: Draft, position: FlatPosition): Finger[] {
  return expectedFingers(position, fingersIn(draft.missing));
}

export function unboxedFingers(draft: Draft, flat: DraftFlat): Finger[] {
  return fingersToPrint(draft, flat.position).filter(
    (finger) => !flat.boxes.some((box) => box.finger === finger),
  );
}

/** NFIQ runs from 1, the best, to 5. Each finger is judged alone, never by a mean. */
export function isPoor({ nfiq }: DraftBox, threshold: number): boolean {
  return nfiq !== null && nfiq > threshold;
}
