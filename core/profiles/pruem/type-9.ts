// Section 6: minutiae as INCITS 378 has them. Where the Decision gives no mnemonic, it is ANSI/NIST-ITL 1-2011's.

import type { Minutia } from '../../imaging/minutiae/extraction.ts';
import { coded, digits, fixed, labelledIn, mandatory, optional, text } from '../../rules/define.ts';
import type { FieldRule, FieldValues } from '../../rules/profile.ts';
import { between, IDC, LENGTH, PRINTABLE } from './contents.ts';
import { LATENT_POSITIONS, MINUTIA_TYPES, MINUTIAE_IMPRESSIONS, SCALE_UNITS } from './tables.ts';

const standard = labelledIn('nist');
const { field, item } = labelledIn('pruem');

const FORMAT = 'U';
/** INCITS committee M1, and its format without extended data (6.2.5). */
const FORMAT_OWNER = '27';
const FORMAT_TYPE = '513';
const UNREPORTED = '0';

const DEGREES_PER_UNIT = 2;
const UNITS_PER_TURN = 360 / DEGREES_PER_UNIT;
const BEST_QUALITY = 100;
const MINUTIA_TYPE: Readonly<Record<Minutia['kind'], number>> = { ending: 1, bifurcation: 2 };

const SIDE = between(1, 65_534);
const NUMBER = digits(1, 5);
const QUALITY = between(0, BEST_QUALITY);
const POINT = [item('x', NUMBER), item('y', NUMBER), item('angle', between(0, UNITS_PER_TURN - 1))];
const MINUTIA = [
  item('index', NUMBER),
  ...POINT,
  item('minutia-type', coded(MINUTIA_TYPES)),
  item('quality', QUALITY),
];
const PRODUCT = item('product', text(PRINTABLE, 1, Infinity));
const RIDGE_COUNT = ['centre', 'neighbour', 'ridges'].map((name) => item(name, NUMBER));
const ANY_NUMBER = { maxOccurrences: Infinity };

export const MINUTIAE_FIELDS: readonly FieldRule[] = [
  ...[
    standard.field('9.001', 'LEN', LENGTH),
    standard.field('9.002', 'IDC', IDC),
    standard.field('9.003', 'IMP', coded(MINUTIAE_IMPRESSIONS)),
    field('9.004', 'FMT', fixed(FORMAT)),
    field('9.126', 'CBI', [
      item('format-owner', fixed(FORMAT_OWNER)),
      item('format-type', fixed(FORMAT_TYPE)),
      PRODUCT,
    ]),
    field('9.127', 'CEI', [item('compliance', fixed('APPF', 'NONE')), PRODUCT]),
    standard.field('9.128', 'HLL', SIDE),
    standard.field('9.129', 'VLL', SIDE),
    standard.field('9.130', 'SLC', coded(SCALE_UNITS)),
    standard.field('9.131', 'HPS', NUMBER),
    standard.field('9.132', 'VPS', NUMBER),
    field('9.133', 'FVW', between(0, 15)),
    standard.field('9.134', 'FGP', coded(LATENT_POSITIONS)),
    field('9.135', 'FQD', QUALITY),
    field('9.136', 'NOM', NUMBER),
    field('9.137', 'FMD', MINUTIA, ANY_NUMBER),
  ].map(mandatory),
  optional(field('9.138', 'RCI', RIDGE_COUNT, ANY_NUMBER)),
  optional(field('9.139', 'CIN', POINT, ANY_NUMBER)),
  optional(field('9.140', 'DIN', POINT, ANY_NUMBER)),
];

/** 0 would say that no quality is available. */
const qualityOf = ({ reliability }: Minutia): number => Math.max(1, Math.round(reliability * BEST_QUALITY));

/** The extractor's origin, axes and sense of direction are already the Decision's (6.1.3, 6.1.4). */
function minutiaItems(minutia: Minutia, index: number): string[] {
  const { x, y, direction, kind } = minutia;
  const angle = Math.round(direction / DEGREES_PER_UNIT) % UNITS_PER_TURN;
  return [index + 1, Math.round(x), Math.round(y), angle, MINUTIA_TYPE[kind], qualityOf(minutia)].map(String);
}

/** The fields that a Type-9 record does not share with its image. There must be a minutia. */
export function minutiaeValues(minutiae: readonly Minutia[]): FieldValues {
  const meanQuality = minutiae.reduce((sum, minutia) => sum + qualityOf(minutia), 0) / minutiae.length;
  return {
    FMT: [[FORMAT]],
    CBI: [[FORMAT_OWNER, FORMAT_TYPE, UNREPORTED]],
    CEI: [['NONE', UNREPORTED]],
    FVW: [['0']],
    FQD: [[String(Math.round(meanQuality))]],
    NOM: [[String(minutiae.length)]],
    FMD: minutiae.map(minutiaItems),
  };
}
