// Table 3: which of the Decision's error codes a finding comes under.

import type { Finding } from '../../rules/finding.ts';
import { POOR_PRINT } from './quality.ts';

export const OTHER_ERROR = '999';
const MISSING_FIELD = '101';
const INVALID_VALUE = '115';

const FINDINGS_BY_CODE: Readonly<Record<string, readonly string[]>> = {
  101: ['rules.required', 'rules.choice-required', 'rules.record-required'],
  102: ['rules.record-not-allowed', 'rules.foreign-tag', 'pruem.fingers-and-palms', 'pruem.result-images'],
  103: ['rules.unknown-field', 'pruem.unknown-mnemonic'],
  104: [
    'rules.too-many-entries',
    'rules.too-many-records',
    'rules.repeated-field',
    'pruem.repeated-position',
  ],
  105: ['rules.item-count', 'rules.wrong-list', 'pruem.minutiae-count'],
  106: ['rules.too-short', 'rules.empty-field', 'rules.empty-entry'],
  107: ['rules.too-long'],
  108: ['rules.digits-only'],
  110: ['pruem.too-many-candidates', 'pruem.image-too-large', 'pruem.outside-image'],
  111: [
    'rules.non-latin',
    'rules.not-ascii',
    'pruem.ascii-only',
    'pruem.agency-characters',
    'pruem.information-characters',
    'pruem.letters-only',
  ],
  112: ['rules.date-format', 'rules.no-such-date', 'pruem.gmt-format', 'pruem.future-date'],
  117: [
    'rules.trailing-bytes',
    'rules.not-second',
    'rules.wrong-count',
    'rules.wrong-entry',
    'rules.undecodable',
    'rules.decoded-size',
    'rules.other-compression',
    'pruem.not-wsq',
    'pruem.wsq-cut-short',
    'pruem.over-compressed',
    'pruem.size-disagrees',
    'pruem.raw-length',
  ],
  501: ['pruem.no-minutiae', POOR_PRINT],
  502: ['pruem.no-prints', 'pruem.no-latent'],
};

/** Fields with a code of their own for any fault but absence. */
const CODES_BY_TAG: Readonly<Record<string, string>> = { '1.004': '116', '1.009': '201' };

/** `value` is the item at fault. Without it, a number out of range is only an invalid value. */
export function errorCodeOf({ code, tag, params = {} }: Finding, value?: string): string {
  const listed = Object.keys(FINDINGS_BY_CODE).find((key) => FINDINGS_BY_CODE[key]?.includes(code));
  const own = CODES_BY_TAG[tag];
  if (own && listed !== MISSING_FIELD) return own;
  if (listed) return listed;
  if (code === 'rules.digit-count') return Number(params.length) < Number(params.count) ? '106' : '107';
  if (code === 'rules.out-of-range' && value) return Number(value) < Number(params.min) ? '109' : '110';
  return tag ? INVALID_VALUE : OTHER_ERROR;
}
