// What differs between the types of case. Other code asks for a trait, and not for a type's name.

import { PARTNER_PROFILE_IDS, type PartnerProfileId } from './profiles/partner.ts';
import { SUBMISSION_TYPES, type ReplyType } from './profiles/rcmp/transaction-types.ts';

/** A submission to the RCMP goes by its transaction type, and a request to a partner by its profile. */
export const CASE_TYPES = [...SUBMISSION_TYPES, ...PARTNER_PROFILE_IDS] as const;
export type CaseType = (typeof CASE_TYPES)[number];

export type Workflow = 'enrolment' | 'verification' | 'amendment' | 'purge' | 'request';

interface Descriptor {
  /** The screens that edit its draft. */
  readonly workflow: Workflow;
  /** What an operator needs in order to work on it. */
  readonly right: 'enrol' | 'verify' | 'purge' | 'disclose';
  /** What the RCMP may answer it with (ICD table 3-1). A partner's replies are in its profile. */
  readonly replies: readonly ReplyType[];
  /** It puts a person on file. So it has a DCN, accounts for every finger, and is given a file number. */
  readonly enrols: boolean;
  /** A traveller is waiting. It is sent first, is overdue within seconds, and is not worth sending late. */
  readonly isUrgent: boolean;
  /** What it does to the enrolments on a file that the RCMP already holds. */
  readonly fileChange?: 'amend' | 'purge';
}

const PLAIN = { enrols: false, isUrgent: false };
const REQUEST: Descriptor = { ...PLAIN, workflow: 'request', right: 'disclose', replies: [] };

const DESCRIPTORS: Readonly<Record<CaseType, Descriptor>> = {
  IMM: { ...PLAIN, workflow: 'enrolment', right: 'enrol', replies: ['ACKT', 'SRE', 'ERRT'], enrols: true },
  VER: { ...PLAIN, workflow: 'verification', right: 'verify', replies: ['SRV', 'ERRV'], isUrgent: true },
  IMA: {
    ...PLAIN,
    workflow: 'amendment',
    right: 'enrol',
    replies: ['ACKT', 'IMAR', 'ERRT'],
    fileChange: 'amend',
  },
  IMP: {
    ...PLAIN,
    workflow: 'purge',
    right: 'purge',
    replies: ['ACKT', 'IMPR', 'ERRT'],
    fileChange: 'purge',
  },
  interpol: REQUEST,
  pruem: REQUEST,
};

export function traitsOf(type: CaseType): Descriptor {
  return DESCRIPTORS[type];
}

export function isRequestType(type: CaseType): type is PartnerProfileId {
  return PARTNER_PROFILE_IDS.some((id) => id === type);
}
