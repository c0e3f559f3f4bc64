import { WORST_NFIQ } from '../limits.ts';
import { classStrengths } from './network.ts';

/** 1 is best. */
export type NfiqScore = 1 | 2 | 3 | 4 | 5;

/** With fewer minutiae than this, NIST does not ask the network. */
const MIN_MINUTIAE = 6;

/** NIST Fingerprint Image Quality, version 1 (NISTIR 7151), from the features of one finger. */
export function scoreFeatures(features: readonly number[]): NfiqScore {
  const [foreground = 0, minutiae = 0] = features;
  if (foreground === 0 || minutiae < MIN_MINUTIAE) return WORST_NFIQ;
  const strengths = classStrengths(features);
  return (strengths.indexOf(Math.max(...strengths)) + 1) as NfiqScore;
}
