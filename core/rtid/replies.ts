import { traitsOf } from '../case-types.ts';
import { formatDate, localDate } from '../dates.ts';
import { createTransaction } from '../nist/create.ts';
import type { Transaction } from '../nist/transaction.ts';
import { AGENCY_IDENTIFIER } from '../profiles/rcmp/control-numbers.ts';
import { type2Rules } from '../profiles/rcmp/profile.ts';
import { TEMPORARY_RESIDENT_FILE } from '../profiles/rcmp/tables.ts';
import type { ReplyType } from '../profiles/rcmp/transaction-types.ts';
import { NO_RESOLUTION, REPLY_HEADER, STANDARD_VERSION } from '../profiles/rcmp/type-1.ts';
import { ICD_VERSION } from '../profiles/rcmp/type-2-fields.ts';
import { fieldsOf, type Shorthand, toValues } from '../rules/assembly.ts';
import { textIn } from '../rules/profile.ts';
import type { RtidServices } from './services.ts';
import type { Ledger } from './ledger.ts';
import type { Received } from './received.ts';
import type { Rejection } from './rejections.ts';
import { describe } from './wording.ts';

export interface Reply {
  readonly type: ReplyType;
  /** Type-2 fields, by mnemonic. Empty ones are left out. */
  readonly values: Shorthand;
}

/** What a submission leads to. */
export type Decision = { readonly ledger: Ledger } & (
  { readonly replies: readonly Reply[] } | { readonly rejections: readonly Rejection[] }
);

/** ICD table 5-10. */
const MAX_ERRORS = 50;

/** Stands in for an agency that the submission did not name properly. */
const UNKNOWN_AGENCY = 'ON00000';

export const today = ({ now }: RtidServices): string => formatDate(localDate(now));

/** An ERRT has every error, and an ERRV the first (ICD 3.5). Neither echoes a malformed number. */
export function errorReply(
  rejections: readonly Rejection[],
  received: Received,
  services: RtidServices,
): Reply {
  const errors = rejections
    .slice(0, MAX_ERRORS)
    .map((each) => [each.errorCode, describe(each, received, services)]);
  if (traitsOf(received.type).replies.includes('ERRT')) {
    return {
      type: 'ERRT',
      values: { EMSG: errors, DCN: /^\d{20}$/.exec(textIn(received.fields, 'DCN'))?.[0] },
    };
  }
  const [type = '', number = ''] = received.fields.AFN?.[0] ?? [];
  const file = [
    /^0[1-4]$/.test(type) ? type : TEMPORARY_RESIDENT_FILE,
    /^\d{1,12}$/.test(number) ? number : '0',
  ];
  return { type: 'ERRV', values: { EMSG: errors.slice(0, 1), AFN: [file] } };
}

export function acknowledgement({ fields }: Received): Reply {
  return { type: 'ACKT', values: { DCN: fields.DCN } };
}

/** `serial` makes the reply's own TCN. */
export function address(
  { type, values }: Reply,
  serial: number,
  { fields }: Received,
  services: RtidServices,
): Transaction {
  const agency = (mnemonic: string): string =>
    AGENCY_IDENTIFIER.exec(textIn(fields, mnemonic))?.[0] ?? UNKNOWN_AGENCY;
  const header = toValues({
    VER: STANDARD_VERSION,
    TOT: type,
    DAT: today(services),
    PRY: '5',
    DAI: agency('OAI'),
    OAI: agency('DAI'),
    TCN: `9${String(serial).padStart(12, '0')}`,
    TCR: textIn(fields, 'TCN'),
    NSR: NO_RESOLUTION,
    NTR: NO_RESOLUTION,
  });
  const text = fieldsOf(type2Rules(type), toValues({ ...values, IDC: '00', NVN: ICD_VERSION }));
  return createTransaction(fieldsOf(REPLY_HEADER, header), [{ type: 2, fields: text }]);
}
