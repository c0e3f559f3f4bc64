import { useState } from 'react';
import type { Case } from '../../core/cases/case.ts';
import type { ErrorTarget } from '../../core/cases/error-targets.ts';
import type { Problem, Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { useRoute } from '../app/route.ts';
import { rememberCase } from '../cases/store.ts';
import { followTarget, show } from '../enrolment/follow-target.ts';
import { errand } from '../open-case/errands.ts';
import { openCase, receiveCase } from '../open-case/store.ts';
import { download } from '../ui/download.ts';

// Each acts on the open case, and resolves with the reason if it was refused.
type Action = () => Promise<Problem | undefined>;

/** Runs one action at a time, and keeps the last one's refusal. */
export function useActions(): { run: (action: Action) => void; refusal?: Problem } {
  const [refusal, setRefusal] = useState<Problem>();
  const [isBusy, setBusy] = useState(false);

  function run(action: Action): void {
    if (isBusy) return;
    setBusy(true);
    void action()
      .then(setRefusal)
      .finally(() => setBusy(false));
  }

  return { run, refusal };
}

function change(
  ask: (request: { caseId: string }) => Promise<Result<Case>>,
  afterwards?: () => void,
): ReturnType<Action> {
  return errand(async () => {
    const changed = await ask({ caseId: openCase().caseId });
    if (!changed.ok) return changed.error;
    receiveCase(changed.value);
    const route = useRoute.getState();
    if (route.page === 'case' && route.caseId === changed.value.id) afterwards?.();
    await rememberCase(changed.value);
    return undefined;
  });
}

export const sendAgain: Action = () => change((request) => host.requeuePacket(request));

export const markReviewed: Action = () => change((request) => host.markReviewed(request));

export const recall: Action = () =>
  change(
    (request) => host.recallPacket(request),
    () => show('applicant'),
  );

export function reopen(isDcnDuplicate: boolean, target: ErrorTarget): ReturnType<Action> {
  return change(
    (request) => host.reopenCase({ ...request, isDcnDuplicate }),
    () => followTarget(target),
  );
}

export const exportByHand: Action = async () => {
  const exported = await host.exportPacket({ caseId: openCase().caseId });
  if (!exported.ok) return exported.error;
  download(`${exported.value.tcn}.nist`, exported.value.bytes);
  return undefined;
};
