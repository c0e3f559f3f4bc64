import { fail, ok, type Result } from '../../../core/result.ts';
import type { Credentials } from '../../../core/station/accounts.ts';
import type { AgencyProfile } from '../../../core/station/agencies.ts';
import { rightsOf } from '../../../core/station/roles.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import { authenticate } from './authenticate.ts';

/** Credentials that were not needed are checked all the same, since the audit log names their owner. */
export async function checkApproval(
  data: DataFolder,
  agency: AgencyProfile,
  isNeeded: boolean,
  supervisor: Credentials | undefined,
): Promise<Result<{ approverId?: string }>> {
  if (!supervisor) return isNeeded ? fail('access.needs-supervisor') : ok({});
  const unlocked = await authenticate(data, supervisor);
  if (!unlocked.ok) return unlocked;
  const { id, roles, agencyId } = unlocked.value.operator;
  const mayApprove = agencyId === agency.id && rightsOf(roles).includes('approve-purge');
  return mayApprove ? ok({ approverId: id }) : fail('access.not-a-supervisor');
}
