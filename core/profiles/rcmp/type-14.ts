// ICD table 5-13.

import type { Size } from '../../fingers/box.ts';
import { LARGEST_FLAT, SMALLEST_FLAT } from '../../imaging/limits.ts';
import { coded, DATE, digits, fixed, labelledIn, mandatory, type Content } from '../../rules/define.ts';
import type { FieldRule } from '../../rules/profile.ts';
import {
  FINGER_POSITIONS,
  IMAGE_POSITIONS,
  IMAGE_TYPES,
  IMPRESSION_TYPES,
  POSITIONS,
  SCALE_UNITS,
} from './tables.ts';
import { AGENCY } from './type-1.ts';

const { field, item } = labelledIn('nist');

/** Table A-2. */
const side = (name: keyof Size): Content => ({
  ...digits(3, 5),
  range: { min: SMALLEST_FLAT[name], max: LARGEST_FLAT[name] },
});

const PER_FINGER = { maxOccurrences: 4, keyed: true };
const SEGMENT = [
  item('finger', coded(FINGER_POSITIONS)),
  ...['left', 'right', 'top', 'bottom'].map((edge) => item(edge, digits(1, 4))),
];
const QUALITY = [
  item('finger', coded(POSITIONS)),
  item('score', { ...digits(1, 2), range: { min: 1, max: 5 } }),
];

export const FLAT_FIELDS: readonly FieldRule[] = [
  field('14.001', 'LEN', digits(4, 8)),
  field('14.002', 'IDC', digits(1, 5)),
  field('14.003', 'IMP', { ...coded(IMPRESSION_TYPES), max: 2 }),
  field('14.004', 'SRC', AGENCY),
  field('14.005', 'TCD', DATE),
  field('14.006', 'HLL', side('width')),
  field('14.007', 'VLL', side('height')),
  field('14.008', 'SLC', coded(SCALE_UNITS)),
  field('14.009', 'HPS', digits(1, 5)),
  field('14.010', 'VPS', digits(1, 5)),
  field('14.011', 'CGA', fixed('WSQ', 'WSQ20')),
  field('14.012', 'BPX', { ...fixed('8'), max: 3 }),
  field('14.013', 'FGP', coded(IMAGE_POSITIONS), { maxOccurrences: 6 }),
  field('14.021', 'SEG', SEGMENT, PER_FINGER),
  field('14.022', 'IQM', QUALITY, PER_FINGER),
  field('14.200', 'IMTC', coded(IMAGE_TYPES)),
  // The ICD calls it DAT, which is also 1.005.
  field('14.999', 'DATA', []),
].map(mandatory);
