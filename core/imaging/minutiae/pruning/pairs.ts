import { CLOCKWISE, facing, pathTo, reachesEitherWay } from '../contour.ts';
import { directionTo, lineBetween, reversed, squaredDistance, turnBetween } from '../geometry.ts';
import { eraseLoop } from '../loops.ts';
import { PAIRS } from '../parameters.ts';
import type { RidgeImage } from '../ridge-image.ts';
import { isIntact, type Tip } from '../tip.ts';

/** Drops the two ends of each very short ridge or valley, and erases it from `ridges`. */
export function withoutIslandsAndLakes(tips: readonly Tip[], ridges: RidgeImage): Tip[] {
  const rest = withoutPairs(tips, PAIRS.reach, (first, second) => {
    if (first.colour !== second.colour || !isIntact(ridges, first) || !isIntact(ridges, second)) return false;
    const out = pathTo(ridges, first, CLOCKWISE, PAIRS.contourSteps, second);
    const back = out && pathTo(ridges, second, CLOCKWISE, PAIRS.contourSteps, first);
    if (!back) return false;
    eraseLoop(ridges, [first, ...out, second, ...back]);
    return true;
  });
  return rest.filter((tip) => isIntact(ridges, tip));
}

/** A spur on the side of a ridge makes an ending and a bifurcation on one short stretch of outline. */
export function withoutHooks(tips: readonly Tip[], ridges: RidgeImage): Tip[] {
  return withoutPairs(
    tips,
    PAIRS.reach,
    (first, second) =>
      first.colour !== second.colour && reachesEitherWay(ridges, facing(first), second, PAIRS.contourSteps),
  );
}

/** A break in a ridge, or a bridge over a valley, makes two like tips that face each other. */
export function withoutBreaks(tips: readonly Tip[], ridges: RidgeImage): Tip[] {
  return withoutPairs(tips, PAIRS.breakReach, (first, second) => {
    if (first.colour !== second.colour) return false;
    const skew = turnBetween(reversed(first.direction), directionTo(first, second));
    if (skew > PAIRS.maxBreakSkew && squaredDistance(first, second) > PAIRS.narrowBreak ** 2) return false;
    const colours = lineBetween(first, second).map((point) => ridges.colourOf(point));
    const crossings = colours.filter((colour, i) => i > 0 && colour !== colours[i - 1]).length;
    return crossings <= PAIRS.maxCrossings;
  });
}

/** Tries each tip against the later ones, in about reading order, that are within `reach` and point the other way. */
function withoutPairs(
  tips: readonly Tip[],
  reach: number,
  isFlaw: (first: Tip, second: Tip) => boolean,
): Tip[] {
  const dropped = new Uint8Array(tips.length);
  tips.forEach((first, i) => {
    if (dropped[i]) return;
    for (let j = i + 1; j < tips.length; j++) {
      if (dropped[j]) continue;
      const second = tips[j]!;
      if (second.y - first.y > reach) break;
      if (
        squaredDistance(first, second) <= reach * reach &&
        turnBetween(first.direction, second.direction) >= PAIRS.minTurn &&
        isFlaw(first, second)
      ) {
        dropped[i] = dropped[j] = 1;
      }
    }
  });
  return tips.filter((_, i) => !dropped[i]);
}
