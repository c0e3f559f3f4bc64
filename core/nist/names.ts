// What the ANSI/NIST standard itself calls things, for files that follow no known profile.

import { DATA_FIELD } from './transaction.ts';

const NAMED_RECORD_TYPES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14, 15, 16, 17, 18, 19, 20, 21, 98, 99];

/** Mnemonics from field 1 onward. */
const COMMON = ['LEN', 'IDC'];
const BINARY_IMAGE = [...COMMON, 'IMP', 'FGP', 'ISR', 'HLL', 'VLL', 'CGA', 'DATA'];
const RASTER = ['HLL', 'VLL', 'SLC', 'HPS', 'VPS', 'CGA'];
const FRICTION_RIDGE = [...COMMON, 'IMP', 'SRC', 'TCD', ...RASTER, 'BPX', 'FGP'];

const MNEMONICS: Readonly<Record<number, readonly string[]>> = {
  1: [
    'LEN',
    'VER',
    'CNT',
    'TOT',
    'DAT',
    'PRY',
    'DAI',
    'OAI',
    'TCN',
    'TCR',
    'NSR',
    'NTR',
    'DOM',
    'GMT',
    'DCS',
  ],
  3: BINARY_IMAGE,
  4: BINARY_IMAGE,
  5: BINARY_IMAGE,
  6: BINARY_IMAGE,
  7: [...COMMON, 'DATA'],
  8: [...COMMON, 'SIG', 'SRT', 'ISR', 'HLL', 'VLL', 'DATA'],
  9: [...COMMON, 'IMP'],
  10: [...COMMON, 'IMT', 'SRC', 'TCD', ...RASTER],
  13: FRICTION_RIDGE,
  14: FRICTION_RIDGE,
  15: FRICTION_RIDGE,
};

/** A locale key. */
export function recordLabel(type: number): string {
  return `nist.records.${NAMED_RECORD_TYPES.includes(type) ? type : 'other'}`;
}

/** Its label is `nist.fields.MNEMONIC`. */
export function standardMnemonic(type: number, number: number): string | undefined {
  if (number === DATA_FIELD && type >= 10) return 'DATA';
  return (MNEMONICS[type] ?? COMMON)[number - 1];
}
