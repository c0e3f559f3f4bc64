// What the ANSI/NIST standard itself calls things, for files that follow no known profile.

import { DATA_FIELD } from './transaction.ts';

type Mnemonics = Readonly<Record<number, string>>;

const LAST_NUMBERED_TYPE = 22;
const OTHER_TYPES = [98, 99];

/** The mnemonics of consecutive fields. */
function from(first: number, mnemonics: string): Mnemonics {
  return Object.fromEntries(mnemonics.split(' ').map((mnemonic, index) => [first + index, mnemonic]));
}

const COMMON = from(1, 'LEN IDC');
const BINARY_IMAGE = from(3, 'IMP FGP ISR HLL VLL CGA DATA');
const RASTER = from(4, 'SRC TCD HLL VLL SLC HPS VPS CGA');
const FRICTION_RIDGE = { 3: 'IMP', ...RASTER, ...from(12, 'BPX FGP'), ...from(16, 'SHPS SVPS'), 20: 'COM' };

const INCITS_378 = from(126, 'CBI CEI HLL VLL SLC HPS VPS FVW FGP FQD NOM FMD RCI CIN DIN');
const EXTENDED_FEATURES = {
  ...from(300, 'ROI ORT FPP'),
  307: 'PAT',
  ...from(314, 'TRV PLR'),
  ...from(320, 'COR DEL'),
  ...from(325, 'NCOR NDEL'),
  ...from(331, 'MIN MRA MRC NMIN RCC'),
  ...from(351, 'COM LPM EAA EOF LSB'),
};

const MNEMONICS: Readonly<Record<number, Mnemonics>> = {
  1: from(2, 'VER CNT TOT DAT PRY DAI OAI TCN TCR NSR NTR DOM GMT DCS APS ANM GNS'),
  3: BINARY_IMAGE,
  4: BINARY_IMAGE,
  5: BINARY_IMAGE,
  6: BINARY_IMAGE,
  7: { 3: 'DATA' },
  8: from(3, 'SIG SRT ISR HLL VLL DATA'),
  9: { ...from(3, 'IMP FMT OFR FGP FPC CRP DLT MIN RDG MRC'), ...INCITS_378, ...EXTENDED_FEATURES },
  10: { 3: 'IMT', ...RASTER, ...from(12, 'CSP SAP'), ...from(20, 'POS POA PXS') },
  13: { ...FRICTION_RIDGE, ...from(14, 'SPD PPC'), 24: 'LQM' },
  14: { ...FRICTION_RIDGE, ...from(14, 'PPD PPC'), 18: 'AMP', ...from(21, 'SEG NQM SQM FQM ASEG') },
  15: { ...FRICTION_RIDGE, 18: 'AMP', 24: 'PQM' },
  16: { ...RASTER, ...from(12, 'BPX CSP') },
  17: { 3: 'ELR', ...RASTER, ...from(12, 'BPX CSP') },
  19: FRICTION_RIDGE,
  99: { ...from(4, 'SRC BCD'), ...from(100, 'HDV BTY BDQ BFO BFT') },
};

/** A locale key. */
export function recordLabel(type: number): string {
  const isNamed = (type >= 1 && type <= LAST_NUMBERED_TYPE) || OTHER_TYPES.includes(type);
  return `nist.records.${isNamed ? type : 'other'}`;
}

/** Its label is `nist.fields.MNEMONIC`. */
export function standardMnemonic(type: number, number: number): string | undefined {
  if (number === DATA_FIELD && type >= 10) return 'DATA';
  return MNEMONICS[type]?.[number] ?? COMMON[number];
}
