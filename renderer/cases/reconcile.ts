import type { Host } from '../../core/host.ts';
import { ok, type Result } from '../../core/result.ts';
import type { WorkingSet } from './working-set.ts';

export interface Reconciliation {
  /** Cases that the working set had lost. */
  readonly restored: number;
  /** Cases that the vault holds but cannot read. */
  readonly damaged: number;
}

const CASES_PER_REQUEST = 200;

/** Makes the working set agree with the vault. */
export async function reconcile(
  workingSet: WorkingSet,
  vault: Pick<Host, 'listCases' | 'readCases'>,
): Promise<Result<Reconciliation>> {
  const [held, listed] = await Promise.all([workingSet.revisions(), vault.listCases()]);
  if (!listed.ok) return listed;
  await workingSet.remove([...held.keys()].filter((id) => !(id in listed.value)));

  const stale = Object.keys(listed.value).filter((id) => held.get(id) !== listed.value[id]);
  let restored = 0;
  let damaged = 0;
  for (let start = 0; start < stale.length; start += CASES_PER_REQUEST) {
    const read = await vault.readCases({ ids: stale.slice(start, start + CASES_PER_REQUEST) });
    if (!read.ok) return read;
    await workingSet.put(read.value.cases);
    restored += read.value.cases.filter(({ id }) => !held.has(id)).length;
    damaged += read.value.damaged.length;
  }
  return ok({ restored, damaged });
}
