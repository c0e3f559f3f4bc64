import { flushSync } from 'react-dom';
import { goTo, type Step } from '../route.ts';
import { focusControl } from '../ui/error-summary.tsx';
import { openCase, update, type OpenCase } from './store.ts';

/** Opens a step of the open case, with the focus on one of its controls. */
export function showStep(
  step: Step,
  control?: string,
  selection: Pick<OpenCase, 'finger' | 'position'> = {},
): void {
  flushSync(() => {
    update(selection);
    goTo({ page: 'case', caseId: openCase().caseId, step });
  });
  if (!control) return;
  document.getElementById(control)?.closest('details')?.setAttribute('open', '');
  focusControl(control);
}
