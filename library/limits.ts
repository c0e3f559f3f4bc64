import { fail, type Result } from '../core/result.ts';
import type { GreyImage } from './types.ts';

/** Pixels to a side at 500 ppi. Four inches is more than any scanner's platen. */
const LONGEST_FINGER_SIDE = 2000;

export function refusalOfFingerSize({ width, height }: GreyImage): Result<never> | undefined {
  const isTooLarge = Math.max(width, height) > LONGEST_FINGER_SIDE;
  return isTooLarge ? fail('library.finger-too-large', { limit: LONGEST_FINGER_SIDE }) : undefined;
}
