import type { Agency, OwnAgency, Partner, PartnerDetails } from '../station/partners/partner.ts';
import { namesOf } from './operation.ts';

/** It holds no secret. */
export interface PartnerList {
  readonly own: OwnAgency;
  readonly partners: readonly Partner[];
}

/** Certificates and keys are PEM. One that is left out is kept, and a blank one is removed. */
export interface PartnerChange {
  readonly partner: PartnerDetails;
  readonly certificate?: string;
}

export interface OwnAgencyChange extends Agency {
  readonly certificate?: string;
  readonly privateKey?: string;
}

export interface PartnerOperations {
  listPartners(): PartnerList;
  /** Adds a partner, or replaces the one with the same id. */
  savePartner(request: PartnerChange): PartnerList;
  removePartner(request: { readonly partnerId: string }): PartnerList;
  saveOwnAgency(request: OwnAgencyChange): PartnerList;
}

export const PARTNER_OPERATIONS = namesOf<PartnerOperations>({
  listPartners: true,
  savePartner: true,
  removePartner: true,
  saveOwnAgency: true,
});
