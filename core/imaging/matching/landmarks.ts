import type { Point } from '../../fingers/box.ts';
import type { Minutia } from '../minutiae/extraction.ts';
import { NO_RIDGES, radiansOf, stepAt, type Flow } from './flow.ts';
import { squaredDistance, wrap } from './geometry.ts';

/** A minutia worth matching. Its kind is left out, since pressure turns endings into forks. */
export interface Landmark extends Point {
  /** Radians clockwise from the right. */
  readonly angle: number;
}

/** Pixels of print wanted on every side. Ridges that stop nearer the outline have only left the platen. */
const MARGIN = 10;
/** More than a flat finger has. native/simd/matching.h repeats it. */
const MOST_LANDMARKS = 80;
/** Pixels. Minutiae that crowd this close are more often damage than anatomy. */
const CROWDING = 20;
/** Radians. A minutia further than this from the flow keeps its own direction, as at a core. */
const MAX_CORRECTION = 0.5;

export function chooseLandmarks(minutiae: readonly Minutia[], flow: Flow): Landmark[] {
  const inside = minutiae.filter((minutia) => isInside(flow, minutia));
  const crowdAround = (minutia: Minutia): number =>
    inside.filter((other) => squaredDistance(minutia, other) < CROWDING ** 2).length;
  return inside
    .map((minutia) => ({ minutia, trust: minutia.reliability / crowdAround(minutia) }))
    .sort((a, b) => b.trust - a.trust)
    .slice(0, MOST_LANDMARKS)
    .map(({ minutia }) => ({ x: minutia.x, y: minutia.y, angle: angleOf(minutia, flow) }));
}

function isInside(flow: Flow, { x, y }: Point): boolean {
  const around = [-MARGIN, 0, MARGIN];
  return around.every((dx) => around.every((dy) => stepAt(flow, x + dx, y + dy) !== NO_RIDGES));
}

/** The flow is finer and steadier than the minutia's direction, which only has to say which way along it. */
function angleOf({ x, y, direction }: Minutia, flow: Flow): number {
  const coarse = (-direction * Math.PI) / 180;
  const correction = wrap(2 * (radiansOf(stepAt(flow, x, y)) - coarse)) / 2;
  return wrap(Math.abs(correction) < MAX_CORRECTION ? coarse + correction : coarse);
}
