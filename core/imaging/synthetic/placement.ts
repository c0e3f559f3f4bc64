import type { Point, Size } from '../../fingers/box.ts';
import { FINGERS_OF, type Finger, type FlatPosition } from '../../fingers/positions.ts';
import { seededRandom, type Random } from '../../random.ts';
import { anatomyOf } from './anatomy.ts';
import { radians, turned } from './field.ts';
import type { Pose } from './press.ts';

/** How a hand or a finger is put down. Whatever is left out takes an ordinary value. */
export interface Placement {
  /** Each attempt has its own rotation, offset, spread, pressure and distortion. 0 unless given. */
  readonly attempt?: number;
  /** Degrees clockwise, in place of the attempt's own few. */
  readonly rotation?: number;
  /** Pixels at 500 ppi from the usual spot, in place of the attempt's own few. */
  readonly offset?: Point;
  /** 0 is not touching, 1 (the default) has landed, and 2 is as hard as can be. */
  readonly pressure?: number;
  /** How far a skin condition has gone, from 0 to 1 (the default). */
  readonly severity?: number;
  /** The platen, in pixels at 500 ppi. */
  readonly size?: Size;
  /** 2 or 4 gives an image, and boxes, at a half or a quarter of that size: a quick preview. */
  readonly reduction?: 1 | 2 | 4;
}

/** The most that an ordinary attempt strays, in degrees and pixels. */
const STRAY = { rotation: 6, offset: 35 };

/** Pixels between neighbouring pads, and degrees that each is turned by itself. */
const FINGER_SPREAD = { gap: [32, 72], lean: 1.2 } as const;
const THUMB_SPREAD = { gap: [110, 240], lean: 6 } as const;

/** The share of the platen's height at which the pads are centred, leaving room for the joints below. */
const PAD_LINE = 0.44;

/** Where the middle of the pads comes to rest, and how the whole is turned. */
export function restingPose(usual: Point, { rotation, offset }: Placement, random: Random): Pose {
  const ownRotation = random.within(STRAY.rotation);
  const ownOffset = { x: random.within(STRAY.offset), y: random.within(STRAY.offset) };
  const { x, y } = offset ?? ownOffset;
  return { centre: { x: usual.x + x, y: usual.y + y }, angle: radians(rotation ?? ownRotation) };
}

/** The pose of every finger of a flat, from left to right. One that is missing leaves its place empty. */
export function placeHand(
  person: number,
  position: FlatPosition,
  size: Size,
  placement: Placement,
): Map<Finger, Pose> {
  const random = seededRandom('hand', person, position, placement.attempt ?? 0);
  const hand = restingPose({ x: size.width / 2, y: size.height * PAD_LINE }, placement, random);
  const spread = position === 15 ? THUMB_SPREAD : FINGER_SPREAD;

  let width = 0;
  let height = 0;
  const upright = FINGERS_OF[position].map((finger, index) => {
    const { padWidth, padLength, shortfall, splay, side } = anatomyOf(person, finger);
    const left = index === 0 ? 0 : width + random.between(spread.gap[0], spread.gap[1]);
    const top = shortfall + random.within(12);
    width = left + padWidth;
    height = Math.max(height, top + padLength);
    const lean = radians(side * splay + random.within(spread.lean));
    return { finger, x: left + padWidth / 2, y: top + padLength / 2, lean };
  });

  return new Map(
    upright.map(({ finger, x, y, lean }) => {
      const arm = turned({ x: x - width / 2, y: y - height / 2 }, hand.angle);
      return [
        finger,
        { centre: { x: hand.centre.x + arm.x, y: hand.centre.y + arm.y }, angle: hand.angle + lean },
      ];
    }),
  );
}
