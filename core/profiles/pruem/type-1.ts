// Section 3 and appendices 4 and 5.

import { MAX_RECORDS } from '../../nist/read.ts';
import {
  coded,
  DATE,
  digits,
  fixed,
  formatted,
  labelledIn,
  mandatory,
  optional,
} from '../../rules/define.ts';
import type { FieldRule } from '../../rules/profile.ts';
import { TCN_FORM } from '../serial-tcn.ts';
import { AGENCY, between, IDC, LENGTH } from './contents.ts';
import { TRANSACTION_TYPES } from './tables.ts';

const { field, item } = labelledIn('nist');
const own = labelledIn('pruem');

/** ANSI/NIST-ITL 1-2000. */
export const STANDARD_VERSION = '0300';
export const DOMAIN = { name: 'INT-I', version: '4.22' };

/** 500 pixels per inch, in pixels per millimetre. */
export const NOMINAL_RESOLUTION = '19.68';

const CONTROL_NUMBER = formatted(11, TCN_FORM, 'pruem.tcn-format');
const RESOLUTION = formatted(5, /^\d\d\.\d\d$/, 'pruem.resolution');
const MOMENT = formatted(15, /^\d{8}([01]\d|2[0-3])([0-5]\d){2}Z$/, 'pruem.gmt-format');
const CONTENT_ENTRY = [item('record-type', digits(1, 2)), item('count-or-idc', IDC)];
const DOMAIN_ITEMS = [own.item('domain', fixed(DOMAIN.name)), own.item('version', fixed(DOMAIN.version))];

function header(referenceIs: typeof mandatory): FieldRule[] {
  return [
    mandatory(field('1.001', 'LEN', LENGTH)),
    mandatory(field('1.002', 'VER', fixed(STANDARD_VERSION))),
    mandatory(field('1.003', 'CNT', CONTENT_ENTRY, { maxOccurrences: MAX_RECORDS })),
    mandatory(field('1.004', 'TOT', coded(TRANSACTION_TYPES))),
    mandatory(field('1.005', 'DAT', DATE)),
    mandatory(field('1.006', 'PRY', between(1, 9))),
    mandatory(field('1.007', 'DAI', AGENCY)),
    mandatory(own.field('1.008', 'ORI', AGENCY)),
    mandatory(field('1.009', 'TCN', CONTROL_NUMBER)),
    referenceIs(field('1.010', 'TCR', CONTROL_NUMBER)),
    mandatory(field('1.011', 'NSR', RESOLUTION)),
    mandatory(field('1.012', 'NTR', RESOLUTION)),
    mandatory(field('1.013', 'DOM', DOMAIN_ITEMS)),
    mandatory(field('1.014', 'GMT', MOMENT)),
  ];
}

export const REQUEST_HEADER = header(optional);
export const REPLY_HEADER = header(mandatory);
