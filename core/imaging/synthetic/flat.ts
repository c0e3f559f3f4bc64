import type { Size } from '../../fingers/box.ts';
import { expectedFingers, type Finger, type FlatPosition } from '../../fingers/positions.ts';
import { type Impression, takeImpression } from './impression.ts';
import { growFinger, type Master } from './master.ts';
import { placeHand, type Placement } from './placement.ts';
import type { SkinCondition } from './skin.ts';

export type { SkinCondition };

export interface FlatRecipe extends Placement {
  /** The seed. One person always has the same ten fingers. */
  readonly person: number;
  readonly position: FlatPosition;
  readonly missing?: readonly Finger[];
  readonly skin?: Partial<Record<Finger, SkinCondition>>;
}

/** 3.2 by 3 inches, as on a four-finger scanner. */
export const PLATEN: Size = { width: 1600, height: 1500 };

/**
 * A flat of an invented person, with its fingers from left to right as the hand is upright. Growing the fingers
 * is most of the work: pass masters from `growFinger` to skip it. Any that are needed and not passed are grown.
 */
export function synthesiseFlat(recipe: FlatRecipe, masters: readonly Master[] = []): Impression {
  const { person, position, missing = [], skin = {}, size = PLATEN } = recipe;
  const poses = placeHand(person, position, size, recipe);
  const posed = expectedFingers(position, missing).map((finger) => ({
    master:
      masters.find((held) => held.person === person && held.finger === finger) ?? growFinger(person, finger),
    pose: poses.get(finger)!,
    condition: skin[finger],
  }));
  return takeImpression(posed, size, recipe);
}
