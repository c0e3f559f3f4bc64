import { z } from 'zod';
import { PARTNER_PROFILE_IDS } from '../../profiles/partner.ts';

/** `standard` is RSA-2048 or more with SHA-256. `decision` is RSA-1024 with SHA-1 (Prüm chapter 1, 5.4). */
export const SUITES = ['standard', 'decision'] as const;
export type Suite = (typeof SUITES)[number];

export const MIN_KEY_BITS: Readonly<Record<Suite, number>> = { standard: 2048, decision: 1024 };

const text = z.string().max(1000);

/** An agency as 1.007 and 1.008 name it. */
export const agencySchema = z.object({ country: text, agency: text });

/** The shape alone: see `checkPartner`. */
export const partnerSchema = agencySchema.extend({
  id: z.uuid(),
  name: text,
  profile: z.enum(PARTNER_PROFILE_IDS),
  address: text,
  suite: z.enum(SUITES),
  /** Counts only for an Interpol partner with no certificate. */
  allowsPlainMail: z.boolean(),
  /** Requests a day, by category. One that is left out has no limit. */
  quotas: z.record(z.string().max(20), z.int().min(0)),
});

export type Agency = z.infer<typeof agencySchema>;
export type PartnerDetails = z.infer<typeof partnerSchema>;

export interface CertificateSummary {
  readonly subject: string;
  /** SHA-256, to be compared with its owner by another channel. */
  readonly fingerprint: string;
  readonly keyBits: number;
  /** ISO 8601 instants. */
  readonly validFrom: string;
  readonly validTo: string;
}

export interface Partner extends PartnerDetails {
  readonly certificate?: CertificateSummary;
}

/** This station as its partners know it. Its country and agency are blank until they are set. */
export interface OwnAgency extends Agency {
  readonly certificate?: CertificateSummary;
}

/** `CC/agency`: a partner's is 1.007, and the station's own is 1.008. */
export function agencyIdentifier({ country, agency }: Agency): string {
  return `${country}/${agency}`;
}

export function isCurrent({ validFrom, validTo }: CertificateSummary, now: Date): boolean {
  return new Date(validFrom) <= now && now <= new Date(validTo);
}
