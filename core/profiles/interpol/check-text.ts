// Rules that span the fields of Types 1 and 2.

import { parseDate } from '../../dates.ts';
import { checkNotAfterSending, isAfter } from '../../rules/check-dates.ts';
import type { Check, CheckContext, CheckedRecord } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { entryOf } from '../../rules/profile.ts';
import { checkLetter, hasCheckLetter } from '../serial-tcn.ts';
import { PRINT_SETS, TRANSACTION_TYPES } from './tables.ts';

/** Fields 2.018 to 2.024 have an entry for each image that FNU lists. */
export const PER_IMAGE = ['FIB', 'DPR', 'TOF', 'RFP', 'POA', 'OBU', 'DON'];
/** By the letter of 2.017: the set has each position from 1 to this. */
export const SET_SIZES: Readonly<Record<string, number>> = { T: 10, F: 14 };

const MISCELLANEOUS = [['MN1'], ['MN2'], ['MN3'], ['MN4'], ['MN5']];
/** Any one of these groups of fields identifies what a transaction is about (1.04). */
const REFERENCES = {
  prints: [['CRN'], ['ORN'], ...MISCELLANEOUS],
  mark: [['CNO', 'SQN', 'MID'], ...MISCELLANEOUS],
};

type Subject = keyof typeof REFERENCES;

const has = (record: CheckedRecord, mnemonic: string): boolean => record.rows(mnemonic).length > 0;

function onType2(check: (text: CheckedRecord, context: CheckContext) => Finding[]): Check {
  return (context) => context.records(2).flatMap((text) => check(text, context));
}

function identifies(text: CheckedRecord, subject: Subject): boolean {
  return REFERENCES[subject].some((group) => group.every((mnemonic) => has(text, mnemonic)));
}

export function needsReference(...subjects: Subject[]): Check {
  return onType2((text) =>
    subjects.some((subject) => identifies(text, subject))
      ? []
      : [
          errorAt(
            text.at(subjects[0] === 'mark' ? 'CNO' : 'CRN'),
            `interpol.identify-${subjects.join('-or-')}`,
          ),
        ],
  );
}

/** Table 1 asks no reference of a SUP or a DIP. A DIP may name the SUP that it undoes by its TCN instead. */
export const expectsReference: Check = onType2((text, { header }) =>
  identifies(text, 'prints') || (header.text('TOT') === 'DIP' && has(header, 'TCR'))
    ? []
    : [warningAt(text.at('CRN'), 'interpol.no-record-named')],
);

/** A search may name what the recipient already holds, in place of sending it. */
export function expectsImageOrReference(subject: Subject): Check {
  return onType2((text, { header, records }) =>
    records(4).length + records(7).length > 0 || identifies(text, subject)
      ? []
      : [warningAt(header.at('CNT'), 'interpol.nothing-to-search')],
  );
}

function checkControlNumbers({ header }: CheckContext): Finding[] {
  return ['TCN', 'TCR'].flatMap((mnemonic) => {
    const number = header.text(mnemonic);
    if (number === undefined || hasCheckLetter(number)) return [];
    return [
      errorAt(header.at(mnemonic), 'interpol.check-letter', { letter: checkLetter(number.slice(0, -1)) }),
    ];
  });
}

/** Only a warning: annex 2 gives a check letter, but 2.010 leaves the number to each country. */
function checkCriminalNumbers(text: CheckedRecord): Finding[] {
  return text.rows('CRN').flatMap(([number = ''], occurrence) => {
    const [, digits, letter] = /^..\/(\d{8})([A-Z])$/.exec(number) ?? [];
    if (!digits || letter === checkLetter(digits)) return [];
    return [
      warningAt(text.at('CRN', { occurrence }), 'interpol.check-letter', { letter: checkLetter(digits) }),
    ];
  });
}

function checkPrintSet(text: CheckedRecord, { records }: CheckContext): Finding[] {
  const codes = text.rows('FNU').map(([code]) => code);
  if (codes.includes(undefined)) return [];
  const [set, ...listed] = codes;
  const isSet = (code = ''): boolean => entryOf(PRINT_SETS, code) !== undefined;
  if (set && (!isSet(set) || listed.some(isSet) || (set === 'I') !== listed.length > 0)) {
    return [errorAt(text.at('FNU'), 'interpol.print-set')];
  }

  const count = Math.max(listed.length, 1);
  const size = SET_SIZES[set ?? ''];
  const miscounts = PER_IMAGE.filter(
    (mnemonic) => ![0, count, size].includes(text.rows(mnemonic).length),
  ).map((mnemonic) => errorAt(text.at(mnemonic), 'interpol.entry-per-image', { expected: count }));

  const sent = [
    ...records(4).map(({ position }) => position),
    ...records(7).map((image) => image.number('IMD')),
  ];
  const described = size ? Array.from({ length: size }, (_, index) => index + 1) : listed.map(Number);
  const isUnsent =
    sent.length > 0 && !sent.includes(undefined) && described.some((each) => !sent.includes(each));
  return isUnsent ? [...miscounts, warningAt(text.at('FNU'), 'interpol.print-not-sent')] : miscounts;
}

function checkImageReferences(text: CheckedRecord, { records }: CheckContext): Finding[] {
  const images = [...records(4), ...records(7)].map((image) => image.number('IDC'));
  if (images.length === 0) return [];
  return ['QLM', 'CCP', 'FCP'].flatMap((mnemonic) =>
    text
      .rows(mnemonic)
      .flatMap(([idc], occurrence) =>
        idc === undefined || images.includes(Number(idc))
          ? []
          : [errorAt(text.at(mnemonic, { occurrence, item: 0 }), 'interpol.no-such-image')],
      ),
  );
}

/** Whether some date could stand behind the asterisks. */
function isPossibleDate(date: string): boolean {
  if (!date.includes('*')) return parseDate(date) !== undefined;
  return /^[12*][09*]..(0[1-9*]|1[0-2*]|\*.)(0[1-9*]|[12*].|3[01*])$/.test(date);
}

function checkDateRanges(text: CheckedRecord): Finding[] {
  return ['DBR', 'DOR', 'DSR'].flatMap((mnemonic) => {
    const range = text.text(mnemonic);
    if (!range) return [];
    const [from, to] = [range.slice(0, 8), range.slice(9)];
    if (![from, to].every(isPossibleDate)) return [errorAt(text.at(mnemonic), 'rules.no-such-date')];
    const isBackwards = from.replaceAll('*', '0') > to.replaceAll('*', '9');
    return isBackwards ? [errorAt(text.at(mnemonic), 'interpol.range-backwards')] : [];
  });
}

function checkPastDates(text: CheckedRecord, { header }: CheckContext): Finding[] {
  const late = ['DPR', 'DOB', 'DOO'].flatMap((mnemonic) => checkNotAfterSending(text, mnemonic, header));
  return late.length === 0 && isAfter(text.date('DOB'), text.date('DPR'))
    ? [warningAt(text.at('DOB'), 'rules.dates-disagree', { other: text.at('DPR').tag })]
    : late;
}

/** The note before 2.052 forbids both for an offence. Nothing does for a birth. */
function checkExactOrRange(text: CheckedRecord): Finding[] {
  const pairs = [
    ['DOO', 'DOR', errorAt],
    ['TOO', 'TOR', errorAt],
    ['DOB', 'DBR', warningAt],
  ] as const;
  return pairs
    .filter(([exact, range]) => has(text, exact) && has(text, range))
    .map(([, range, report]) => report(text.at(range), 'interpol.exact-or-range'));
}

function checkRespondents(text: CheckedRecord): Finding[] {
  const [search, ...respondents] = text.rows('RLS');
  if (search?.[0] === undefined) return [];
  const isSound = entryOf(TRANSACTION_TYPES, search[0]) && respondents.length > 0;
  return isSound ? [] : [errorAt(text.at('RLS'), 'interpol.respondents')];
}

function checkSigner(text: CheckedRecord, { records }: CheckContext): Finding[] {
  return ['RNK', 'DSG']
    .filter((mnemonic) => has(text, mnemonic) && records(8).length === 0)
    .map((mnemonic) => errorAt(text.at(mnemonic), 'interpol.needs-signature'));
}

export const TEXT_CHECKS: readonly Check[] = [
  checkControlNumbers,
  ...[
    checkCriminalNumbers,
    checkPrintSet,
    checkImageReferences,
    checkDateRanges,
    checkPastDates,
    checkExactOrRange,
    checkRespondents,
    checkSigner,
  ].map(onType2),
];
