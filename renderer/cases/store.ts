import type { Case } from '../../core/cases/case.ts';
import type { Session } from '../../core/contract/session.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { reconcile, type Reconciliation } from './reconcile.ts';
import { openWorkingSet, type WorkingSet } from './working-set.ts';

export interface Listing extends Reconciliation {
  readonly cases: readonly Case[];
  readonly total: number;
}

/** Open only while an operator is signed in. */
let current: WorkingSet | undefined;

export function attachWorkingSet(session: Session): void {
  detachWorkingSet();
  current = openWorkingSet(session);
}

export function detachWorkingSet(): void {
  current?.close();
  current = undefined;
}

/** The vault has it already. If this copy fails, the next listing mends it. */
export async function rememberCase(record: Case): Promise<void> {
  await current?.put([record]).catch(() => undefined);
}

export async function listCases(limit: number): Promise<Result<Listing>> {
  const workingSet = current;
  if (!workingSet) return fail('cases.unavailable');
  return list(workingSet, limit)
    .catch(() => workingSet.erase().then(() => list(workingSet, limit)))
    .catch(() => fail('cases.unavailable'));
}

async function list(workingSet: WorkingSet, limit: number): Promise<Result<Listing>> {
  const reconciled = await reconcile(workingSet, host);
  if (!reconciled.ok) return reconciled;
  return ok({ ...reconciled.value, cases: await workingSet.latest(limit), total: await workingSet.count() });
}
