// The RCMP's NPS-NIST ICD 2.1.0, for temporary-resident biometrics.

import { textAt, transactionTypeOf, type Transaction } from '../../nist/transaction.ts';
import type { Check } from '../../rules/checked-record.ts';
import { textRecords } from '../../rules/define.ts';
import {
  entryOf,
  type FieldRule,
  type Profile,
  type RecordRule,
  type TransactionRule,
  type Editions,
} from '../../rules/profile.ts';
import {
  checkAgeWhenFingerprinted,
  checkAmendmentDates,
  checkCaptureDates,
  checkCaptureDatesAgree,
  checkClock,
  checkMissingFingerDates,
} from './check-dates.ts';
import { checkBoxes, checkMissingFingers, checkOverrides, checkScores } from './check-fingers.ts';
import { checkImages, checkNoResolution, checkResolution } from './check-images.ts';
import { checkDcn, checkReferences, checkReplyNumbers, checkTcn } from './check-numbers.ts';
import { AGENCY_IDENTIFIER } from './control-numbers.ts';
import {
  REPLY_TYPES,
  TRANSACTION_TYPES,
  type ReplyType,
  type SubmissionType,
  type TransactionType,
} from './transaction-types.ts';
import { REPLY_HEADER, SUBMISSION_HEADER } from './type-1.ts';
import { FLAT_FIELDS } from './type-14.ts';
import { FIELDS } from './type-2-fields.ts';
import { TYPE_2 } from './type-2.ts';

const FLATS: RecordRule = { type: 14, min: 1, max: 3, fields: FLAT_FIELDS, absenceCode: 'rcmp.no-flat' };

/** Listed for future use, but not to be sent (ICD 3.1.1 and 4.3). */
const PHOTO: RecordRule = { type: 10, min: 0, max: 1 };

const FLAT_CHECKS = [
  checkResolution,
  checkCaptureDates,
  checkCaptureDatesAgree,
  checkImages,
  checkBoxes,
  checkScores,
];
const ENROLMENT_CHECKS = [
  checkDcn,
  checkAgeWhenFingerprinted,
  checkMissingFingers,
  checkMissingFingerDates,
  checkOverrides,
];

function submission(type: SubmissionType, images: RecordRule[], checks: Check[]): TransactionRule {
  return {
    type,
    label: `rcmp.types.${type}`,
    isReply: false,
    records: [...textRecords(SUBMISSION_HEADER, TYPE_2[type]), ...images],
    checks: [checkTcn, checkClock, ...checks],
  };
}

function reply(type: ReplyType): TransactionRule {
  const records = textRecords(REPLY_HEADER, TYPE_2[type]);
  return { type, label: `rcmp.types.${type}`, isReply: true, records, checks: [checkReplyNumbers] };
}

/** Either sign is enough, so that a packet with a fault in the other is still judged as the RCMP's. */
function recognises(transaction: Transaction): boolean {
  if (textAt(transaction, FIELDS.NVN.tag) !== undefined) return true;
  const hasAgency = ['1.007', '1.008'].some((tag) => AGENCY_IDENTIFIER.test(textAt(transaction, tag) ?? ''));
  return hasAgency && entryOf(TRANSACTION_TYPES, transactionTypeOf(transaction) ?? '') !== undefined;
}

const TRANSACTIONS = [
  submission('IMM', [FLATS, PHOTO], [...ENROLMENT_CHECKS, ...FLAT_CHECKS]),
  submission('VER', [FLATS], [checkReferences, ...FLAT_CHECKS]),
  submission('IMA', [], [checkNoResolution, checkReferences, checkAmendmentDates]),
  submission('IMP', [], [checkNoResolution, checkReferences]),
  ...REPLY_TYPES.map(reply),
];

/** The profile as it stands under these system tables. */
export function rcmpWith(editions: Editions): Profile {
  return {
    id: 'rcmp',
    label: 'rcmp.profile',
    header: SUBMISSION_HEADER,
    positionField: 'FGP',
    tables: { editions, versionTag: FIELDS.STV.tag },
    recognises,
    transactions: TRANSACTIONS,
  };
}

/** In the order of their tags. */
export function type2Rules(type: TransactionType): FieldRule[] {
  return TYPE_2[type];
}
