import type { CSSProperties, ReactElement } from 'react';
import type { Box, Size } from '../../core/fingers/box.ts';
import type { Finger } from '../../core/fingers/positions.ts';
import { twoDigits } from '../../core/two-digits.ts';

/** Places a box over its image, at any zoom. */
export function frameStyle({ left, right, top, bottom }: Box, { width, height }: Size): CSSProperties {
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
