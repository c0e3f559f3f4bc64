import { describe, expect, it } from 'vitest';
import { fieldOf, textAt } from '../../../../core/nist/transaction.ts';
import { interpol } from '../../../../core/profiles/interpol/profile.ts';
import { hasCheckLetter, serialTcn } from '../../../../core/profiles/serial-tcn.ts';
import { allFieldRules, fieldRules } from '../../../../core/rules/profile.ts';
import { built, faults, now, print, prints, translators } from './requests.ts';

const x = (length: number) => 'X'.repeat(length);
const times = (count: number, text: string) => Array.from({ length: count }, () => text).join(';');
const longest = (length: number) => [x(length), x(length + 1), 'too-long'];
const DATE = ['19931004', '19930231', 'no-such-date'];
const AGENCY = [`FR/${x(32)}`, 'LYON', 'agency-format'];
const FLAG = ['1', '2', 'not-a-choice'];

/** The tag and mnemonic, a sound value (the specification's own, where it has one), a faulty one and its finding. */
const FIELDS = [
  ['1.002 VER', '0200', '2', 'digit-count'],
  ['1.005 DAT', ...DATE],
  ['1.006 PRY', '4', '5', 'not-a-choice'],
  ['1.007 DAI', ...AGENCY],
  ['1.008 ORI', 'CA/X', `CA/${x(33)}`, 'too-long'],
  ['1.009 TCN', '0000000000Z', '0200000004F', 'check-letter'],
  ['1.010 TCR', '0200000004H', '020000004H', 'tcn-format'],
  ['1.011 NSR', '20.00', '20', 'resolution-format'],
  ['1.012 NTR', '19.69', '20.48', 'resolution'],
  ['1.012 NTR', '19.68', '20.47', 'other-resolution'],
  ['1.012 NTR', '19.68', '19.67', 'resolution'],
  ['2.003 SYS', '0201', '201', 'digit-count'],
  ['2.004 DAR', ...DATE],
  ['2.005 DLU', ...DATE],
  ['2.006 SCT', 'FR/LYON;ABCDEFGH/X', 'ABCDEFGHI/X', 'agency-format'],
  ['2.007 CNO', 'CA/26/17', '17', 'number-format'],
  ['2.008 SQN', '9999', '10000', 'too-long'],
  ['2.009 MID', 'J', 'K', 'mark-format'],
  ['2.010 CRN', 'GB/98000024P;CA/7', 'GB/98000024A', 'check-letter?'],
  ['2.011 ORN', 'CA/VISA/1', 'CA/1', 'typed-number-format'],
  ...[1, 2, 3, 4, 5].map((number) => [`2.0${11 + number} MN${number}`, ...longest(32)]),
  ['2.017 FNU', 'I;1;47', 'I', 'print-set'],
  ['2.017 FNU', 'I;1', 'T;1', 'print-set'],
  ['2.017 FNU', 'I;1', '1', 'print-set'],
  ['2.017 FNU', 'I;47', 'I;2', 'print-not-sent?'],
  ['2.018 FIB', '10', '11', 'not-a-choice'],
  ['2.018 FIB', '05;06', '05;06;07', 'entry-per-image'],
  ['2.019 DPR', ...DATE],
  ['2.020 TOF', '0730;1752', '0000', 'time-format'],
  ['2.021 RFP', ...longest(128)],
  ['2.022 POA', ...AGENCY],
  ['2.023 OBU', ...AGENCY],
  ['2.024 DON', ...DATE],
  ['2.025 SIM', ...AGENCY],
  ['2.026 QLM', '1|GOOD', '9|GOOD', 'no-such-image'],
  ['2.027 CCP', '1|W|L;2|A', '1', 'required'],
  ['2.028 FCP', '1|S|AB12|CD', '1|X|AB12', 'not-a-choice'],
  ['2.029 NLF', '0', '0|REF', 'reference-forbidden'],
  ['2.030 NAM', 'BELL/CHARLES/PETER', 'BELL', 'name-format'],
  ['2.030 NAM', "O'BELL-ST. JOHN/", 'BELL/2', 'name-characters'],
  ['2.030 NAM', 'BÉLL/', 'БЕЛЛ/', 'non-latin'],
  ['2.031 MNA', `B/${x(61)}+`, `B/${x(60)}+`, 'name-format'],
  ['2.032 ADD', ...longest(128)],
  ['2.032 ADD', '1 MAIN ST. #2', '1 €', 'characters'],
  ['2.033 TRU', 'I/PASSPORT', 'J/PASSPORT', 'identity-format'],
  ['2.033 TRU', '1/PASSPORT', '2/PASSPORT', 'identity-format'],
  ['2.034 AKA', `A/B;C/${x(62)}`, `C/${x(63)}`, 'too-long'],
  ['2.035 DOB', ...DATE],
  ['2.036 DBR', '19951201419960131', '19951201519960131', 'date-range-format'],
  ['2.037 POB', 'FR/FRANCE/LYON', `FR/${x(33)}/LYON`, 'birthplace-format'],
  ['2.038 NAT', 'FR/FRENCH', 'FRENCH', 'country-text-format'],
  ['2.039 SEX', 'U', 'X', 'not-a-choice'],
  ['2.040 COL', 'N', 'B', 'not-a-choice'],
  ['2.041 HGT', 'F508', 'F512', 'height-format'],
  ['2.041 HGT', 'M173', '173', 'height-format'],
  ['2.042 BLD', ...longest(32)],
  ['2.043 HAI', ...longest(32)],
  ['2.044 FAC', ...longest(256)],
  ['2.045 LAN', times(10, 'FRENCH'), times(11, 'FRENCH'), 'too-many-entries'],
  ['2.046 PHO', '1|P17', '1', 'reference-required'],
  ['2.047 PSP', ...longest(32)],
  ['2.048 MAR', times(16, x(64)), times(17, 'SCAR'), 'too-many-entries'],
  ['2.049 OCC', ...longest(64)],
  ['2.050 WNG', ...longest(32)],
  ['2.051 MDO', ...longest(64)],
  ['2.052 GAC', `CA/${x(256)}/${x(16)}`, `CA/X/${x(17)}`, 'area-format'],
  ['2.053 GSA', 'CA/ONTARIO;FR', 'ONTARIO', 'country-text-format'],
  ['2.054 OTY', times(7, x(64)), times(8, 'THEFT'), 'too-many-entries'],
  ['2.055 DOO', ...DATE],
  ['2.056 DOR', '********419940101', '19960131419951201', 'range-backwards'],
  ['2.057 DSR', '1992****419930101', '199213**419930101', 'no-such-date'],
  ['2.058 TOO', '2359', '2400', 'time-format'],
  ['2.059 TOR', '230040130', '230050130', 'time-range-format'],
  ['2.060 TSR', '073041752', '0730', 'time-range-format'],
  ['2.061 TLM', ...DATE],
  ['2.062 ICP', ...FLAG],
  ['2.063 INF', ...longest(32)],
  ['2.064 RLS', 'CPS;CA/1|900', 'CPS', 'respondents'],
  ['2.064 RLS', 'MPS;0', 'XYZ;0', 'respondents'],
  ['2.065 COU', 'FR|1;DE|0', 'FRA|1', 'country-format'],
  ['2.066 RES', ...longest(128)],
  ['2.067 ALF', 'CA/OTTAWA/DESK', 'CA', 'alert-format'],
  ['2.068 TCF', ...FLAG],
  ['2.069 IDF', 'CA|OTTAWA||CA/17', 'CA|OTTAWA|||X', 'item-count'],
  ['2.070 MPF', ...FLAG],
  ['2.071 TUF', 'CA/OTTAWA|CA/17|1|A', `CA/OTTAWA|||${'K'.repeat(33)}`, 'too-long'],
  ['2.072 RNK', ...longest(16)],
  ['2.073 DSG', ...DATE],
] as [string, string, string, string][];

describe('fields', () => {
  it.each(FIELDS)('%s takes a sound value and refuses a faulty one (%#)', (name, sound, faulty, code) => {
    const [tag, mnemonic] = name.split(' ') as [string, string];
    expect(textAt(built('CPS', { [mnemonic]: sound }).transaction, tag)).toBeDefined();
    expect(faults('CPS', { [mnemonic]: sound })).toEqual([]);
    expect(faults('CPS', { [mnemonic]: faulty })).toEqual([`${tag} ${code}`]);
  });

  it('run from 2.001 to 2.074', () => {
    expect(fieldRules(interpol, 'ERR', 2)!.map(({ tag }) => Number(tag.slice(2)))).toEqual(
      Array.from({ length: 74 }, (_, index) => index + 1),
    );
  });

  it('are named in both languages', () => {
    const labelled = [
      interpol,
      ...interpol.transactions,
      ...allFieldRules(interpol).flatMap((rule) => [rule, ...rule.items]),
    ];
    const labels = [...new Set(labelled.map(({ label }) => label))];
    expect(labels.filter((label) => !translators.every((each) => each.exists(label)))).toEqual([]);
  });

  it('have an error message in an ERR and nowhere else', () => {
    expect(faults('ERR', { ERM: '' })).toEqual(['2.074 required']);
    expect(faults('ERR', { ERM: x(129) })).toEqual(['2.074 too-long']);
    expect(faults('SRE', { ERM: 'NONE' })).toEqual([' unknown-mnemonic']);
  });

  it('give an exact value or a range', () => {
    const range = '19951201419960131';
    expect(faults('DBS', { DOO: '19951225', DOR: range })).toEqual(['2.056 exact-or-range']);
    expect(faults('DBS', { TOO: '0800', TOR: '073041752' })).toEqual(['2.059 exact-or-range']);
    expect(faults('DBS', { DOB: '19951225', DBR: range })).toEqual(['2.036 exact-or-range?']);
  });

  it('describe a signer only beside a signature', () => {
    expect(faults('CPS', { RNK: 'SERGEANT', DSG: '20260315' }, [print()])).toEqual([
      '2.072 needs-signature',
      '2.073 needs-signature',
    ]);
  });

  it('send a flag and its reference as two subfields', () => {
    expect(fieldOf(built('DBS', { PHO: '1|P17' }).transaction.records[1], 46)?.value).toEqual([
      ['1'],
      ['P17'],
    ]);
  });

  it.each([
    [10, 'T', '05'],
    [14, 'F', '05'],
    [2, 'I,1,2', '05,05'],
  ])('describe %i prints as %s', (count, set, reasons) => {
    const { transaction, findings } = built('NPS', { FIB: '5' }, prints(count));
    expect([17, 18].map((number) => fieldOf(transaction.records[1], number)?.value.join())).toEqual([
      set,
      reasons,
    ]);
    expect(findings).toEqual([]);
  });
});

describe('the check letter', () => {
  it('follows the table of annex 2', () => {
    const letters = Array.from({ length: 23 }, (_, serial) => serialTcn(new Date(2000, 5, 1), serial).at(-1));
    expect(letters.join(' ')).toBe('Z A B C D E F G H J K L M N P Q R T U V W X Y');
  });

  it('counts the year', () => {
    expect(serialTcn(new Date(2002, 5, 1), 4)).toBe('0200000004H');
  });

  it('is never right for a serial that does not fit', () => {
    expect([99_999_999, 100_000_000, -1].map((serial) => hasCheckLetter(serialTcn(now, serial)))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
