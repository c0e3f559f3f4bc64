import { z } from 'zod';
import { CASE_TYPES } from '../case-types.ts';
import { problem, type Problem } from '../result.ts';
import { settingsSchema, type Settings } from './settings.ts';

export const agencySchema = settingsSchema.pick({ agency: true, destination: true, location: true }).extend({
  id: z.uuid().lowercase(),
  name: z.string().max(200),
  /** What it is permitted to send. Requests to partners are off until it is. */
  transactions: z.array(z.enum(CASE_TYPES)).max(CASE_TYPES.length),
  purgeNeedsSupervisor: z.boolean(),
});

/** One of the agencies that share a station. Its operators see its cases, and no others. */
export type AgencyProfile = z.infer<typeof agencySchema>;

export function agencyNameFault(typed: string): Problem | undefined {
  if (typed.trim() === '') return problem('account.empty');
  return agencySchema.shape.name.safeParse(typed.trim()).success ? undefined : problem('agencies.long-name');
}

type Identifiers = Pick<Settings, 'agency' | 'destination' | 'location'>;

export function identifiersOf({ agency, destination, location }: Identifiers): Identifiers {
  return { agency, destination, location };
}

export const FIRST_AGENCY_ID = '00000000-0000-4000-8000-000000000001';

/** For the central server's agency, at a station that had no profile of it. */
export const CENTRAL_AGENCY_ID = '00000000-0000-4000-8000-000000000002';

/** The profile that a station begins with. */
export function firstAgency(settings: Settings): AgencyProfile {
  return {
    id: FIRST_AGENCY_ID,
    name: settings.agency,
    ...identifiersOf(settings),
    transactions: ['IMM', 'IMA', 'IMP', 'VER'],
    purgeNeedsSupervisor: false,
  };
}
