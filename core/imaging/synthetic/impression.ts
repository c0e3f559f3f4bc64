import type { FingerBox, Size } from '../../fingers/box.ts';
import { seededRandom } from '../../random.ts';
import { blankImage, type GreyImage } from '../image.ts';
import type { Master } from './master.ts';
import type { Placement } from './placement.ts';
import { type Pose, press } from './press.ts';
import { type SkinCondition, skinOf } from './skin.ts';

export interface Impression {
  readonly image: GreyImage;
  /** The true box around the last joint of each finger that shows, in the order given. */
  readonly fingers: FingerBox[];
}

interface PosedFinger {
  readonly master: Master;
  readonly pose: Pose;
  readonly condition: SkinCondition | undefined;
}

/** No two fingers bear down alike: each is within this share of the pressure asked for. */
const UNEVEN_PRESSURE = 0.1;

/** What a scanner sees of some fingers on a clean platen. */
export function takeImpression(posed: readonly PosedFinger[], size: Size, placement: Placement): Impression {
  const { attempt = 0, pressure = 1, severity = 1, reduction = 1 } = placement;
  const image = blankImage(Math.ceil(size.width / reduction), Math.ceil(size.height / reduction));
  const fingers = posed.flatMap(({ master, pose, condition }) => {
    const share = 1 + seededRandom('pressure', master.person, master.finger, attempt).within(UNEVEN_PRESSURE);
    const touch = { ...pose, attempt, pressure: pressure * share, skin: skinOf(condition, severity) };
    return press(master, touch, { image, reduction }) ?? [];
  });
  return { image, fingers };
}
