// Every Type-2 field, once (ICD 4.2 and appendix C). type-2.ts says which transactions have them.

import {
  coded,
  codesOf,
  DATE,
  digits,
  fixed,
  labelledIn,
  partOf,
  text,
  type Content,
} from '../../rules/define.ts';
import type { CharacterSet, Condition, FieldRule, ItemRule } from '../../rules/profile.ts';
import { AN, ANS, ANS_LINES, AS, EMAIL_CHARACTERS, NAME_CHARACTERS, REPLY_TEXT } from './characters.ts';
import { CANADA, COUNTRIES, OTHER_COUNTRY, UNITED_STATES } from './countries.ts';
import { PROVINCES, STATES } from './regions.ts';
import * as tables from './tables.ts';

export const ICD_VERSION = '210';
export const MISSING_IMAGE = 'MI';

const { field, item, optionalItem } = labelledIn('rcmp');
const standard = labelledIn('nist');

const FUTURE = { futureUse: true };
const GIVEN_NAMES = ['given-1', 'given-2', 'given-3', 'given-4'];

const when = (on: string, is: string[], code: string): Condition => ({ anyOf: [{ on, is }], code });
const ans = (max: number): Content => text(ANS, 1, max);
const replyText = (max: number): Content => text(REPLY_TEXT, 1, max);
const measure = (min: number, max: number): Content => ({ ...digits(1, 3), range: { min, max, unknown: 0 } });

function nameItems(characters: CharacterSet): ItemRule[] {
  const givenNames = GIVEN_NAMES.map((name) => optionalItem(name, text(characters, 1, 20)));
  return [item('surname', text(characters, 1, 50)), ...givenNames];
}

/** A given name may not follow an empty one (ICD 4.2, 2.806). */
const PRIMARY_NAME = nameItems(NAME_CHARACTERS).map((rule, index, all): ItemRule => {
  const next = all[index + 1];
  if (rule.required || !next) return rule;
  return { ...rule, mandatoryWhen: { anyOf: [{ on: next.name }], code: 'rcmp.given-name-gap' } };
});

const COUNTRY = item('country', coded(COUNTRIES));

const COUNTRY_NAME = optionalItem('country-name', text(AS, 1, 35), {
  mandatoryWhen: when('country', [OTHER_COUNTRY], 'rcmp.country-name-required'),
  forbiddenUnless: when('country', [OTHER_COUNTRY], 'rcmp.country-name-forbidden'),
});

const REGION = optionalItem(
  'region',
  {
    ...coded({ id: `${PROVINCES.id}, ${STATES.id}`, builtIn: [...PROVINCES.builtIn, ...STATES.builtIn] }),
    tableWhen: [
      { on: 'country', is: [CANADA], table: PROVINCES },
      { on: 'country', is: [UNITED_STATES], table: STATES },
    ],
  },
  {
    mandatoryWhen: when('country', [CANADA, UNITED_STATES], 'rcmp.region-required'),
    forbiddenUnless: when('country', [CANADA, UNITED_STATES], 'rcmp.region-forbidden'),
  },
);

const OVERRIDE = [
  item('finger', coded(tables.POSITIONS)),
  item('reason', coded(tables.OVERRIDE_REASONS)),
  optionalItem('description', ans(50), {
    mandatoryWhen: when('reason', ['99'], 'rcmp.description-required'),
  }),
];

const MISSING_PRINT = [
  item('finger', coded(tables.POSITIONS)),
  item('reason', {
    ...coded(tables.MISSING_PRINT_REASONS),
    tableWhen: [
      {
        on: 'finger',
        is: codesOf(tables.FINGER_POSITIONS),
        table: partOf(tables.MISSING_PRINT_REASONS, (code) => code !== MISSING_IMAGE),
      },
      {
        on: 'finger',
        is: codesOf(tables.IMAGE_POSITIONS),
        table: partOf(tables.MISSING_PRINT_REASONS, (code) => code === MISSING_IMAGE),
      },
    ],
  }),
  optionalItem('date', DATE),
];

const INVESTIGATOR = [
  item('investigator', ans(50)),
  item('agency', ans(50)),
  optionalItem('section', ans(50)),
  item('telephone', digits(1, 20)),
  optionalItem('fax', digits(1, 20)),
  item('address', ans(200)),
  optionalItem('email', text(EMAIL_CHARACTERS, 1, 50)),
];

const MAX_FOSS_LENGTH = 16;
const SEX = optionalItem('sex', coded(tables.SEXES));
const OFFICE_AND_FOSS = [
  optionalItem('office', replyText(16)),
  optionalItem('foss', replyText(MAX_FOSS_LENGTH)),
];
const GCMS = optionalItem('gcms', replyText(20));
const CONTRIBUTOR_NUMBERS = [
  optionalItem('individual-reference', replyText(32)),
  optionalItem('case-file', replyText(32)),
];

function nameAndBirth(birthDate: Content): ItemRule[] {
  return [
    ...nameItems(REPLY_TEXT).map((rule) => ({ ...rule, required: false })),
    optionalItem('birth-date', birthDate),
  ];
}

/** Table 5-6. */
const REFERENCE = [...nameAndBirth(DATE), SEX, ...OFFICE_AND_FOSS, ...CONTRIBUTOR_NUMBERS];

/** Table C-1 has as many items, with no sex and with a GCMS number. */
const REFERENCE_IN_C_1: FieldRule['otherLayout'] = {
  items: [...nameAndBirth(DATE), ...OFFICE_AND_FOSS, GCMS, ...CONTRIBUTOR_NUMBERS],
  isShownBy(items) {
    const [sexOrOffice = '', , fossOrGcms = ''] = items.slice(REFERENCE.indexOf(SEX));
    return sexOrOffice === '' ? fossOrGcms.length > MAX_FOSS_LENGTH : !/^\s*[a-z]?\s*$/i.test(sexOrOffice);
  },
};

const SEARCH_RESULT = [
  item('file-searched', coded(tables.FILES_SEARCHED)),
  item('result', coded(tables.SEARCH_RESULTS)),
  optionalItem('file-number', text(AN, 1, 12)),
  // Digits rather than a date, since it may be partial: 19900000.
  ...nameAndBirth(digits(8)),
  SEX,
  ...OFFICE_AND_FOSS,
];

/** Table C-1 has one more item. */
const SEARCH_RESULT_IN_C_1: FieldRule['otherLayout'] = {
  items: [...SEARCH_RESULT, GCMS],
  isShownBy: (items) => items.length > SEARCH_RESULT.length,
};

const EQUIPMENT = [item('make', ans(25)), item('model', ans(25)), item('serial-number', ans(50))];
const ERROR = [item('error-code', text(AN, 1, 5)), item('error-message', replyText(300))];
const CRIMINAL_RECORD = [
  optionalItem('country', coded(COUNTRIES)),
  optionalItem('contents', replyText(200_000)),
];
const AFIS_FILE = [item('file-type', coded(tables.AFIS_FILE_TYPES)), item('file-number', digits(1, 12))];

const TABLE_VERSION: ItemRule = {
  ...item('value', digits(3)),
  label: 'rcmp.fields.STV',
  oneOf: ({ inForce }) => [inForce],
};

export const FIELDS = {
  LEN: standard.field('2.001', 'LEN', digits(2, 7)),
  IDC: standard.field('2.002', 'IDC', digits(1, 5)),
  DCN: field('2.800', 'DCN', digits(20)),
  NAME: field('2.806', 'NAME', PRIMARY_NAME),
  SEX: field('2.807', 'SEX', coded(tables.SEXES)),
  HAI: field('2.808', 'HAI', coded(tables.HAIR_COLOURS), FUTURE),
  EYE: field('2.809', 'EYE', coded(tables.EYE_COLOURS), { ...FUTURE, maxOccurrences: 2 }),
  HGT: field('2.810', 'HGT', measure(91, 251), FUTURE),
  WGT: field('2.811', 'WGT', measure(23, 227), FUTURE),
  RACE: field('2.814', 'RACE', coded(tables.RACES), FUTURE),
  LGF: field('2.819', 'LGF', coded(tables.LANGUAGE_FLAGS)),
  OTN: field('2.824', 'OTN', nameItems(NAME_CHARACTERS), { ...FUTURE, maxOccurrences: 40 }),
  NMG: field('2.827', 'NMG', replyText(1000)),
  DCR: field('2.851', 'DCR', digits(20)),
  SFBI: field('2.874', 'SFBI', coded(tables.YES), FUTURE),
  RRES: field('2.875', 'RRES', coded(tables.YES_OR_NO)),
  CIC: field('2.887', 'CIC', ans(16)),
  FOSS: field('2.888', 'FOSS', ans(16), FUTURE),
  ISR: field('2.891', 'ISR', coded(tables.YES), FUTURE),
  IRP: field('2.892', 'IRP', [COUNTRY, optionalItem('file-number', ans(32))], {
    ...FUTURE,
    maxOccurrences: 30,
  }),
  FQO: field('2.893', 'FQO', OVERRIDE, { maxOccurrences: 15 }),
  FER: field('2.894', 'FER', text(ANS_LINES, 1, 500), FUTURE),
  RET: field('2.8005', 'RET', coded(tables.YES)),
  DOB: field('2.8022', 'DOB', DATE),
  DPR: field('2.8038', 'DPR', DATE),
  ESD: field('2.8044', 'ESD', DATE),
  PLB: field('2.8056', 'PLB', [COUNTRY, COUNTRY_NAME, REGION], FUTURE),
  EMSG: field('2.8060', 'EMSG', ERROR, { maxOccurrences: 50 }),
  IMA: field('2.8067', 'IMA', EQUIPMENT),
  ACN: field('2.8071', 'ACN', replyText(500)),
  MFR: field('2.8084', 'MFR', MISSING_PRINT, { maxOccurrences: 13, keyed: true }),
  ICI: field('2.8106', 'ICI', INVESTIGATOR, FUTURE),
  CNON: field('2.8908', 'CNON', ans(32)),
  NVN: field('2.8910', 'NVN', fixed(ICD_VERSION)),
  STV: field('2.8911', 'STV', [TABLE_VERSION]),
  CRS: field('2.8913', 'CRS', CRIMINAL_RECORD, FUTURE),
  NFT: field('2.8931', 'NFT', ans(50)),
  RTX: field('2.8936', 'RTX', ans(25), FUTURE),
  NOTF: field('2.8938', 'NOTF', ans(50)),
  FPCL: field('2.8939', 'FPCL', ans(20)),
  CREF: field('2.8952', 'CREF', REFERENCE, { otherLayout: REFERENCE_IN_C_1 }),
  IDI: field('2.8953', 'IDI', SEARCH_RESULT, { maxOccurrences: 10, otherLayout: SEARCH_RESULT_IN_C_1 }),
  VSR: field('2.8955', 'VSR', coded(tables.VERIFICATION_RESULTS)),
  IFIL: field('2.8960', 'IFIL', coded(tables.IMMIGRATION_FILE_TYPES), FUTURE),
  PCI: field('2.8961', 'PCI', [COUNTRY, COUNTRY_NAME], FUTURE),
  REM: field('2.8963', 'REM', [], FUTURE),
  IID: field('2.8964', 'IID', digits(12)),
  GCMS: field('2.8965', 'GCMS', text(AN, 8, 20), FUTURE),
  EAD: field('2.8966', 'EAD', DATE),
  AMR: field('2.8967', 'AMR', coded(tables.AMENDMENT_REASONS)),
  POI: field('2.8968', 'POI', [], FUTURE),
  RDA: field('2.8971', 'RDA', DATE),
  EPD: field('2.8972', 'EPD', DATE),
  AFN: field('2.8973', 'AFN', AFIS_FILE),
} as const;
