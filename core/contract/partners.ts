import type { Agency, OwnAgency, Partner, PartnerDetails } from '../station/partners/partner.ts';
import { operation } from './operation.ts';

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

export const PARTNER_OPERATIONS = {
  listPartners: operation<void, PartnerList>(),
  /** Adds a partner, or replaces the one with the same id. */
  savePartner: operation<PartnerChange, PartnerList>(),
  removePartner: operation<{ readonly partnerId: string }, PartnerList>(),
  saveOwnAgency: operation<OwnAgencyChange, PartnerList>(),
};
