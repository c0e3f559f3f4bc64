import { clamp } from '../../clamp.ts';
import type { Edge } from '../../fingers/box-geometry.ts';
import type { Point, Size } from '../../fingers/box.ts';
import type { FlatPosition } from '../../fingers/positions.ts';
import { LARGEST_FLAT } from '../limits.ts';

/** The part of a card that becomes one flat, in pixels at 500 ppi. `x` and `y` are its centre. */
export interface Region extends Point, Size {
  readonly position: FlatPosition;
  /** Whole degrees clockwise, from -180 to 179. At 0 the fingers point to the top of the card. */
  readonly angle: number;
}

/** In pixels: 1 cm, less than any fingertip. */
export const SHORTEST_SIDE = 200;

const DEGREE = Math.PI / 180;

/** Turns a vector clockwise, as seen on screen. */
export function turned({ x, y }: Point, degrees: number): Point {
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** The nearest size that may be sent (ICD table A-2). */
export function allowedSize({ width, height }: Size): Size {
  return {
    width: clamp(Math.round(width), SHORTEST_SIDE, LARGEST_FLAT.width),
    height: clamp(Math.round(height), SHORTEST_SIDE, LARGEST_FLAT.height),
  };
}

/** The centre stays on the card. A corner may hang over, as it must for a tilted flat by the edge. */
export function movedBy(region: Region, by: Point, card: Size): Region {
  return { ...region, x: clamp(region.x + by.x, 0, card.width), y: clamp(region.y + by.y, 0, card.height) };
}

/** Drags some of the region's own edges by a distance on the card. The opposite ones stay where they are. */
export function stretched(region: Region, edges: readonly Edge[], by: Point, card: Size): Region {
  const across = Number(edges.includes('right')) - Number(edges.includes('left'));
  const down = Number(edges.includes('bottom')) - Number(edges.includes('top'));
  const pull = turned(by, -region.angle);
  const size = allowedSize({ width: region.width + across * pull.x, height: region.height + down * pull.y });
  const shift = {
    x: (across * (size.width - region.width)) / 2,
    y: (down * (size.height - region.height)) / 2,
  };
  return movedBy({ ...region, ...size }, turned(shift, region.angle), card);
}

export function rotatedBy(region: Region, degrees: number): Region {
  const angle = Math.round(region.angle + degrees);
  return { ...region, angle: angle - 360 * Math.floor((angle + 180) / 360) };
}

/** Rotates so that the region's top follows a drag, which began `reach` pixels above its centre. */
export function swung(region: Region, reach: number, by: Point): Region {
  const pull = turned(by, -region.angle);
  return rotatedBy(region, Math.atan2(pull.x, reach - pull.y) / DEGREE);
}
