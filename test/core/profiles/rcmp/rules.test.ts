import { describe, expect, it } from 'vitest';
import type { Field, NistRecord } from '../../../../core/nist/transaction.ts';
import { checkDigit } from '../../../../core/profiles/rcmp/control-numbers.ts';
import { validate } from '../../../../core/rules/validate.ts';
import { rcmp } from '../../../support/profiles.ts';
import {
  assembled,
  DCN,
  edited,
  faults,
  faultsOf,
  flat,
  sound,
  withRecords,
  wsqShell,
  type Edits,
} from './packets.ts';

type Case = [name: string, type: string, edits: Edits, ...expected: string[]];

const dcn = (body: string) => body + checkDigit(body);
const at = (code: string, ...tags: string[]) => tags.map((tag) => `${tag} ${code}`);

const FOREIGN = ['2.808', '2.809', '2.810', '2.811', '2.894', '2.8056'];
const DESCRIBED = {
  '2.808': '02',
  '2.809': 'A;W',
  '2.810': '0',
  '2.811': '0',
  '2.894': 'A\r\nB',
  '2.8056': '250||',
};
const NO_BIOGRAPHY = { '2.806': null, '2.807': null, '2.851': null, '2.8022': null };
const RETENTION = { ...NO_BIOGRAPHY, '2.8967': '02' };
const CAPTURED_EARLIER = Array<string>(3).fill('14.005 rules.dates-disagree?');
const dcnOf = (day: string, agency = '0612345') =>
  `${day}${agency}000110${checkDigit(`${day}${agency}000110`)}`;
const BOXES = '03|100|190|10|200;04|200|290|10|200;05|300|390|10|200';
const SCORES = '03|2;04|2;05|2';

// prettier-ignore
const CASES: Case[] = [
  ['an FBI search', 'IMM', { '2.874': 'Y' }, ...at('rcmp.foreign-search-requires', ...FOREIGN)],
  ['a complete FBI search', 'IMM', { '2.874': 'Y', ...DESCRIBED }],
  ['an international search', 'IMM', { '2.891': 'Y', ...DESCRIBED }, ...at('rcmp.international-search-requires', '2.814', '2.892', '2.8106')],
  ['an international search without a description', 'IMM', { '2.891': 'Y', '2.814': 'W', '2.892': '250|', '2.8106': 'A|B||1||C|A+B@C.CA' }, ...at('rcmp.foreign-search-requires', ...FOREIGN)],
  ['a search request of N', 'IMM', { '2.874': 'N' }, '2.874 rules.not-a-choice'],
  ['Interpol as a country', 'IMM', { '2.892': '997|' }, '2.892 rules.not-in-table'],
  ['race N', 'IMM', { '2.814': 'N' }, '2.8936 rcmp.race-description-required'],
  ['the least height and weight', 'IMM', { '2.810': '91', '2.811': '23' }],
  ['the greatest height and weight', 'IMM', { '2.810': '251', '2.811': '227' }],
  ['too little height and weight', 'IMM', { '2.810': '90', '2.811': '22' }, ...at('rules.out-of-range-or-unknown', '2.810', '2.811')],
  ['too much height and weight', 'IMM', { '2.810': '252', '2.811': '228' }, ...at('rules.out-of-range-or-unknown', '2.810', '2.811')],
  ['a gap before the second given name', 'IMM', { '2.806': 'A||B||' }, '2.806 rcmp.given-name-gap'],
  ['a gap before the fourth given name', 'IMM', { '2.806': 'A|B|C||D' }, '2.806 rcmp.given-name-gap'],
  ['a name that ends in a period', 'IMM', { '2.806': 'ROY JR.||||' }, '2.806 rules.special-at-end'],
  ['an empty alias', 'IMM', { '2.824': 'A||||;||||' }, '2.824 rules.empty-entry'],
  ['an unnamed other country', 'IMM', { '2.8961': '998|' }, '2.8961 rcmp.country-name-required'],
  ['a name beside a listed country', 'IMM', { '2.8961': '250|FRANCE' }, '2.8961 rcmp.country-name-forbidden'],
  ['birth in Canada', 'IMM', { '2.8056': '124||' }, '2.8056 rcmp.region-required'],
  ['birth in the U.S.', 'IMM', { '2.8056': '840||' }, '2.8056 rcmp.region-required'],
  ['birth in Nunavut', 'IMM', { '2.8056': '124||13' }],
  ['birth in Wyoming', 'IMM', { '2.8056': '840||72' }],
  ['a state of Canada', 'IMM', { '2.8056': '124||20' }, '2.8056 rules.not-a-choice'],
  ['birth in the Western Ident Network', 'IMM', { '2.8056': '840||74' }, '2.8056 rules.not-in-table'],
  ['a province of France', 'IMM', { '2.8056': '250||05' }, '2.8056 rcmp.region-forbidden'],
  ['override 99 undescribed', 'IMM', { '2.893': '01|99|' }, '2.893 rcmp.description-required'],
  ['no retention', 'IMM', { '2.8005': 'N' }, '2.8005 rules.not-a-choice'],
  ['fields of undefined content', 'IMA', { '2.8963': 'A|B;C', '2.8968': 'Y' }],

  ['a biographic amendment with no biography', 'IMA', NO_BIOGRAPHY, ...at('rcmp.biographic-amendment-requires', ...Object.keys(NO_BIOGRAPHY))],
  ['a biographic amendment with a retention date', 'IMA', { '2.8971': '20400101' }, '2.8971 rcmp.retention-amendment-only'],
  ['a retention amendment with a biography', 'IMA', { '2.8967': '02', '2.8971': '20400101', '2.824': 'A||||' }, ...at('rcmp.biographic-amendment-only', '2.806', '2.807', '2.824', '2.851', '2.8022')],
  ['a retention amendment with no date', 'IMA', RETENTION, '2.8971 rcmp.retention-amendment-requires'],
  ['retention until today', 'IMA', { ...RETENTION, '2.8971': '20260315' }],
  ['retention until yesterday', 'IMA', { ...RETENTION, '2.8971': '20260314' }, '2.8971 rcmp.retention-range'],
  ['retention for 100 years', 'IMA', { ...RETENTION, '1.005': '19990101', '1.014': null, '2.8971': '20990101' }],
  ['retention for longer', 'IMA', { ...RETENTION, '1.005': '19990101', '1.014': null, '2.8971': '20990102' }, '2.8971 rcmp.retention-range'],
  ['an unknown amendment reason, and nothing more', 'IMA', { '2.8967': '03' }, '2.8967 rules.not-a-choice'],
  ['an amendment to a child’s age', 'IMA', { '2.8022': '20200101' }, '2.8022 rcmp.too-young'],

  ['a twelfth birthday', 'IMM', { '2.8022': '20140315' }],
  ['the day before it', 'IMM', { '2.8022': '20140316' }, '2.8022 rcmp.too-young'],
  ['birth after fingerprinting', 'IMM', { '2.8022': '20260316' }, '2.8022 rcmp.born-after-fingerprinting'],
  ['an age of 130', 'IMM', { '2.8022': '19000102', '2.8038': '20310101', '1.005': '20310101' }, '1.005 rcmp.in-the-future?', ...CAPTURED_EARLIER],
  ['an age of 131', 'IMM', { '2.8022': '19000101', '2.8038': '20310101', '1.005': '20310101' }, '1.005 rcmp.in-the-future?', '2.8022 rcmp.too-old', ...CAPTURED_EARLIER],
  ['fingerprinting tomorrow', 'IMM', { '2.8038': '20260316', '14.005': '20260316' }, '2.8038 rcmp.after-submission'],
  ['capture tomorrow', 'VER', { '14.005': '20260316' }, '14.005 rcmp.after-submission'],
  ['a verification with old prints', 'VER', { '14.005': '20250315' }, '14.005 rules.dates-disagree?'],
  ['a verification past midnight', 'VER', { '14.005': '20260314' }],
  ['a capture before the date fingerprinted', 'IMM', { '14.005': '20260301' }, '14.005 rules.dates-disagree?'],
  ['a date far from GMT', 'IMP', { '1.005': '20260310' }, '1.005 rules.dates-disagree?'],
  ['the day before GMT, in the west', 'IMP', { '1.005': '20260313', '1.014': '20260314070000Z' }],
  ['the day before GMT, too late for any zone', 'IMP', { '1.005': '20260313', '1.014': '20260314130000Z' }, '1.005 rules.dates-disagree?'],
  ['a DCN of tomorrow', 'IMM', { '2.800': dcnOf('126075') }, '2.800 rcmp.dcn-after-submission'],
  ['a DCR of tomorrow', 'IMP', { '2.851': dcnOf('126075') }, '2.851 rcmp.dcn-after-submission?'],
  ['a DCR of another agency', 'IMP', { '2.851': dcnOf('126001', '1011111') }, '2.851 rcmp.dcr-of-another-agency?'],
  ['an amendment to a child when enrolled', 'IMA', { '2.851': dcnOf('115001'), '2.8022': '20100101' }, '2.8022 rcmp.too-young-when-enrolled?'],
  ['a reply with the numbers of two agencies', 'SRE', { '2.800': dcnOf('126001', '1011111') }, '2.800 rcmp.numbers-of-two-agencies?'],
  ['free text that is not ASCII', 'IMA', { '2.8963': 'A', '2.8968': 'A;B|É' }, '2.8968 rules.not-ascii'],
  ['a GMT in the future', 'IMP', { '1.014': '20260318000000Z' }, '1.014 rcmp.in-the-future'],

  ['another agency’s TCN', 'IMP', { '1.009': '0312345000001' }, '1.009 rcmp.tcn-agency'],
  ['a TCN of sequence zero', 'IMP', { '1.009': '0612345000000' }, '1.009 rcmp.tcn-sequence'],
  ['a wrong check digit', 'IMM', { '2.800': `${DCN.slice(0, -1)}0` }, '2.800 rcmp.dcn-check-digit'],
  ['another agency’s DCN', 'IMM', { '2.800': dcn('1260740312345000110') }, '2.800 rcmp.dcn-agency'],
  ['a DCN of day 366 in a common year', 'IMM', { '2.800': dcn('1253660612345000110') }, '2.800 rcmp.dcn-date'],
  ['a DCN of day 366 in a leap year', 'IMM', { '2.800': dcn('1243660612345000110') }],
  ['a DCN of day 0', 'IMM', { '2.800': dcn('1260000612345000110') }, '2.800 rcmp.dcn-date'],
  ['a DCN of century 2', 'IMM', { '2.800': dcn('2260740612345000110') }, '2.800 rcmp.dcn-date'],
  ['a DCN with other flags', 'IMM', { '2.800': dcn('1260740612345000101') }, '2.800 rcmp.dcn-flags'],
  ['a mistyped DCR', 'IMP', { '2.851': `${DCN.slice(0, -1)}0` }, '2.851 rcmp.dcn-check-digit?'],
  ['a short immigration file number', 'VER', { '2.8973': '04|57' }, '2.8973 rcmp.short-file-number?'],

  ['a resolution without images', 'IMP', { '1.011': '19.69', '1.012': '19.69' }, ...at('rcmp.resolution-without-images', '1.011', '1.012')],
  ['images without a resolution', 'VER', { '1.011': '00.00', '1.012': '00.00' }, ...at('rcmp.resolution-with-images', '1.011', '1.012')],
  ['transmission at 1000 ppi', 'IMM', { '1.012': '39.37' }, '1.012 rcmp.resolution-with-images'],
  ['other pixel scales', 'IMM', { '14.009': '1000', '14.010': '197' }, ...at('rcmp.pixel-scale', '14.009', '14.010')],
  ['a size that the WSQ denies', 'IMM', { '14.006': '401', '14.007': '299' }, ...at('rcmp.size-disagrees', '14.006', '14.007')],
  ['JPEG 2000 labelled WSQ', 'IMM', { '14.999': Uint8Array.of(0xff, 0x4f, 0xff, 0x51) }, '14.999 rcmp.not-wsq'],
  ['a WSQ cut short', 'IMM', { '14.999': wsqShell(400, 300).subarray(0, 4000) }, '14.999 rcmp.wsq-cut-short'],
  ['too much compression', 'IMM', { '14.999': wsqShell(400, 300, 16.6) }, '14.999 rcmp.compression-ratio?'],
  ['too little compression', 'IMM', { '14.999': wsqShell(400, 300, 13.4) }, '14.999 rcmp.compression-ratio?'],

  ['a box as large as the image', 'VER', { '14.021': '02|0|400|0|300', '14.022': '02|1' }],
  ['two fingers in one box', 'IMM', { '14.021': `02|104|194|14|204;${BOXES}` }, '14.021 rcmp.shared-box'],
  ['a box within another', 'VER', { '14.021': '02|0|400|0|300;03|50|150|50|150', '14.022': '02|1;03|1' }, '14.021 rcmp.shared-box'],
  ['the overlap of a tilted hand', 'VER', { '14.021': '02|0|200|0|300;03|100|300|0|300', '14.022': '02|1;03|1' }],
  ['a box too narrow for a finger', 'IMM', { '14.021': `02|0|79|0|300;${BOXES}` }, '14.021 rcmp.box-too-small'],
  ['a box too short for a finger', 'IMM', { '14.021': `02|0|90|0|20;${BOXES}` }, '14.021 rcmp.box-too-small'],
  ['a flat of two positions', 'VER', { '14.013': '13;15' }, '14.013 rcmp.several-positions'],
  ['a flat from another agency', 'IMM', { '14.004': 'BC00001' }, '14.004 rcmp.flat-of-another-agency?'],
  ['a box past the right edge', 'IMM', { '14.021': `02|0|401|0|300;${BOXES}` }, '14.021 rcmp.box-outside'],
  ['a box past the bottom edge', 'IMM', { '14.021': `02|0|400|0|301;${BOXES}` }, '14.021 rcmp.box-outside'],
  ['a box inside out', 'IMM', { '14.021': `02|90|0|0|300;${BOXES}` }, '14.021 rcmp.empty-box'],
  ['a left finger in the right hand', 'IMM', { '14.021': `07|0|90|0|300;${BOXES}` }, '14.021 rcmp.finger-of-another-flat'],
  ['a box with no score', 'IMM', { '14.022': SCORES }, '14.022 rcmp.score-required'],
  ['a score with no box', 'VER', { '14.021': BOXES }, '14.022 rcmp.score-without-box'],
  ['a score for the whole flat', 'VER', { '14.021': BOXES, '14.022': `13|2;${SCORES}` }],
  ['an unexplained absence', 'IMM', { '14.021': BOXES, '14.022': SCORES }, '2.8084 rcmp.finger-unaccounted'],
  ['an explained absence', 'IMM', { '14.021': BOXES, '14.022': SCORES, '2.8084': '02|UP|' }],
  ['a missing finger with a box', 'IMM', { '2.8084': '02|XX|' }, '14.021 rcmp.missing-finger-boxed'],
  ['a missing image that is there', 'IMM', { '2.8084': '13|MI|' }, '2.8084 rcmp.image-not-missing'],
  ['MI for a finger', 'IMM', { '14.021': BOXES, '14.022': SCORES, '2.8084': '02|MI|' }, '2.8084 rules.not-a-choice'],
  ['a finger declared twice', 'IMM', { '14.021': BOXES, '14.022': SCORES, '2.8084': '02|UP|;02|XX|' }, '2.8084 rules.repeated-entry'],
  ['a missing thumb numbered 11', 'IMM', { '2.8084': '11|XX|' }, '2.8084 rules.not-a-choice'],
  ['an amputation before birth', 'IMM', { '14.021': BOXES, '14.022': SCORES, '2.8084': '02|XX|19800101' }, '2.8084 rcmp.missing-date?'],
  ['a bandage put on next year', 'IMM', { '14.021': BOXES, '14.022': SCORES, '2.8084': '02|UP|20270101' }, '2.8084 rcmp.missing-date?'],
  ['an override for a missing finger', 'IMM', { '14.021': BOXES, '14.022': SCORES, '2.8084': '02|UP|', '2.893': '02|04|' }, '2.893 rcmp.override-without-print?'],

  ['a count that includes the header', 'IMP', { '1.003': '1|2;2|00' }, '1.003 rules.wrong-count'],
  ['a list that opens with another type', 'IMP', { '1.003': '2|1;2|00' }, '1.003 rules.wrong-count'],
  ['a list that leaves out a record', 'IMP', { '1.003': '1|1' }, '1.003 rules.wrong-list'],
  ['a list with the wrong type', 'IMP', { '1.003': '1|1;14|00' }, '1.003 rules.wrong-entry'],
  ['a list with the wrong IDC', 'IMP', { '2.002': '01' }, '1.003 rules.wrong-entry'],
  ['two images with one IDC', 'IMM', { '1.003': '1|4;2|00;14|02;14|02;14|03', '14.002': '02' }, '14.002 rcmp.repeated-idc'],

  ['the ICD’s error messages', 'ERRT', { '2.8060': 'IMG68|Invalid image size. - TYPE=4 IDC=8 FGP=12 Actual-HLL=535 Expected-HLL=500.0;IMG70|Quality Rejection Code. Manual Quality Rejection' }],
  ['RTID’s own form of TCN', 'ACKT', { '1.009': 'RTID-77' }],
  ['a reply to nothing', 'ACKT', { '1.010': null }, '1.010 rules.required'],
  ['a partial date of birth', 'SRE', { '2.8953': '02|I|77A1234|A|||||19900000|F||' }],
  ['a control character in a reply', 'SRE', { '2.827': 'A\x07' }, '2.827 rcmp.control-characters?'],
];

describe('rules between fields', () => {
  it.each(CASES)('%s', (_, type, edits, ...expected) => {
    expect(faults(type, edits)).toEqual(expected);
  });

  it('compares nothing with the clock unless told the time', () => {
    expect(validate(edited(sound('IMP'), { '1.005': '20990101', '1.014': '20990101000000Z' }), rcmp)).toEqual(
      [],
    );
  });

  it('needs MI, and no other reason, for an absent flat', () => {
    const { transaction } = assembled('IMM', { MFR: '01|PL;06|PL' }, [flat(13), flat(14)]);
    const declaring = (text: string) => faultsOf(edited(transaction, { '2.8084': text }));
    expect(declaring('01|PL|;06|PL|')).toEqual(['2.8084 rcmp.image-unaccounted']);
    expect(declaring('01|PL|;06|PL|;15|XX|')).toEqual(['2.8084 rules.not-a-choice']);
    expect(declaring('01|PL|;15|MI|')).toEqual(['2.8084 rcmp.finger-not-captured']);
  });
});

describe('rules about records', () => {
  const other = (type: number): NistRecord => ({ type, fields: [{ number: 2, value: [['09']] }] });

  it.each<[string, string, (records: NistRecord[]) => NistRecord[], ...string[]]>([
    ['no Type-2', 'IMM', (records) => records.slice(1), '1.003 rules.record-required'],
    ['two Type-2', 'IMP', (records) => [...records, ...records], '1.003 rules.too-many-records'],
    ['no flat', 'VER', (records) => records.slice(0, 1), '1.003 rcmp.no-flat'],
    ['one flat in a verification', 'VER', (records) => records.slice(0, 2)],
    [
      'four flats',
      'VER',
      (records) => [...records, records[1]!],
      '1.003 rules.too-many-records',
      '14.013 rcmp.repeated-flat',
      '14.002 rcmp.repeated-idc',
    ],
    ['an image in a purge', 'IMP', (records) => [...records, other(14)], '1.003 rules.record-not-allowed'],
    ['a photo in an enrolment', 'IMM', (records) => [...records, other(10)], '1.003 rules.record-ignored?'],
    [
      'a photo in a verification',
      'VER',
      (records) => [...records, other(10)],
      '1.003 rules.record-not-allowed',
    ],
  ])('%s', (_, type, change, ...expected) => {
    expect(faultsOf(withRecords(sound(type), change))).toEqual(expected);
  });

  it.each<[string, (fields: readonly Field[]) => Field[]]>([
    ['2.819 rules.repeated-field', (fields) => [...fields, fields[2]!]],
    ['2.002 rules.not-second', (fields) => fields.with(1, fields[2]!).with(2, fields[1]!)],
    ['2.819 rules.foreign-tag', (fields) => fields.with(2, { ...fields[2]!, spelling: '14.819' })],
  ])('%s', (expected, change) => {
    const [header, subject] = sound('IMP').records;
    expect(faultsOf({ records: [header!, { type: 2, fields: change(subject!.fields) }] })).toEqual([
      expected,
    ]);
  });

  it('bytes after the last record', () => {
    expect(faultsOf({ ...sound('IMP'), trailing: Uint8Array.of(10) })).toEqual([
      '1.003 rules.trailing-bytes',
    ]);
  });
});
