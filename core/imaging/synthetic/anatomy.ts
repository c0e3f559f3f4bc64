import type { Finger } from '../../fingers/positions.ts';
import { seededRandom } from '../../random.ts';

/**
 * The build of one finger, in pixels at 500 ppi. A finger's own coordinates start at the middle of its last
 * crease: x runs towards the little finger on either hand, and y towards the wrist, so the pad has negative y.
 */
export interface Anatomy {
  /** Which way the finger's x runs in an upright image: 1 on the right hand, -1 on the left. */
  readonly side: 1 | -1;
  /** The pad is the part of the last joint that touches the platen. */
  readonly padWidth: number;
  readonly padLength: number;
  /** How much of the next joint can touch. */
  readonly jointLength: number;
  /** How far the tip falls short of the middle finger's. */
  readonly shortfall: number;
  /** Degrees by which the finger leans away from the thumb. */
  readonly splay: number;
  readonly ridgePeriod: number;
  /** The crease's slope. */
  readonly creaseTilt: number;
  readonly odds: PatternOdds;
}

/** How often a digit bears each pattern. The rest are ulnar loops. */
interface PatternOdds {
  readonly whorl: number;
  readonly arch: number;
  readonly radialLoop: number;
}

interface Digit {
  readonly width: number;
  readonly length: number;
  readonly joint: number;
  readonly shortfall: readonly [least: number, most: number];
  readonly splay: number;
  readonly odds: PatternOdds;
}

const odds = (whorl: number, arch: number, radialLoop: number): PatternOdds => ({ whorl, arch, radialLoop });

/** An average adult's thumb, index, middle, ring and little finger. */
const DIGITS: readonly Digit[] = [
  { width: 335, length: 500, joint: 250, shortfall: [0, 30], splay: 0, odds: odds(0.42, 0.04, 0.01) },
  { width: 280, length: 430, joint: 370, shortfall: [150, 250], splay: -2, odds: odds(0.33, 0.12, 0.17) },
  { width: 288, length: 450, joint: 420, shortfall: [0, 0], splay: 0, odds: odds(0.18, 0.08, 0.02) },
  { width: 274, length: 440, joint: 390, shortfall: [70, 160], splay: 2, odds: odds(0.42, 0.03, 0.01) },
  { width: 236, length: 380, joint: 280, shortfall: [500, 620], splay: 6, odds: odds(0.14, 0.02, 0) },
];

export function anatomyOf(person: number, finger: Finger): Anatomy {
  const index = (finger - 1) % DIGITS.length;
  const digit = DIGITS[index]!;
  // A person's two hands are nearly mirror images, so most of the variation is drawn once for both.
  const build = seededRandom('build', person).between(0.92, 1.06);
  const pair = seededRandom('digit', person, index);
  const own = seededRandom('finger', person, finger);
  return {
    side: finger <= DIGITS.length ? 1 : -1,
    padWidth: digit.width * (build + pair.within(0.03) + own.within(0.01)),
    padLength: digit.length * (build + pair.within(0.05) + own.within(0.02)),
    jointLength: digit.joint * (build + pair.within(0.08)),
    shortfall: pair.between(...digit.shortfall) * (build + own.within(0.03)),
    splay: digit.splay + pair.within(1),
    ridgePeriod: 9.1 * Math.sqrt(build) + own.within(0.3),
    creaseTilt: own.within(0.1),
    odds: digit.odds,
  };
}

/** How far a point lies past the last crease, which bows a little towards the wrist. */
export function pastCrease({ creaseTilt, padWidth }: Anatomy, x: number, y: number): number {
  return y - creaseTilt * x + (0.2 * x * x) / padWidth;
}

/** The pressure at which a point of skin meets the platen: 0 at the crown of the pad, 1 on its outline. */
export function clearanceAt(anatomy: Anatomy, x: number, y: number): number {
  const past = pastCrease(anatomy, x, y);
  const across = Math.abs((2 * x) / anatomy.padWidth);
  const crease = Math.max(0, 1 - Math.abs(past) / CREASE_REACH) ** 2;
  const joint =
    past < 0 ? pad(across, -past / anatomy.padLength) : nextJoint(across, past / anatomy.jointLength);
  return joint + crease;
}

/** Pixels on either side of a crease over which the skin curves away from the platen. */
const CREASE_REACH = 26;

/** The share of its length, from the crease, at which a pad is widest. */
const CROWN = 0.46;

/** An egg, round at the tip and cut short by the crease. */
function pad(across: number, along: number): number {
  const fromCrown = along > CROWN ? (along - CROWN) / (1 - CROWN) : (0.8 * (CROWN - along)) / CROWN;
  return across * across * (0.8 + 0.2 * across) + fromCrown * fromCrown;
}

/** Narrower and squarer than the pad, and later to land. */
function nextJoint(across: number, along: number): number {
  const fromMiddle = (along - 0.46) / 0.54;
  return 0.8 + 0.2 * ((across / 0.8) ** 2 * (across / 0.8) + (fromMiddle * fromMiddle) ** 2);
}
