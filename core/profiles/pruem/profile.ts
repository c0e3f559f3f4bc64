// Council Decision 2008/616/JHA, annex, chapter 2: the exchange of dactyloscopic data.

import { MAX_RECORDS } from '../../nist/read.ts';
import { fieldOf, textAt, transactionTypeOf, type Transaction } from '../../nist/transaction.ts';
import type { Check } from '../../rules/checked-record.ts';
import { textRecords } from '../../rules/define.ts';
import {
  entryOf,
  type FieldRule,
  type Profile,
  type RecordRule,
  type TransactionRule,
} from '../../rules/profile.ts';
import { checkNoLatentPrint } from '../check-image-labels.ts';
import { SCORED_RECORD } from '../searches.ts';
import { checkControlNumbers, checkMoment, checkResolutions } from './check-header.ts';
import { checkImages } from './check-images.ts';
import { checkLatentsHaveMinutiae, checkMinutiae } from './check-minutiae.ts';
import {
  checkCaseNumber,
  checkExpectedCandidates,
  checkFingersOrPalms,
  checkOneLatent,
  checkResult,
} from './check-searches.ts';
import { FINGER_FIELDS, FIRST_OPEN_FIELD, LATENT_FIELDS, PALM_FIELDS } from './image-records.ts';
import { checkQuality } from './quality.ts';
import { REQUEST_TYPES, TRANSACTION_TYPES } from './tables.ts';
import { DOMAIN, REPLY_HEADER, REQUEST_HEADER } from './type-1.ts';
import {
  ERROR_FIELDS,
  LATENT_SEARCH_FIELDS,
  PRINT_SEARCH_FIELDS,
  RESULT_FIELDS,
  SYSTEM_VERSION,
} from './type-2.ts';
import { MINUTIAE_FIELDS } from './type-9.ts';

const DOMAIN_FIELD = 13;

// Table 2. A hand has five named palm positions.
const FINGERS: RecordRule = {
  type: 4,
  min: 0,
  max: 14,
  fields: FINGER_FIELDS,
  absenceCode: 'pruem.no-prints',
};
const MINUTIAE: RecordRule = { type: 9, min: 0, max: MAX_RECORDS, fields: MINUTIAE_FIELDS };
const LATENTS: RecordRule = {
  type: 13,
  min: 1,
  max: MAX_RECORDS,
  fields: LATENT_FIELDS,
  firstUserField: FIRST_OPEN_FIELD,
  absenceCode: 'pruem.no-latent',
};
const PALMS: RecordRule = {
  type: 15,
  min: 0,
  max: 10,
  fields: PALM_FIELDS,
  firstUserField: FIRST_OPEN_FIELD,
};

const SEARCH_CHECKS = [checkResolutions, checkExpectedCandidates, checkImages];
const PRINT_CHECKS = [...SEARCH_CHECKS, checkNoLatentPrint];
const LATENT_CHECKS = [
  ...SEARCH_CHECKS,
  checkCaseNumber,
  checkOneLatent,
  checkLatentsHaveMinutiae,
  checkMinutiae,
];

function transaction(
  type: string,
  text: FieldRule[],
  images: RecordRule[],
  checks: Check[],
): TransactionRule {
  const isReply = !REQUEST_TYPES.includes(type);
  return {
    type,
    label: `pruem.types.${type}`,
    isReply,
    records: [...textRecords(isReply ? REPLY_HEADER : REQUEST_HEADER, text), ...images],
    checks: [checkControlNumbers, checkMoment, ...checks],
  };
}

/** Two signs of three are enough, so that a fault in the third is still judged by these rules. */
function recognises(candidate: Transaction): boolean {
  const [name, version] = fieldOf(candidate.records[0], DOMAIN_FIELD)?.value[0] ?? [];
  const signs = [
    name === DOMAIN.name && version === DOMAIN.version,
    entryOf(TRANSACTION_TYPES, transactionTypeOf(candidate) ?? ''),
    textAt(candidate, '2.003') === SYSTEM_VERSION,
  ];
  return signs.filter(Boolean).length >= 2;
}

export const pruem: Profile = {
  id: 'pruem',
  label: 'pruem.profile',
  header: REQUEST_HEADER,
  positionField: 'FGP',
  quality: { record: SCORED_RECORD, check: checkQuality },
  recognises,
  transactions: [
    transaction('CPS', PRINT_SEARCH_FIELDS, [{ ...FINGERS, min: 1 }], PRINT_CHECKS),
    transaction('PMS', PRINT_SEARCH_FIELDS, [FINGERS, PALMS], [checkFingersOrPalms, ...PRINT_CHECKS]),
    transaction('MPS', LATENT_SEARCH_FIELDS, [MINUTIAE, LATENTS], LATENT_CHECKS),
    transaction('MMS', LATENT_SEARCH_FIELDS, [MINUTIAE, LATENTS], LATENT_CHECKS),
    transaction(
      'SRE',
      RESULT_FIELDS,
      [FINGERS, MINUTIAE, { ...LATENTS, min: 0 }, PALMS],
      [checkResult, checkImages, checkMinutiae],
    ),
    transaction('ERR', ERROR_FIELDS, [], []),
  ],
};
