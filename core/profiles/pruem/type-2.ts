// Section 4 and appendices 4 and 6.

import { digits, fixed, labelledIn, mandatory, optional, text } from '../../rules/define.ts';
import type { CharacterSet, FieldRule } from '../../rules/profile.ts';
import { afterCountry, between, IDC, LENGTH, MAX_NAME_LENGTH, PRINTABLE } from './contents.ts';

const standard = labelledIn('nist');
const { field } = labelledIn('pruem');

/** INT-I 4.22. */
export const SYSTEM_VERSION = '0422';

/** Appendix 6, note 1. */
const INFORMATION: CharacterSet = { pattern: /^[\w.,; -]*$/, code: 'pruem.information-characters' };
const ERROR_LINES: CharacterSet = { pattern: /^[ -~\n]*$/, code: PRINTABLE.code };

const REFERENCE = text(PRINTABLE, 1, MAX_NAME_LENGTH);
const SEQUENCE = digits(1, 4);
const LATENT = text({ pattern: /^[A-Z]*$/, code: 'pruem.letters-only' }, 1, 2);

const OPENING = [
  standard.field('2.001', 'LEN', LENGTH),
  standard.field('2.002', 'IDC', IDC),
  field('2.003', 'SYS', fixed(SYSTEM_VERSION)),
].map(mandatory);

/** Table A.6.4's example has no country code, so a check only warns of that. */
const CNO = field('2.007', 'CNO', text(PRINTABLE, 1, 'CC/'.length + MAX_NAME_LENGTH));
const WITHIN_CASE = [field('2.008', 'SQN', SEQUENCE), field('2.009', 'MID', LATENT)].map(optional);
const CRN = field('2.010', 'CRN', afterCountry(PRINTABLE));
const ECHOES = [
  field('2.012', 'MN1', REFERENCE),
  field('2.013', 'MN2', REFERENCE),
  field('2.014', 'MN3', SEQUENCE),
  field('2.015', 'MN4', LATENT),
].map(optional);
const INF = optional(field('2.063', 'INF', text(INFORMATION, 1, 32)));
/** Each of its subfields has another meaning, which `readRespondents` knows. */
const RLS = mandatory(field('2.064', 'RLS', text(PRINTABLE, 1, 32), { maxOccurrences: 4 }));
const ERM = mandatory(field('2.074', 'ERM', text(ERROR_LINES, 1, Infinity)));
const ENC = mandatory(field('2.320', 'ENC', between(1, 10, 3)));

export const PRINT_SEARCH_FIELDS: FieldRule[] = [...OPENING, mandatory(CRN), INF, ENC];
export const LATENT_SEARCH_FIELDS: FieldRule[] = [...OPENING, mandatory(CNO), ...WITHIN_CASE, INF, ENC];
export const RESULT_FIELDS: FieldRule[] = [
  ...OPENING,
  optional(CNO),
  ...WITHIN_CASE,
  optional(CRN),
  ...ECHOES,
  INF,
  RLS,
];
export const ERROR_FIELDS: FieldRule[] = [...OPENING, ...ECHOES, INF, ERM];
