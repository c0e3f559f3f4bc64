import { checkPictures, type MeasurePicture } from '../../core/inspection/check-pictures.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import type { Finding } from '../../core/rules/finding.ts';
import type { Profile } from '../../core/rules/profile.ts';
import { validate } from '../../core/rules/validate.ts';

/** Loaded on first use, so that a packet with no image is checked without the image formats. */
const measure: MeasurePicture = async (picture) =>
  (await import('./formats/measure-picture.ts')).measurePicture(picture);

/** Adds what decoding each image shows to the findings of the rules. It needs Node. */
export async function checkPacket(
  transaction: Transaction,
  profile: Profile,
  now: Date,
  ofRules: readonly Finding[] = validate(transaction, profile, { now }),
): Promise<Finding[]> {
  return [...ofRules, ...(await checkPictures(transaction, profile, ofRules, measure))];
}
