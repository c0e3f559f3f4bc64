import type { CSSProperties, PointerEvent, ReactElement } from 'react';
import type { DraftBox, DraftFlat } from '../../../core/cases/draft.ts';
import type { Edge } from '../../../core/fingers/box-geometry.ts';
import type { Box, Size } from '../../../core/fingers/box.ts';
import { FINGERS_OF, type Finger } from '../../../core/fingers/positions.ts';
import { twoDigits } from '../../../core/two-digits.ts';

const ENDS: readonly Edge[] = ['top', 'bottom'];
const SIDES: readonly Edge[] = ['left', 'right'];
const HANDLES = [
  ...[...ENDS, ...SIDES].map((edge) => [edge]),
  ...ENDS.flatMap((end) => SIDES.map((side) => [end, side])),
];

export function leftToRight({ position, boxes }: DraftFlat): DraftBox[] {
  return FINGERS_OF[position].flatMap((finger) => boxes.filter((box) => box.finger === finger));
}

/** Places a box over its image, at any zoom. */
export function boxStyle({ left, right, top, bottom }: Box, { width, height }: Size): CSSProperties {
  const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  return {
    left: share(left, width),
    top: share(top, height),
    width: share(right - left, width),
    height: share(bottom - top, height),
  };
}

export function BoxNumber({ finger, poor }: { finger: Finger; poor?: boolean }): ReactElement {
  return (
    <span className="box-number" aria-hidden>
      {twoDigits(finger)}
      {poor && ' !'}
    </span>
  );
}

interface HandlesProps {
  onPress: (press: PointerEvent<HTMLElement>, edges: readonly Edge[]) => void;
}

/** One on each edge and each corner. */
export function Handles({ onPress }: HandlesProps): ReactElement[] {
  return HANDLES.map((edges) => (
    <span
      key={edges.join()}
      className="handle"
      data-edges={edges.join(' ')}
      onPointerDown={(press) => onPress(press, edges)}
    />
  ));
}
