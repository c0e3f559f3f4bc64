import type { Size } from '../../../../core/fingers/box.ts';
import { takeImpression, type Impression } from '../../../../core/imaging/synthetic/impression.ts';
import type { Master } from '../../../../core/imaging/synthetic/master.ts';
import { restingPose, type Placement } from '../../../../core/imaging/synthetic/placement.ts';
import type { SkinCondition } from '../../../../core/imaging/synthetic/skin.ts';
import { seededRandom } from '../../../../core/random.ts';

export interface FingerRecipe extends Placement {
  readonly skin?: SkinCondition;
}

/** A single-finger reader's window, large enough for any thumb. */
const WINDOW: Size = { width: 480, height: 640 };

/** One finger alone, as in `pressFinger(growFinger(person, 2), { attempt: 1 })`. */
export function pressFinger(master: Master, recipe: FingerRecipe = {}): Impression {
  const { attempt = 0, size = WINDOW } = recipe;
  const random = seededRandom('alone', master.person, master.finger, attempt);
  const pose = restingPose({ x: size.width / 2, y: size.height / 2 }, recipe, random);
  return takeImpression([{ master, pose, condition: recipe.skin }], size, recipe);
}
