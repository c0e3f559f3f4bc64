import { useMemo } from 'react';
import { isRequestType } from '../../../core/case-types.ts';
import { mayHandle } from '../../../core/station/roles.ts';
import { needingAttention } from '../../../core/worklist/select.ts';
import type { CaseSummary } from '../../../core/worklist/summary.ts';
import { useSession } from '../../shared/station/store.ts';
import { useWorklist } from '../../shared/worklist/store.ts';

/** The cases that this operator may see, the latest changed first. */
export function useListedCases(): readonly CaseSummary[] {
  const all = useWorklist(({ catalogue }) => catalogue?.latestFirst());
  const session = useSession();
  return useMemo(
    () => (all ?? []).filter(({ type }) => !isRequestType(type) || mayHandle(session, type)),
    [all, session],
  );
}

export function useCasesNeedingAttention(): readonly CaseSummary[] {
  const listed = useListedCases();
  return useMemo(() => needingAttention(listed), [listed]);
}
