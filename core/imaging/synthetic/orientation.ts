import type { Point } from '../../fingers/box.ts';
import type { Random } from '../../random.ts';
import { type Anatomy, pastCrease } from './anatomy.ts';
import { ease, noiseAt, noiseField } from './field.ts';

/** An ulnar loop opens towards the little finger, a radial one towards the thumb. */
type PatternClass = 'arch' | 'ulnar-loop' | 'radial-loop' | 'whorl';

/** The singular points of a pattern, in the finger's coordinates. */
export interface Pattern {
  readonly kind: PatternClass;
  readonly cores: readonly Point[];
  readonly deltas: readonly Point[];
}

export function choosePattern({ odds, padWidth, padLength }: Anatomy, random: Random): Pattern {
  const near = (across: number, along: number): Point => ({
    x: padWidth * (across + random.within(0.06)),
    y: -padLength * (along + random.within(0.05)),
  });
  const loop = (kind: PatternClass, opening: number): Pattern => ({
    kind,
    cores: [near(-0.02 * opening, 0.5)],
    deltas: [near(-random.between(0.1, 0.3) * opening, 0.22)],
  });

  const draw = random.next();
  if (draw < odds.arch) return { kind: 'arch', cores: [], deltas: [] };
  if (draw < odds.arch + odds.radialLoop) return loop('radial-loop', -1);
  if (draw >= odds.arch + odds.radialLoop + odds.whorl) return loop('ulnar-loop', 1);
  return {
    kind: 'whorl',
    cores: [near(-0.02, 0.53), near(0.02, 0.41)],
    deltas: [near(-0.38, 0.22), near(0.42, 0.22)],
  };
}

/** The direction of the ridges at a point of the finger, in radians clockwise from its x axis. */
type Orientation = (x: number, y: number) => number;

/** Ridges stray from the ideal flow by up to this many radians, over about this many pixels. */
const WANDER = { angle: 0.15, span: 75 };

export function orientationOf(anatomy: Anatomy, pattern: Pattern, random: Random): Orientation {
  const wander = noiseField(random);
  const foot = anatomy.padWidth * random.between(0.72, 0.85);
  // The ideal flow is too flat over the tip, so ridges also fall away on either side of a peak: sharply in an arch.
  const peak =
    pattern.kind === 'arch'
      ? { x: random.within(20), slope: random.between(0.55, 0.85), width: random.between(15, 40) }
      : { x: random.within(20), slope: random.between(0.5, 0.8), width: 110 };
  const jointSlant = random.between(0.2, 0.7) * (random.chance(0.5) ? 1 : -1);

  return (x, y) => {
    const past = pastCrease(anatomy, x, y);
    const stray = WANDER.angle * noiseAt(wander, x / WANDER.span, y / WANDER.span);
    if (past >= 0) return anatomy.creaseTilt + 2 * stray + ease(past / 110) * (jointSlant + x / 600);

    const rise = peak.slope * ease(-past / (0.45 * anatomy.padLength));
    const hump = (rise * (x - peak.x)) / (Math.abs(x - peak.x) + peak.width);
    const tilt = anatomy.creaseTilt * ease(1 + past / 150);
    return idealFlow(pattern, foot, x, past) + hump + tilt + stray;
  };
}

/**
 * The quadratic-differential model of Huckemann, Hotz and Munk (2008). Ridges arch between two feet on the line of
 * the crease, and make half a turn around each core and, the other way, around each delta. Every singular point has
 * a reflection across the crease, which keeps the ridges there level.
 */
function idealFlow({ cores, deltas }: Pattern, foot: number, x: number, y: number): number {
  const arches = Math.atan2(2 * x * y, x * x - y * y - foot * foot);
  return arches + (winding(cores, x, y) - winding(deltas, x, y)) / 2;
}

/** The sum of the bearings from each point and from its reflection. */
function winding(points: readonly Point[], x: number, y: number): number {
  let sum = 0;
  for (const point of points) {
    const across = x - point.x;
    sum += Math.atan2(2 * across * y, across * across - y * y + point.y * point.y);
  }
  return sum;
}
