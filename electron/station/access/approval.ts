import { fail, ok, type Result } from '../../../core/result.ts';
import type { Credentials } from '../../../core/station/accounts.ts';
import { rightsOf } from '../../../core/station/roles.ts';
import type { Context, Shift } from '../operations/context.ts';
import { authenticate } from './lockout.ts';

/** Credentials that were not needed are checked all the same, since the audit log names their owner. */
export async function checkApproval(
  context: Context,
  shift: Shift,
  isNeeded: boolean,
  supervisor: Credentials | undefined,
): Promise<Result<{ approverId?: string }>> {
  if (!supervisor) return isNeeded ? fail('access.needs-supervisor') : ok({});
  const unlocked = await authenticate(context, supervisor);
  if (!unlocked.ok) return unlocked;
  const { id, roles, agencyId } = unlocked.value.operator;
  const mayApprove = agencyId === shift.agency.id && rightsOf(roles).includes('approve-purge');
  return mayApprove ? ok({ approverId: id }) : fail('access.not-a-supervisor');
}
