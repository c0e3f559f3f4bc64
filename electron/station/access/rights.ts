import type { CaseType } from '../../../core/case-types.ts';
import type { OutboxState } from '../../../core/contract/dialogue.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { mayHandle, maySend, rightsOf, type Standing } from '../../../core/station/roles.ts';
import type { Context, Shift } from '../operations/context.ts';
import type { Demand } from '../operations/entry.ts';
import { backlogOf } from '../outbox/queue.ts';

export function standingIn({ operator, mode, agency }: Shift): Standing {
  return { rights: rightsOf(operator.roles, mode), agency };
}

export function isAllowed(shift: Shift, { access, alsoInTraining }: Demand): boolean {
  if (access === 'operator' || (alsoInTraining && shift.mode === 'training')) return true;
  const { rights } = standingIn(shift);
  return [access].flat().some((right) => rights.includes(right));
}

export function isOwn({ owners, agency }: Shift, caseId: string): boolean {
  return owners.agencyOf(caseId) === agency.id;
}

export function checkType(shift: Shift, type: CaseType, onCase: Demand['onCase']): Result<null> {
  const standing = standingIn(shift);
  if (!mayHandle(standing, type)) return fail('host.forbidden');
  return onCase === 'advance' && !maySend(standing, type) ? fail('access.not-permitted', { type }) : ok(null);
}

/** Another agency's case is answered for as if it were not there. Call it in the case's turn. */
export async function checkCase(
  { caseIndexes }: Context,
  shift: Shift,
  caseId: string,
  onCase: Demand['onCase'],
): Promise<Result<null>> {
  if (!caseIndexes[shift.mode].has(caseId)) return ok(null);
  if (!isOwn(shift, caseId)) return fail('host.no-such-case');
  if (onCase === 'read') return ok(null);
  const record = await shift.cases.read(caseId);
  if (!record.ok) return record;
  return record.value ? checkType(shift, record.value.draft.type, onCase) : ok(null);
}

/** The link is the station's, but the packets that are counted are the agency's own. */
export function outboxFor(shift: Shift, { oldestAt: _anyones, ...state }: OutboxState): OutboxState {
  const places = shift.post.desk.queue.places().filter(({ caseId }) => isOwn(shift, caseId));
  return { ...state, ...backlogOf(places) };
}
