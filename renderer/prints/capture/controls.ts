import { flushSync } from 'react-dom';
import type { Edit } from '../../../core/cases/editing/edits.ts';
import { flatOf, isFinger, type Finger, type FlatPosition } from '../../../core/fingers/positions.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { edit } from '../../shared/open-case/editing.ts';

export const CHOOSE_IMAGE_ID = 'choose-image';

export function boxId(finger: Finger): string {
  return `box-${finger}`;
}

/** The first control of a finger's card: its number if it has a box, and otherwise the button that adds one. */
export function fingerCardId(finger: Finger): string {
  return `finger-card-${finger}`;
}

export function overrideId(finger: Finger, part: 'reason' | 'description'): string {
  return `override-${finger}-${part}`;
}

/** For an edit that takes away the control in use: the keyboard carries on from `focusId`. */
export function changeBoxes(change: Edit, focusId: string): void {
  flushSync(() => edit(change));
  document.getElementById(focusId)?.focus();
}

export function concerns({ position, finger = 0 }: Finding, flat: FlatPosition): boolean {
  return (isFinger(finger) ? flatOf(finger) : position) === flat;
}
