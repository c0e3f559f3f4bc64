import { randomUUID } from 'node:crypto';
import type { Host } from '../../../../core/host.ts';
import { SUBMISSION_TYPES } from '../../../../core/profiles/rcmp/transaction-types.ts';
import type { Result } from '../../../../core/result.ts';
import { FIRST_AGENCY_ID, type AgencyProfile } from '../../../../core/station/agencies.ts';
import type { Role } from '../../../../core/station/roles.ts';
import { valueOf } from '../../../support/results.ts';
import { administrator } from '../harness.ts';

export const codeOf = (result: Result<unknown>) => (result.ok ? 'ok' : result.error.code);

/** Makes an account and chooses its password. The first administrator is signed in afterwards. */
export async function hire(host: Host, username: string, roles: Role[], agencyId = FIRST_AGENCY_ID) {
  const first = { username, password: 'a temporary phrase' };
  const password = `the phrase of ${Buffer.from(username).toString('hex')}`;
  valueOf(await host.createAccount({ ...first, name: 'Alex Exemple', roles, agencyId }));
  const { operator } = valueOf(await host.signIn({ ...first, newPassword: password }));
  valueOf(await host.signIn(administrator));
  return { ...operator, password, accountId: operator.id };
}

export async function addAgency(host: Host, changes: Partial<AgencyProfile> = {}) {
  const profile = {
    id: randomUUID(),
    name: 'Harbour office',
    agency: 'NS54321',
    destination: 'ON00002',
    location: 'HALIFAX',
    transactions: [...SUBMISSION_TYPES],
    purgeNeedsSupervisor: false,
    ...changes,
  };
  valueOf(await host.saveAgency(profile));
  return profile;
}
