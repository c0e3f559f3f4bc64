import { DOWN, type Edge, LEFT, RIGHT, UP } from './contour.ts';
import { RIDGE, type RidgeImage } from './ridge-image.ts';

export type Axis = 'rows' | 'columns';

// A pixel and its neighbour on the next line make a two-bit pair, with the first line's colour in the low bit.
const BOTH_VALLEY = 0b00;
const RIDGE_ON_FIRST = 0b01;
const BOTH_RIDGE = 0b11;

const NO_END = 0;
const ENDS_ON_FIRST = 1;
const ENDS_ON_SECOND = 2;

/** What a run of like pairs is, indexed by the pair before it, its own pair and the pair after it. */
const SHAPES = Uint8Array.from({ length: 64 }, (_, index) => {
  const [before, run, after] = [index >> 4, (index >> 2) & 3, index & 3];
  if (run === BOTH_VALLEY || run === BOTH_RIDGE) return NO_END;
  const ridgeOnFirst = run === RIDGE_ON_FIRST;
  if (before === BOTH_VALLEY && after === BOTH_VALLEY) return ridgeOnFirst ? ENDS_ON_FIRST : ENDS_ON_SECOND;
  const valleyLine = ridgeOnFirst ? RIDGE << 1 : RIDGE;
  if (before & after & valleyLine) return ridgeOnFirst ? ENDS_ON_SECOND : ENDS_ON_FIRST;
  return NO_END;
});

/**
 * Reports the middle of each run of one colour that has no continuation on the next or the previous line.
 * Ridges continue through a corner; valleys do not. `found` may repaint the image, and the scan sees the change.
 */
export function scanForDeadEnds(ridges: RidgeImage, axis: Axis, found: (edge: Edge) => void): void {
  const { colours, width, height, stride } = ridges;
  const byRows = axis === 'rows';
  const [lines, length, across, along] = byRows ? [height, width, stride, 1] : [width, height, 1, stride];

  function report(line: number, middle: number, onFirst: boolean): void {
    const own = onFirst ? line : line + 1;
    if (byRows) found({ x: middle, y: own, side: onFirst ? DOWN : UP });
    else found({ x: own, y: middle, side: onFirst ? RIGHT : LEFT });
  }

  for (let line = 0; line < lines - 1; line++) {
    let before = BOTH_VALLEY;
    let run = BOTH_VALLEY;
    let runStart = 0;
    for (let i = 0, at = line * across; i < length; i++, at += along) {
      let pair = colours[at]! | (colours[at + across]! << 1);
      if (pair === run) continue;
      const shape = SHAPES[(before << 4) | (run << 2) | pair]!;
      if (shape !== NO_END) {
        report(line, (runStart + i) >> 1, shape === ENDS_ON_FIRST);
        run = colours[at - along]! | (colours[at - along + across]! << 1);
        pair = colours[at]! | (colours[at + across]! << 1);
      }
      before = run;
      run = pair;
      runStart = i;
    }
  }
}
