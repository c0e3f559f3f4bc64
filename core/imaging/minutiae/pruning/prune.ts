import { NONE } from '../maps/block-map.ts';
import type { Maps } from '../maps/maps.ts';
import type { RidgeImage } from '../ridge-image.ts';
import type { Tip } from '../tip.ts';
import { isAtBorder } from './border.ts';
import { centreTip } from './centre.ts';
import { withoutBreaks, withoutHooks, withoutIslandsAndLakes } from './pairs.ts';
import { isPore } from './pores.ts';
import { isMalformed, isPinhole } from './shape.ts';

/** Keeps the tips that are minutiae, from left to right. Takes them in reading order, and erases islands in `ridges`. */
export function pruneTips(tips: readonly Tip[], ridges: RidgeImage, maps: Maps): Tip[] {
  const centred = withoutIslandsAndLakes(tips, ridges)
    .filter((tip) => !isAtBorder(tip, maps.directions) && !isPinhole(tip, ridges))
    .flatMap((tip) => centreTip(tip, ridges) ?? [])
    .filter((tip) => maps.directions.atPixel(tip) !== NONE);
  const unpaired = withoutBreaks(withoutHooks(centred, ridges), ridges);
  const wellFormed = unpaired.filter(
    (tip) => !isMalformed(tip, ridges, maps.lowFlow) && !isPore(tip, ridges, maps),
  );
  return onePerPixel(wellFormed);
}

/** Centring can bring two tips together. */
function onePerPixel(tips: readonly Tip[]): Tip[] {
  const sorted = tips.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return sorted.filter(({ x, y }, i) => x !== sorted[i + 1]?.x || y !== sorted[i + 1]?.y);
}
