import type { FingerBox } from '../../fingers/box.ts';
import type { Finger } from '../../fingers/positions.ts';
import type { Problem } from '../../result.ts';
import type { GreyImage } from '../image.ts';

/** One frame of a capture in progress. */
export interface Preview {
  /** The whole platen, reduced. */
  readonly image: GreyImage;
  /** In that image's pixels. */
  readonly boxes: readonly FingerBox[];
  /** The one thing to tell the applicant now. */
  readonly coaching: Problem;
  /** From 0 to 1: how near auto-capture is. */
  readonly readiness: number;
  /** The finger that a single-finger reader is waiting for. */
  readonly awaiting?: Finger;
}
