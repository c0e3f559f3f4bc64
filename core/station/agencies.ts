import { z } from 'zod';
import { PARTNER_PROFILE_IDS } from '../profiles/partner.ts';
import { settingsSchema, type Settings } from './settings.ts';

/** ICD 2.2 */
export const RCMP_TRANSACTIONS = ['IMM', 'IMA', 'IMP', 'VER'] as const;

/** What an agency may be permitted to send. Requests to partners are off until it is. */
export const TRANSACTIONS = [...RCMP_TRANSACTIONS, ...PARTNER_PROFILE_IDS] as const;
export type Transaction = (typeof TRANSACTIONS)[number];

export const agencySchema = settingsSchema.pick({ agency: true, destination: true, location: true }).extend({
  id: z.uuid().lowercase(),
  name: z.string().max(200),
  transactions: z.array(z.enum(TRANSACTIONS)).max(TRANSACTIONS.length),
  purgeNeedsSupervisor: z.boolean(),
});

/** One of the agencies that share a station. Its operators see its cases, and no others. */
export type AgencyProfile = z.infer<typeof agencySchema>;

type Identifiers = Pick<Settings, 'agency' | 'destination' | 'location'>;

export function identifiersOf({ agency, destination, location }: Identifiers): Identifiers {
  return { agency, destination, location };
}

export const FIRST_AGENCY_ID = '00000000-0000-4000-8000-000000000001';

/** The profile that a station begins with. */
export function firstAgency(settings: Settings): AgencyProfile {
  return {
    id: FIRST_AGENCY_ID,
    name: settings.agency,
    ...identifiersOf(settings),
    transactions: [...RCMP_TRANSACTIONS],
    purgeNeedsSupervisor: false,
  };
}
