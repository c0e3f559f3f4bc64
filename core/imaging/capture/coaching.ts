import { expectedFingers } from '../../fingers/positions.ts';
import { problem, type Problem } from '../../result.ts';
import type { FrameReading, WantedFlat } from './judge.ts';

/** Degrees. Past this, upright boxes take in much of the neighbouring fingers. */
const MOST_TILT = 20;

/** The share of each pad that must show clear ridges. A light but usable print has a little more. */
const LEAST_CLARITY = 0.4;

/** An unclear finger lighter than the first is dry or barely touching. One darker than the second is wet or crushed. */
const DARKNESS = { faint: 0.3, heavy: 0.58 };

/** With this share of the platen bare above the hand, the little finger may be off the bottom. */
const LOW_HAND = 0.45;

export function askToPlace({ position }: WantedFlat): Problem {
  return problem(`coaching.place-${position}`);
}

function edgeFault({ fingers, width, height }: FrameReading): Problem | undefined {
  const boxes = fingers.filter(({ isCutOff }) => isCutOff).map(({ box }) => box);
  if (boxes.some(({ top }) => top <= 0)) return problem('coaching.move-down');
  if (boxes.some(({ bottom }) => bottom >= height)) return problem('coaching.move-up');
  const isOffLeft = boxes.some(({ left }) => left <= 0);
  const isOffRight = boxes.some(({ right }) => right >= width);
  if (isOffLeft && isOffRight) return problem('coaching.close-fingers');
  if (isOffLeft) return problem('coaching.move-right');
  return isOffRight ? problem('coaching.move-left') : undefined;
}

/** Where to move when a finger that is not seen seems to be off the platen. */
function steering({ fingers, spills, height }: FrameReading): Problem | undefined {
  if (spills.length === 1)
    return problem(spills[0] === 'left' ? 'coaching.move-right' : 'coaching.move-left');
  const isLow = fingers.every(({ box }) => box.top > LOW_HAND * height);
  return isLow ? problem('coaching.move-up') : undefined;
}

function countFault(reading: FrameReading, { position, missing }: WantedFlat): Problem | undefined {
  const expected = expectedFingers(position, missing).length;
  const count = reading.fingers.length;
  if (reading.hasExtraFinger) return problem('coaching.too-many', { count: expected });
  if (count === expected) return undefined;
  return steering(reading) ?? problem('coaching.too-few', { count, expected });
}

function ridgeFault({ fingers }: FrameReading): Problem | undefined {
  const [worst] = fingers.toSorted((a, b) => a.clarity - b.clarity);
  if (!worst || worst.clarity >= LEAST_CLARITY) return undefined;
  if (worst.darkness < DARKNESS.faint) return problem('coaching.press-harder');
  return problem(worst.darkness > DARKNESS.heavy ? 'coaching.press-lighter' : 'coaching.unclear');
}

/** The first thing to put right, if any. */
export function faultIn(reading: FrameReading, wanted: WantedFlat): Problem | undefined {
  if (reading.tilt > MOST_TILT) return problem('coaching.straighten');
  return edgeFault(reading) ?? countFault(reading, wanted) ?? ridgeFault(reading);
}
