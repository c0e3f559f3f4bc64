import { apexOf } from './apex.ts';
import { DOWN, type Edge, outlineAround, RIGHT, UP } from './contour.ts';
import { reversed } from './geometry.ts';
import { enclosesOwnColour, eraseLoop } from './loops.ts';
import { NONE } from './maps/block-map.ts';
import type { Maps } from './maps/maps.ts';
import { APEX, HALF_TURN } from './parameters.ts';
import type { RidgeImage } from './ridge-image.ts';
import { type Axis, scanForDeadEnds } from './scan.ts';
import { TipSet } from './tip-set.ts';
import { type Tip, tipAt } from './tip.ts';

/** Finds every tip of a ridge or valley, in reading order. Most are false. Erases specks in `ridges` at cores and deltas. */
export function detectTips(ridges: RidgeImage, maps: Maps): Tip[] {
  const tips = new TipSet(ridges);

  function tipOnCurve(edge: Edge): Tip | undefined {
    const outline = outlineAround(ridges, edge, APEX.reach);
    if (!outline) return undefined;
    if (!outline.isSpeck) return apexOf(ridges, outline.edges);
    if (enclosesOwnColour(outline.edges)) eraseLoop(ridges, outline.edges);
    return undefined;
  }

  for (const axis of ['rows', 'columns'] as const) {
    scanForDeadEnds(ridges, axis, (edge) => {
      const flow = ridges.lookUp(maps.directions, edge);
      if (flow === NONE) return;
      const tip = ridges.lookUp(maps.highCurvature, edge)
        ? tipOnCurve(edge)
        : tipAt(edge, ridges.colourOf(edge), awayFromSide(flow, edge.side));
      if (!tip) return;
      if (axis === axisAcross(flow)) tips.prefer(tip);
      else tips.offer(tip);
    });
  }
  return tips.inReadingOrder();
}

/** The scan that cuts across the ridges places their tips best. */
const axisAcross = (flow: number): Axis =>
  flow <= HALF_TURN / 4 || flow > (3 * HALF_TURN) / 4 ? 'rows' : 'columns';

/** Of the two ways along the flow, the one that leads away from a tip's open side. */
function awayFromSide(flow: number, side: number): number {
  const rises = flow <= HALF_TURN / 2;
  return side === RIGHT || side === (rises ? UP : DOWN) ? reversed(flow) : flow;
}
