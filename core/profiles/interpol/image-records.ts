// INT-I parts 4, 7 and 8. These records are binary, so every field is mandatory.

import { MILLIMETRES_PER_INCH } from '../../nist/scale.ts';
import { coded, digits, joined, labelledIn, mandatory, type Content } from '../../rules/define.ts';
import type { RecordRule } from '../../rules/profile.ts';
import * as tables from './tables.ts';
import { unpackType7 } from './type-7.ts';

const standard = labelledIn('nist');
const { field, item } = labelledIn('interpol');

function within(min: number, max: number): Content {
  return { ...digits(1, 10), range: { min, max } };
}

const BYTE = within(0, 0xff);
const TWO_BYTES = within(0, 0xffff);
const FOUR_BYTES = within(0, 0xffff_ffff);
const PIXELS = within(1, 0xffff);

export const POSITION_BYTES = 6;
export const PATTERN_BYTES = 10;

/** By 7.03. */
export const MAX_OF_CATEGORY = { 1: 12, 2: 6 } as const;

export const FINGERS = {
  type: 4,
  min: 0,
  max: 14,
  fields: [
    standard.field('4.001', 'LEN', FOUR_BYTES),
    standard.field('4.002', 'IDC', BYTE),
    standard.field('4.003', 'IMP', coded(tables.IMPRESSIONS)),
    standard.field('4.004', 'FGP', coded(joined([tables.POSITIONS, tables.UNUSED_POSITION])), {
      maxOccurrences: POSITION_BYTES,
    }),
    standard.field('4.005', 'ISR', coded(tables.SCANNING_RESOLUTIONS)),
    standard.field('4.006', 'HLL', PIXELS),
    standard.field('4.007', 'VLL', PIXELS),
    field('4.008', 'GCA', coded(tables.COMPRESSIONS)),
    standard.field('4.009', 'DATA', []),
  ].map(mandatory),
} satisfies RecordRule;

const PATTERN = Array.from({ length: PATTERN_BYTES }, (_, index) => ({
  ...item('byte', BYTE),
  name: `byte-${index + 1}`,
}));

const CAPTURE = [
  item('resolution', TWO_BYTES),
  item('bytes-per-pixel', within(0, 4)),
  item('white', FOUR_BYTES),
  item('black', FOUR_BYTES),
];

export const OTHER_IMAGES = {
  type: 7,
  min: 0,
  max: MAX_OF_CATEGORY[1] + MAX_OF_CATEGORY[2],
  interpret: unpackType7,
  fields: [
    standard.field('7.001', 'LEN', FOUR_BYTES),
    standard.field('7.002', 'IDC', BYTE),
    standard.field('7.003', 'IMT', coded(tables.CATEGORIES)),
    field('7.004', 'IMD', coded(tables.DESCRIPTIONS)),
    field('7.005', 'PCN', PATTERN),
    field('7.006', 'IMR', CAPTURE),
    standard.field('7.007', 'HLL', PIXELS),
    standard.field('7.008', 'VLL', PIXELS),
    field('7.009', 'GCA', coded(tables.COMPRESSIONS)),
    standard.field('7.010', 'DATA', []),
  ].map(mandatory),
} satisfies RecordRule;

export const SIGNATURES = {
  type: 8,
  min: 0,
  max: tables.SIGNERS.entries.length,
  fields: [
    standard.field('8.001', 'LEN', FOUR_BYTES),
    standard.field('8.002', 'IDC', BYTE),
    standard.field('8.003', 'SIG', coded(tables.SIGNERS)),
    standard.field('8.004', 'SRT', coded(tables.REPRESENTATIONS)),
    standard.field('8.005', 'ISR', coded(tables.SCANNING_RESOLUTIONS)),
    standard.field('8.006', 'HLL', TWO_BYTES),
    standard.field('8.007', 'VLL', TWO_BYTES),
    standard.field('8.008', 'DATA', []),
  ].map(mandatory),
} satisfies RecordRule;

/** In pixels per 100 mm. INT-I rounds down: 500 ppi is 1968 (7.06). */
export function perDecimetre(ppi: number): number {
  return Math.floor((ppi * 100) / MILLIMETRES_PER_INCH);
}
