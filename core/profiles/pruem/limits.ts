// How much may be asked of a partner: image sizes, candidates and searches a day.

import type { Size } from '../../fingers/box.ts';
import { PPI } from '../../imaging/image.ts';
import { MILLIMETRES_PER_INCH } from '../../nist/scale.ts';
import { LATENT_SEARCHES, POSITION_ROWS, PRINT_SEARCHES, UNKNOWN_PALM } from './tables.ts';

export const isPalm = (position: number): boolean => position >= UNKNOWN_PALM;

/** Tables 5 and 10, in pixels. Undefined for a position that they lack. */
export function maxImageSize(position: number, ppi: number = PPI): Size | undefined {
  const row = POSITION_ROWS.find(([code]) => Number(code) === position);
  const pixels = (millimetres: number): number => Math.round((millimetres * ppi) / MILLIMETRES_PER_INCH);
  return row && { width: pixels(row[3]), height: pixels(row[4]) };
}

/** Table 11: 1 for TP/TP, 10 for LT/TP and 5 for the other searches. */
export function maxCandidates(type: string, ofPalm: boolean): number {
  if (type === 'CPS') return 1;
  return type === 'MPS' && !ofPalm ? 10 : 5;
}

/** Article 13(1): a state declares a daily capacity for identified persons, and one for those not yet identified. */
export const QUOTA_CATEGORIES = ['identified', 'unidentified'] as const;
type QuotaCategory = (typeof QUOTA_CATEGORIES)[number];

/** Its label is `pruem.quotas.CATEGORY`. A reply counts against none. */
export function quotaCategoryOf(type: string): QuotaCategory | undefined {
  if (PRINT_SEARCHES.includes(type)) return 'identified';
  return LATENT_SEARCHES.includes(type) ? 'unidentified' : undefined;
}
