// Interpol's implementation of ANSI/NIST-CSL 1-1993 (INT-I), as amended in November 1998.

import { textAt, transactionTypeOf, type Transaction } from '../../nist/transaction.ts';
import type { Check } from '../../rules/checked-record.ts';
import { entryOf, type Profile, type RecordRule, type TransactionRule } from '../../rules/profile.ts';
import { checkNoLatentPrint } from '../check-image-labels.ts';
import { TCN_FORM } from '../serial-tcn.ts';
import { IMAGE_CHECKS, needsFineLifts, needsImage, needsPrintsOrForm } from './check-images.ts';
import { expectsImageOrReference, expectsReference, needsReference, TEXT_CHECKS } from './check-text.ts';
import { FINGERS, OTHER_IMAGES, SIGNATURES } from './image-records.ts';
import { TRANSACTION_TYPES } from './tables.ts';
import { HEADER, textRecordsOf } from './text-records.ts';

const REPLY_TYPES = ['IMR', 'SRE', 'ERR'];
const IMAGES = [FINGERS, OTHER_IMAGES];
const SIGNED_IMAGES = [...IMAGES, SIGNATURES];

/** The version of INT-I that Prüm adopts, as 2.003 gives it. */
const PRUEM_SYSTEM = '0422';

function transaction(type: string, images: readonly RecordRule[], ...checks: Check[]): TransactionRule {
  return {
    type,
    label: `interpol.types.${type}`,
    isReply: REPLY_TYPES.includes(type),
    records: [...textRecordsOf(type), ...images],
    checks: [...checks, ...TEXT_CHECKS, ...IMAGE_CHECKS],
  };
}

/** Two signs are enough, so that a file with faults is still judged as INT-I. This edition has no domain (1.013). */
function recognises(file: Transaction): boolean {
  const text = (tag: string): string => textAt(file, tag) ?? '';
  if (text('1.013') || text('2.003') === PRUEM_SYSTEM) return false;
  const signs = [
    entryOf(TRANSACTION_TYPES, transactionTypeOf(file) ?? '') !== undefined,
    ['1.007', '1.008'].some((tag) => /^[A-Z0-9]{2}\//.test(text(tag))),
    TCN_FORM.test(text('1.009')),
    /^0\d{3}$/.test(text('2.003')),
  ];
  return signs.filter(Boolean).length >= 2;
}

export const interpol: Profile = {
  id: 'interpol',
  label: 'interpol.profile',
  header: HEADER,
  positionField: 'FGP',
  recognises,
  // Table 1.
  transactions: [
    transaction('IRQ', [], needsReference('prints', 'mark')),
    transaction('IMR', SIGNED_IMAGES, needsImage),
    transaction('CPS', SIGNED_IMAGES, expectsImageOrReference('prints'), checkNoLatentPrint),
    transaction('NPS', SIGNED_IMAGES, expectsImageOrReference('prints'), checkNoLatentPrint),
    transaction('MPS', IMAGES, expectsImageOrReference('mark')),
    transaction('PMS', SIGNED_IMAGES, expectsImageOrReference('prints'), checkNoLatentPrint),
    transaction('MMS', IMAGES, expectsImageOrReference('mark')),
    transaction('DBS', []),
    transaction('SRE', SIGNED_IMAGES),
    transaction('USA', IMAGES, needsImage, needsFineLifts),
    transaction('USR', [], needsReference('mark')),
    transaction('ATP', SIGNED_IMAGES, needsPrintsOrForm, checkNoLatentPrint),
    transaction('SUP', [{ ...FINGERS, min: 1 }], expectsReference, checkNoLatentPrint),
    transaction('DFP', [], needsReference('prints')),
    transaction('DIP', [], expectsReference),
    transaction('ERR', []),
  ],
};
