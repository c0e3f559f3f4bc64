// What the profiles for exchange with partner agencies have in common.

import type { Size } from '../fingers/box.ts';
import type { Minutia } from '../imaging/minutiae/extraction.ts';
import type { Transaction } from '../nist/transaction.ts';
import type { Assembly } from '../rules/assembly.ts';
import type { CodeTable, FieldRule, FieldValues, Profile } from '../rules/profile.ts';
import type { ReplyOutcome } from './reply-outcome.ts';

export const PARTNER_PROFILE_IDS = ['interpol', 'pruem'] as const;
export type PartnerProfileId = (typeof PARTNER_PROFILE_IDS)[number];

/** Pixels for each byte of WSQ (Prüm chapter 2, 1.3). Images for every partner are held to it. */
export const MAX_WSQ_RATIO = 15;

export interface PartnerImage extends Size {
  /** The record type that carries it, such as 4 or 13. */
  readonly record: number;
  /** A finger or palm position. 0 is unknown. */
  readonly position: number;
  readonly impression: number;
  readonly ppi: number;
  readonly compression: 'wsq' | 'none';
  readonly data: Uint8Array;
  /** From our extractor, for an image slot that `needsMinutiae`. */
  readonly minutiae?: readonly Minutia[];
  /** Of a single finger that has been scored. */
  readonly nfiq?: number;
  /** By mnemonic. A given value wins over a derived one. */
  readonly fields?: FieldValues;
}

export interface PartnerSubmission {
  /** 1.004 */
  readonly type: string;
  /** As typed; Type-1 and Type-2 alike. */
  readonly fields: FieldValues;
  readonly images: readonly PartnerImage[];
}

/** The images that one record type of a transaction takes. */
export interface ImageSlot {
  readonly record: number;
  readonly min: number;
  readonly max: number;
  readonly positions: CodeTable;
  readonly impressions: CodeTable;
  readonly compression: PartnerImage['compression'];
  readonly needsMinutiae: boolean;
  /** The date of capture, where the record has one. Given with the other fields, it stands for each image. */
  readonly date?: FieldRule;
}

export interface PartnerProfile {
  readonly id: PartnerProfileId;
  readonly profile: Profile;
  /** The transactions that an officer can begin, as opposed to answers. */
  readonly requestTypes: readonly string[];
  /** Those among them that the partner answers only if something is wrong. */
  readonly unansweredTypes: readonly string[];
  /** Whether a partner may choose mail without S/MIME. */
  readonly allowsPlainMail: boolean;
  /** Whether a partner declares how many searches it takes in a day. */
  readonly hasQuotas: boolean;
  /** Whether a result ranks its candidates. */
  readonly listsCandidates: boolean;
  /** Undefined for a reply that cannot be read, which is never taken for a no-hit. */
  readonly readReply: (reply: Transaction) => ReplyOutcome | undefined;
  /** The largest print that a position takes at 500 ppi, where the format has a limit. */
  readonly maxImageSize?: (position: number) => Size | undefined;
  /** The mnemonics that a form asks for, in order. The rest are derived. */
  readonly typedFields: (type: string) => readonly string[];
  readonly imageSlots: (type: string) => readonly ImageSlot[];
  /** What an enrolment's details, as typed, become in a transaction of this type. */
  readonly fromEnrolment: (type: string, fields: FieldValues) => FieldValues;
  /** Normalises, derives and validates. Without a `serial`, the TCN is provisional. It never throws. */
  readonly assemble: (
    submission: PartnerSubmission,
    options: { readonly now: Date; readonly serial?: number },
  ) => Assembly;
}
