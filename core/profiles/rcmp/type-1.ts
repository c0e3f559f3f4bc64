// ICD table 5-1.

import {
  coded,
  DATE,
  digits,
  fixed,
  formatted,
  labelledIn,
  mandatory,
  optional,
  type Content,
} from '../../rules/define.ts';
import type { FieldRule } from '../../rules/profile.ts';
import { AGENCY_IDENTIFIER } from './control-numbers.ts';
import { TRANSACTION_TYPES } from './transaction-types.ts';

const { field, item } = labelledIn('nist');

/** ANSI/NIST-ITL 1-2000. */
export const STANDARD_VERSION = '0300';

/** 1.011 and 1.012, in pixels per millimetre. */
export const RESOLUTION_OF_FLATS = '19.69';
export const NO_RESOLUTION = '00.00';

export const AGENCY = formatted(7, AGENCY_IDENTIFIER, 'rcmp.agency-format');
const RESOLUTION = formatted(5, /^\d\d\.\d\d$/, 'rcmp.resolution-format');
const MOMENT = formatted(15, /^\d{8}([01]\d|2[0-3])[0-5]\d[0-5]\dZ$/, 'rcmp.gmt-format');

const TCR = field('1.010', 'TCR', digits(13));

function header(tcn: Content, tcr: FieldRule): FieldRule[] {
  const contents = [item('record-type', digits(1, 2)), item('count-or-idc', digits(1, 5))];
  return [
    mandatory(field('1.001', 'LEN', digits(2, 3))),
    mandatory(field('1.002', 'VER', fixed(STANDARD_VERSION))),
    mandatory(field('1.003', 'CNT', contents, { maxOccurrences: 50 })),
    mandatory(field('1.004', 'TOT', coded(TRANSACTION_TYPES))),
    mandatory(field('1.005', 'DAT', DATE)),
    mandatory(field('1.006', 'PRY', { ...digits(1), range: { min: 1, max: 9 } })),
    mandatory(field('1.007', 'DAI', AGENCY)),
    mandatory(field('1.008', 'OAI', AGENCY)),
    mandatory(field('1.009', 'TCN', tcn)),
    tcr,
    mandatory(field('1.011', 'NSR', RESOLUTION)),
    mandatory(field('1.012', 'NTR', RESOLUTION)),
    optional(field('1.014', 'GMT', MOMENT)),
  ];
}

export const SUBMISSION_HEADER = header(digits(13), optional(TCR));

/** RTID's own TCN has no fixed form (ICD 2.2.3), and every reply names its submission (2.2.4). */
export const REPLY_HEADER = header({ kind: 'text', min: 1, max: Infinity }, mandatory(TCR));
