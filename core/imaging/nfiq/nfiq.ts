import type { GreyImage } from '../image.ts';
import { extractMinutiae } from '../minutiae/extract.ts';
import { featuresOf } from './features.ts';
import { classStrengths } from './network.ts';

/** 1 is best. */
export type NfiqScore = 1 | 2 | 3 | 4 | 5;

const WORST = 5;

/** With fewer minutiae than this, NIST does not ask the network. */
const MIN_MINUTIAE = 6;

/** NIST Fingerprint Image Quality, version 1 (NISTIR 7151), of one finger at 500 ppi. Any size is accepted. */
export function nfiq(finger: GreyImage): NfiqScore {
  return scoreFeatures(featuresOf(extractMinutiae(finger)));
}

export function scoreFeatures(features: readonly number[]): NfiqScore {
  const [foreground = 0, minutiae = 0] = features;
  if (foreground === 0 || minutiae < MIN_MINUTIAE) return WORST;
  const strengths = classStrengths(features);
  return (strengths.indexOf(Math.max(...strengths)) + 1) as NfiqScore;
}
