import { expectedFingers } from '../fingers/positions.ts';
import { problem, type Problem } from '../result.ts';
import type { Sighting, WantedFlat } from './judge.ts';

/** Degrees. Past this, upright boxes take in much of the neighbouring fingers. */
const MOST_TILT = 20;

/** The share of each pad that must show clear ridges. */
const LEAST_CLARITY = 0.5;

/** An unclear finger lighter than the first is dry or barely touching. One darker than the second is wet or crushed. */
const DARKNESS = { faint: 0.3, heavy: 0.58 };

export function askToPlace({ position }: WantedFlat): Problem {
  return problem(`coaching.place-${position}`);
}

function edgeFault({ fingers, width, height }: Sighting): Problem | undefined {
  const boxes = fingers.map(({ box }) => box);
  if (boxes.some(({ top }) => top <= 0)) return problem('coaching.move-down');
  if (boxes.some(({ bottom }) => bottom >= height)) return problem('coaching.move-up');
  const isOffLeft = boxes.some(({ left }) => left <= 0);
  const isOffRight = boxes.some(({ right }) => right >= width);
  if (isOffLeft && isOffRight) return problem('coaching.close-fingers');
  if (isOffLeft) return problem('coaching.move-right');
  return isOffRight ? problem('coaching.move-left') : undefined;
}

function countFault(
  { fingers, hasExtraFinger }: Sighting,
  { position, missing }: WantedFlat,
): Problem | undefined {
  const expected = expectedFingers(position, missing).length;
  if (hasExtraFinger) return problem('coaching.too-many', { count: expected });
  return fingers.length < expected
    ? problem('coaching.too-few', { count: fingers.length, expected })
    : undefined;
}

function ridgeFault({ fingers }: Sighting): Problem | undefined {
  const [worst] = fingers.toSorted((a, b) => a.clarity - b.clarity);
  if (!worst || worst.clarity >= LEAST_CLARITY) return undefined;
  if (worst.darkness < DARKNESS.faint) return problem('coaching.press-harder');
  return problem(worst.darkness > DARKNESS.heavy ? 'coaching.press-lighter' : 'coaching.unclear');
}

/** The first thing to put right, if any. A finger is often unseen because it is off the edge, so edges come first. */
export function faultIn(sighting: Sighting, wanted: WantedFlat): Problem | undefined {
  if (sighting.tilt > MOST_TILT) return problem('coaching.straighten');
  return edgeFault(sighting) ?? countFault(sighting, wanted) ?? ridgeFault(sighting);
}
