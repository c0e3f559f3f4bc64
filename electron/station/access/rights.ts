import type { CaseType } from '../../../core/case-types.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Operator } from '../../../core/station/accounts.ts';
import type { AgencyProfile } from '../../../core/station/agencies.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { mayHandle, maySend, rightsOf, type Permissions, type Right } from '../../../core/station/roles.ts';
import type { CaseStore } from '../vault/case-store.ts';
import type { Owners } from '../vault/owners.ts';

/** What a call asks of its operator. */
export interface AccessRule {
  /** `operator` is anyone who is signed in. Of several rights, any one will do. */
  readonly access: 'operator' | Right | readonly Right[];
  /** Also allows a trainee, for the settings of which training has its own copy. */
  readonly alsoInTraining?: true;
  /**
   * The request's `caseId` must be of the operator's agency. To `handle` it takes the right to its type,
   * and to `advance` it towards its recipient the agency must also be permitted that type.
   */
  readonly onCase?: 'read' | 'handle' | 'advance';
}

/** Who is asking, and the cases of the mode that they are signed in to. */
export interface Caller {
  readonly mode: Mode;
  readonly operator: Operator;
  readonly mustReviewAccounts?: true;
  readonly agency: AgencyProfile;
  readonly cases: CaseStore;
  readonly owners: Owners;
}

export function permissionsOf({ operator, mode, agency, mustReviewAccounts }: Caller): Permissions {
  return { rights: mustReviewAccounts ? [] : rightsOf(operator.roles, mode), agency };
}

export function isAllowed(caller: Caller, { access, alsoInTraining }: AccessRule): boolean {
  if (access === 'operator' || (alsoInTraining && caller.mode === 'training')) return true;
  const { rights } = permissionsOf(caller);
  return [access].flat().some((right) => rights.includes(right));
}

export function isOwn({ owners, agency }: Caller, caseId: string): boolean {
  return owners.agencyOf(caseId) === agency.id;
}

export function checkType(caller: Caller, type: CaseType, onCase: AccessRule['onCase']): Result<null> {
  const permissions = permissionsOf(caller);
  if (!mayHandle(permissions, type)) return fail('host.forbidden');
  return onCase === 'advance' && !maySend(permissions, type)
    ? fail('access.not-permitted', { type })
    : ok(null);
}

/** Another agency's case is answered for as if it were not there. Call it in the case's turn. */
export async function checkCase(
  caller: Caller,
  caseId: string,
  onCase: AccessRule['onCase'],
): Promise<Result<null>> {
  if (!caller.cases.has(caseId)) return ok(null);
  // It is read first, since the sealed case has the last word on whose it is.
  const record = await caller.cases.read(caseId);
  if (!isOwn(caller, caseId)) return fail('host.no-such-case');
  if (onCase === 'read') return ok(null);
  if (!record.ok) return record;
  return record.value ? checkType(caller, record.value.draft.type, onCase) : ok(null);
}
