import type { Point } from '../../fingers/box.ts';
import type { Finger } from '../../fingers/positions.ts';
import { seededRandom } from '../../random.ts';
import { type Anatomy, anatomyOf, clearanceAt } from './anatomy.ts';
import { doubled, ease, type Field, fieldOf, noiseAt, noiseField } from './field.ts';
import { FILTER_RADIUS, growRidges } from './growth.ts';
import { addPores, addWrinkles } from './marks.ts';
import { choosePattern, orientationOf, type Pattern } from './orientation.ts';

/** The skin of one finger, which never changes. Plain data, so it can be sent to a worker. */
export interface Master {
  readonly person: number;
  readonly finger: Finger;
  readonly anatomy: Anatomy;
  readonly pattern: Pattern;
  /** The height of the skin at each pixel: crests near 1, furrows near -1. */
  readonly relief: Field;
  /** The pressure at which the skin meets the platen, at each cell. */
  readonly clearance: Field;
  /** The pixel of `relief` at which the finger's coordinates start. */
  readonly origin: Point;
}

/** Pixels to a side of a cell. Growing ridges at half resolution takes a sixteenth of the work. */
export const CELL = 2;

/** Skin with more clearance than this never touches, however hard it is pressed. */
export const FULLEST_CONTACT = 1.2;

/** Pixels around the usual outline: room for that contact, and for the filters. */
const MARGIN = 26 + CELL * FILTER_RADIUS;

/** The slow step. Hold on to the result to press the same finger many times. */
export function growFinger(person: number, finger: Finger): Master {
  const random = seededRandom('skin', person, finger);
  const anatomy = anatomyOf(person, finger);
  const pattern = choosePattern(anatomy, random);
  const orientationAt = orientationOf(anatomy, pattern, random);
  const unevenness = noiseField(random);

  const origin = { x: anatomy.padWidth / 2 + MARGIN, y: anatomy.padLength + MARGIN };
  const cells = {
    width: Math.ceil((2 * origin.x) / CELL),
    height: Math.ceil((origin.y + anatomy.jointLength + MARGIN) / CELL),
  };
  const overSkin = (valueAt: (x: number, y: number, cell: number) => number): Field =>
    fieldOf(cells, (x, y) => valueAt(x * CELL - origin.x, y * CELL - origin.y, y * cells.width + x));

  const clearance = overSkin(
    (x, y) => clearanceAt(anatomy, x, y) + 0.06 * noiseAt(unevenness, x / 60, y / 60),
  );
  const orientation = overSkin((x, y, cell) =>
    clearance.values[cell]! < FULLEST_CONTACT + 0.05 ? orientationAt(x, y) : NaN,
  );
  const period = overSkin((x, y) => {
    // Ridges are a fifth wider from the base of the pad down.
    const widening = 0.2 * ease(1 + y / (0.35 * anatomy.padLength));
    return (anatomy.ridgePeriod * (0.98 + widening + 0.11 * noiseAt(unevenness, y / 50, x / 50))) / CELL;
  });

  const relief = doubled(growRidges({ orientation, period }, random));
  addPores(relief, random);
  addWrinkles(relief, origin.y, random);
  return { person, finger, anatomy, pattern, relief, clearance, origin };
}
