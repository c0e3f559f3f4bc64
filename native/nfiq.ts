import type { GreyImage } from '../core/imaging/image.ts';
import { featuresOf } from '../core/imaging/nfiq/features.ts';
import { scoreFeatures, type NfiqScore } from '../core/imaging/nfiq/nfiq.ts';
import { requireAddon } from './addon.ts';

/** NIST Fingerprint Image Quality, version 1, of one finger at 500 ppi. */
export function nfiq(finger: GreyImage): NfiqScore {
  return scoreFeatures(featuresOf(requireAddon().extractMinutiae(finger)));
}
