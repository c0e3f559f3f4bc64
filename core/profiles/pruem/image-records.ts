// Types 4, 13 and 15: sections 5, 7 and 8.

import { DATA_FIELD, tagOf } from '../../nist/transaction.ts';
import {
  coded,
  DATE,
  digits,
  fixed,
  labelledIn,
  mandatory,
  optional,
  text,
  type FieldDefinition,
} from '../../rules/define.ts';
import type { CodeTable, FieldRule } from '../../rules/profile.ts';
import { AGENCY, between, IDC, LENGTH, PRINTABLE } from './contents.ts';
import {
  FINGER_IMPRESSIONS,
  LATENT_IMPRESSIONS,
  LATENT_POSITIONS,
  PALM_IMPRESSIONS,
  PALM_POSITIONS,
  SCALE_UNITS,
  SCANNING_RESOLUTIONS,
  TYPE_4_COMPRESSION,
  TYPE_4_POSITIONS,
} from './tables.ts';

const { field } = labelledIn('nist');
const own = labelledIn('pruem');

/** The most probable position, and up to five others. */
export const MAX_POSITIONS = 6;

/** Appendix 7's name, which we write, and the standard's, which table 7's field size implies. */
export const WSQ_NAMES = ['WSQ', 'WSQ20'];

/** From here on, fields are reserved and to be ignored, or user-defined (7.1.14 to 7.1.17). */
export const FIRST_OPEN_FIELD = 14;

/** By record type, the field that says when the image was captured. A Type-4 has none. */
export const CAPTURE_DATES: Readonly<Record<number, string>> = { 13: 'LCD', 15: 'PCD' };

const COMMENT_FIELD = 20;

export const FINGER_FIELDS: readonly FieldRule[] = [
  field('4.001', 'LEN', LENGTH),
  field('4.002', 'IDC', IDC),
  field('4.003', 'IMP', coded(FINGER_IMPRESSIONS)),
  field('4.004', 'FGP', coded(TYPE_4_POSITIONS), { maxOccurrences: MAX_POSITIONS }),
  field('4.005', 'ISR', coded(SCANNING_RESOLUTIONS)),
  field('4.006', 'HLL', digits(1, 5)),
  field('4.007', 'VLL', digits(1, 5)),
  own.field('4.008', 'GCA', coded(TYPE_4_COMPRESSION)),
  field('4.009', 'DATA', []),
].map(mandatory);

function taggedImage(
  type: number,
  impressions: CodeTable,
  date: FieldDefinition,
  position: FieldDefinition,
): FieldRule[] {
  const required = [
    field(`${type}.001`, 'LEN', LENGTH),
    field(`${type}.002`, 'IDC', IDC),
    field(`${type}.003`, 'IMP', coded(impressions)),
    field(`${type}.004`, 'SRC', AGENCY),
    date,
    field(`${type}.006`, 'HLL', between(100, 9999)),
    field(`${type}.007`, 'VLL', between(100, 9999)),
    field(`${type}.008`, 'SLC', coded(SCALE_UNITS)),
    field(`${type}.009`, 'HPS', between(1, 9999)),
    field(`${type}.010`, 'VPS', between(1, 9999)),
    field(`${type}.011`, 'CGA', fixed(...WSQ_NAMES, 'J2K', 'NONE')),
    field(`${type}.012`, 'BPX', between(1, 99)),
    position,
    // The Decision calls it DAT, which is also 1.005.
    field(tagOf(type, DATA_FIELD), 'DATA', []),
  ];
  const comment = own.field(tagOf(type, COMMENT_FIELD), 'COM', text(PRINTABLE, 1, 127));
  return [...required.map(mandatory), optional(comment)];
}

export const LATENT_FIELDS = taggedImage(
  13,
  LATENT_IMPRESSIONS,
  own.field('13.005', 'LCD', DATE),
  field('13.013', 'FGP', coded(LATENT_POSITIONS), { maxOccurrences: MAX_POSITIONS }),
);

export const PALM_FIELDS = taggedImage(
  15,
  PALM_IMPRESSIONS,
  own.field('15.005', 'PCD', DATE),
  own.field('15.013', 'PLP', coded(PALM_POSITIONS)),
);
