// INT-I parts 1 and 2.

import type { NistRecord } from '../../nist/transaction.ts';
import { coded, DATE, digits, joined, labelledIn, mandatory, optional } from '../../rules/define.ts';
import type { FieldRule, ItemRule, RecordRule } from '../../rules/profile.ts';
import * as formats from './formats.ts';
import { freeText } from './formats.ts';
import * as tables from './tables.ts';

const standard = labelledIn('nist');
const { field, item, optionalItem } = labelledIn('interpol');

/** For a list that INT-I does not limit: a file has no more records than this. */
const LIST = { maxOccurrences: 1000 };
const SHORT_ENTRIES = { ...LIST, mayStopShort: true };

const CONTENTS = [standard.item('record-type', digits(1, 2)), standard.item('count-or-idc', digits(1, 3))];

export const HEADER: readonly FieldRule[] = [
  mandatory(standard.field('1.001', 'LEN', digits(1, 8))),
  mandatory(standard.field('1.002', 'VER', digits(4))),
  mandatory(standard.field('1.003', 'CNT', CONTENTS, LIST)),
  mandatory(standard.field('1.004', 'TOT', coded(tables.TRANSACTION_TYPES))),
  mandatory(standard.field('1.005', 'DAT', DATE)),
  optional(standard.field('1.006', 'PRY', coded(tables.PRIORITIES))),
  mandatory(standard.field('1.007', 'DAI', formats.AGENCY)),
  mandatory(field('1.008', 'ORI', formats.AGENCY)),
  mandatory(standard.field('1.009', 'TCN', formats.CONTROL_NUMBER)),
  optional(standard.field('1.010', 'TCR', formats.CONTROL_NUMBER)),
  mandatory(standard.field('1.011', 'NSR', formats.RESOLUTION)),
  mandatory(standard.field('1.012', 'NTR', formats.RESOLUTION)),
];

const FLAG = coded(tables.NO_OR_YES);
const IMAGE = item('image', digits(1, 3));
const WHEN_AVAILABLE = [{ on: 'available', is: ['1'] }];

const FLAGGED_REFERENCE = [
  item('available', FLAG),
  optionalItem('reference', freeText(32), {
    mandatoryWhen: { anyOf: WHEN_AVAILABLE, code: 'interpol.reference-required' },
    forbiddenUnless: { anyOf: WHEN_AVAILABLE, code: 'interpol.reference-forbidden' },
  }),
];

/** INT-I allows any number of alternatives. Nine is more than any classification has. */
function classes(length: number): ItemRule[] {
  const alternatives = Array.from({ length: 9 }, (_, index) => ({
    ...optionalItem('alternative', freeText(length)),
    name: `alternative-${index + 1}`,
  }));
  return [item('class', freeText(length)), ...alternatives];
}

const IDENTIFICATION = [
  item('country', formats.COUNTRY),
  item('place', freeText(256)),
  optionalItem('map-reference', freeText(16)),
  optionalItem('case', freeText(35)),
];

/** After the place come CNO, SQN and MID, or else any of MN1 to MN5 (2.071). */
const LINKED_MARK = [
  optionalItem('place', freeText(276)),
  optionalItem('case', freeText(35)),
  optionalItem('sequence', freeText(32)),
  optionalItem('mark', freeText(32)),
];

const OPTIONAL_FIELDS = [
  field('2.004', 'DAR', DATE),
  field('2.005', 'DLU', DATE),
  field('2.006', 'SCT', formats.COPY_RECIPIENT, LIST),
  field('2.007', 'CNO', formats.NUMBER),
  field('2.008', 'SQN', digits(1, 4)),
  field('2.009', 'MID', formats.MARK),
  field('2.010', 'CRN', formats.NUMBER, LIST),
  field('2.011', 'ORN', formats.TYPED_NUMBER, LIST),
  ...[1, 2, 3, 4, 5].map((number) => field(`2.0${11 + number}`, `MN${number}`, freeText(32))),
  field('2.017', 'FNU', coded(joined([tables.PRINT_SETS, tables.POSITIONS, tables.DESCRIPTIONS])), LIST),
  field('2.018', 'FIB', coded(tables.REASONS), LIST),
  field('2.019', 'DPR', DATE, LIST),
  field('2.020', 'TOF', formats.TIME, LIST),
  field('2.021', 'RFP', freeText(128), LIST),
  field('2.022', 'POA', formats.AGENCY, LIST),
  field('2.023', 'OBU', formats.AGENCY, LIST),
  field('2.024', 'DON', DATE, LIST),
  field('2.025', 'SIM', formats.AGENCY, LIST),
  field('2.026', 'QLM', [IMAGE, item('quality', freeText(Infinity))], LIST),
  field('2.027', 'CCP', [IMAGE, ...classes(1)], SHORT_ENTRIES),
  field('2.028', 'FCP', [IMAGE, item('purpose', coded(tables.PURPOSES)), ...classes(4)], SHORT_ENTRIES),
  field('2.029', 'NLF', FLAGGED_REFERENCE, { mayStopShort: true }),
  field('2.030', 'NAM', formats.NAME),
  field('2.031', 'MNA', formats.NAME),
  field('2.032', 'ADD', freeText(128)),
  field('2.033', 'TRU', formats.TRUE_IDENTITY),
  field('2.034', 'AKA', formats.NAME, LIST),
  field('2.035', 'DOB', DATE),
  field('2.036', 'DBR', formats.DATE_RANGE),
  field('2.037', 'POB', formats.BIRTHPLACE),
  field('2.038', 'NAT', formats.COUNTRY_AND_TEXT),
  field('2.039', 'SEX', coded(tables.SEXES)),
  field('2.040', 'COL', coded(tables.COLOURS)),
  field('2.041', 'HGT', formats.HEIGHT),
  field('2.042', 'BLD', freeText(32)),
  field('2.043', 'HAI', freeText(32)),
  field('2.044', 'FAC', freeText(256)),
  field('2.045', 'LAN', [item('language', freeText(32)), optionalItem('detail', freeText(32))], {
    maxOccurrences: 10,
    mayStopShort: true,
  }),
  field('2.046', 'PHO', FLAGGED_REFERENCE, { mayStopShort: true }),
  field('2.047', 'PSP', freeText(32)),
  field('2.048', 'MAR', freeText(64), { maxOccurrences: 16 }),
  field('2.049', 'OCC', freeText(64)),
  field('2.050', 'WNG', freeText(32)),
  field('2.051', 'MDO', freeText(64)),
  field('2.052', 'GAC', formats.CRIME_AREA, LIST),
  field('2.053', 'GSA', formats.COUNTRY_AND_TEXT, LIST),
  field('2.054', 'OTY', freeText(64), { maxOccurrences: 7 }),
  field('2.055', 'DOO', DATE),
  field('2.056', 'DOR', formats.DATE_RANGE),
  field('2.057', 'DSR', formats.DATE_RANGE),
  field('2.058', 'TOO', formats.TIME),
  field('2.059', 'TOR', formats.TIME_RANGE),
  field('2.060', 'TSR', formats.TIME_RANGE),
  field('2.061', 'TLM', DATE),
  field('2.062', 'ICP', FLAG),
  field('2.063', 'INF', freeText(32)),
  field('2.064', 'RLS', [], LIST),
  field('2.065', 'COU', [item('country', formats.COUNTRY), item('searched', FLAG)], { ...LIST, keyed: true }),
  field('2.066', 'RES', freeText(128)),
  field('2.067', 'ALF', formats.ALERT),
  field('2.068', 'TCF', FLAG),
  field('2.069', 'IDF', IDENTIFICATION, SHORT_ENTRIES),
  field('2.070', 'MPF', FLAG),
  field('2.071', 'TUF', LINKED_MARK, SHORT_ENTRIES),
  field('2.072', 'RNK', freeText(16)),
  field('2.073', 'DSG', DATE),
];

const DESCRIPTION = [
  mandatory(standard.field('2.001', 'LEN', digits(1, 8))),
  mandatory(standard.field('2.002', 'IDC', digits(1, 3))),
  mandatory(field('2.003', 'SYS', digits(4))),
  ...OPTIONAL_FIELDS.map(optional),
];

const ERROR_DESCRIPTION = [...DESCRIPTION, mandatory(field('2.074', 'ERM', freeText(128)))];

export function type2Fields(type: string): readonly FieldRule[] {
  return type === 'ERR' ? ERROR_DESCRIPTION : DESCRIPTION;
}

/** NLF and PHO are sent as two subfields, which the rules and the form treat as one entry of two items. */
const FLAG_THEN_REFERENCE = [29, 46];

function rearranged(record: NistRecord, arrange: (items: string[]) => string[][]): NistRecord {
  const fields = record.fields.map((each) =>
    FLAG_THEN_REFERENCE.includes(each.number) ? { ...each, value: arrange(each.value.flat()) } : each,
  );
  return { ...record, fields };
}

/** The text prints these with slashes, and also calls their parts items: CRN, ORN, POA, OBU, SIM, GAC and GSA. */
const PARTS_AS_ITEMS = [10, 11, 22, 23, 25, 52, 53];
/** And the parts of these, subfields: TRU, POB, NAT and ALF. */
const PARTS_AS_SUBFIELDS = [33, 37, 38, 67];

function withSlashes(record: NistRecord): NistRecord {
  const join = (parts: string[]): string[] => [parts.slice(0, parts.findLastIndex(Boolean) + 1).join('/')];
  const fields = record.fields.map((each) => {
    if (PARTS_AS_ITEMS.includes(each.number)) return { ...each, value: each.value.map(join) };
    // Two whole values are one too many, not the parts of one.
    const isInParts = PARTS_AS_SUBFIELDS.includes(each.number) && each.value[0]?.[0]?.includes('/') === false;
    return isInParts ? { ...each, value: [join(each.value.flat())] } : each;
  });
  return { ...record, fields };
}

export function type2AsSent(record: NistRecord): NistRecord {
  return rearranged(withSlashes(record), (items) => items.map((each) => [each]));
}

export function textRecordsOf(type: string): RecordRule[] {
  const interpret = (record: NistRecord): NistRecord => rearranged(withSlashes(record), (items) => [items]);
  return [
    { type: 1, min: 1, max: 1, fields: HEADER },
    { type: 2, min: 1, max: 1, fields: type2Fields(type), firstUserField: 200, interpret },
  ];
}
