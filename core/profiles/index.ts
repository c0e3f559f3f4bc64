import type { Transaction } from '../nist/transaction.ts';
import type { Profile, Editions } from '../rules/profile.ts';
import { interpolPartner } from './interpol/partner.ts';
import { interpol } from './interpol/profile.ts';
import type { PartnerProfile, PartnerProfileId } from './partner.ts';
import { pruemPartner } from './pruem/partner.ts';
import { pruem } from './pruem/profile.ts';
import { rcmpWith } from './rcmp/profile.ts';

export const profilesWith = (editions: Editions): Profile[] => [rcmpWith(editions), interpol, pruem];

export const PARTNER_PROFILES: Record<PartnerProfileId, PartnerProfile> = {
  interpol: interpolPartner,
  pruem: pruemPartner,
};

export function detectProfile(transaction: Transaction, editions: Editions): Profile | undefined {
  return profilesWith(editions).find((profile) => profile.recognises(transaction));
}
