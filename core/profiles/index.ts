import type { Transaction } from '../nist/transaction.ts';
import type { Profile } from '../rules/profile.ts';
import { interpolPartner } from './interpol/partner.ts';
import { interpol } from './interpol/profile.ts';
import type { PartnerProfile, PartnerProfileId } from './partner.ts';
import { pruemPartner } from './pruem/partner.ts';
import { pruem } from './pruem/profile.ts';
import { rcmp } from './rcmp/profile.ts';

export const PROFILES: readonly Profile[] = [rcmp, interpol, pruem];

export const PARTNER_PROFILES: Record<PartnerProfileId, PartnerProfile> = {
  interpol: interpolPartner,
  pruem: pruemPartner,
};

export function detectProfile(transaction: Transaction): Profile | undefined {
  return PROFILES.find((profile) => profile.recognises(transaction));
}
