// What can be done with the open case once it has a packet.

import type { Case } from '../../../core/cases/case.ts';
import type { ErrorTarget } from '../../../core/cases/dialogue/error-targets.ts';
import type { Problem, Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { showStep } from '../../shared/open-case/show-step.ts';
import { openCase, receiveCase } from '../../shared/open-case/store.ts';
import { runTask } from '../../shared/open-case/tasks.ts';
import { useRoute } from '../../shared/route.ts';
import { ifOk, type HostAction } from '../../shared/ui/use-request.ts';
import { rememberCase } from '../../shared/worklist/store.ts';
import { followTarget } from '../rejections/follow-target.ts';
import { exportPacket } from './export-packet.ts';

function change(
  call: (request: { caseId: string }) => Promise<Result<Case>>,
  afterwards?: () => void,
): Promise<Problem | undefined> {
  return runTask(() =>
    ifOk(call({ caseId: openCase().caseId }), (record) => {
      receiveCase(record);
      const route = useRoute.getState();
      if (route.page === 'case' && route.caseId === record.id) afterwards?.();
      return rememberCase(record);
    }),
  );
}

export const sendAgain: HostAction = () => change((request) => host.requeuePacket(request));

export const markReviewed: HostAction = () =>
  change((request) => host.markReviewed({ ...request, seenRevision: openCase().saved?.revision }));

export const recall: HostAction = () =>
  change(
    (request) => host.recallPacket(request),
    () => showStep('applicant'),
  );

export function reopen(isDcnDuplicate: boolean, target: ErrorTarget): Promise<Problem | undefined> {
  return change(
    (request) => host.reopenCase({ ...request, isDcnDuplicate }),
    () => followTarget(target),
  );
}

export const exportByHand: HostAction = () => exportPacket(openCase().saved!);
