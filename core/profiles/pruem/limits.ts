// How much may be asked of a partner: image sizes and candidates.

import type { Size } from '../../fingers/box.ts';
import { PPI } from '../../imaging/image.ts';
import { MILLIMETRES_PER_INCH } from '../../nist/scale.ts';
import { POSITION_ROWS, UNKNOWN_PALM } from './tables.ts';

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
