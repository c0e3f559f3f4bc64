import { flushSync } from 'react-dom';
import type { ErrorTarget } from '../../../core/cases/dialogue/error-targets.ts';
import { flatOf } from '../../../core/fingers/positions.ts';
import { CHOOSE_IMAGE_ID, fingerCardId } from '../../prints/capture/controls.ts';
import { controlId } from '../../shared/fields/field-input.tsx';
import { openCase, update, type OpenCase } from '../../shared/open-case/store.ts';
import { goTo, type Step } from '../../shared/route.ts';
import { focusControl } from '../../shared/ui/error-summary.tsx';

/** A locale key. */
export function targetLabel(target: ErrorTarget): string {
  if (target.kind === 'field') return target.label;
  if (target.kind === 'finger') return `fingers.${target.finger}`;
  return target.kind === 'flat' ? `fingers.${target.position}` : `enrolment.steps.${target.kind}`;
}

export function followTarget(target: ErrorTarget): void {
  if (target.kind === 'field') show('applicant', controlId(target));
  else if (target.kind === 'flat') show('capture', CHOOSE_IMAGE_ID, { position: target.position });
  else if (target.kind === 'finger') {
    const { finger } = target;
    show('capture', fingerCardId(finger), { finger, position: flatOf(finger) });
  } else show(target.kind);
}

/** Opens a step of the open case, with the focus on one of its controls. */
export function show(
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
