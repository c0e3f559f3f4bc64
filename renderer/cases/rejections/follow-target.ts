import type { ErrorTarget } from '../../../core/cases/dialogue/error-targets.ts';
import { flatOf } from '../../../core/fingers/positions.ts';
import { CHOOSE_IMAGE_ID, fingerCardId } from '../../prints/capture/controls.ts';
import { controlId } from '../../shared/fields/field-input.tsx';
import { showStep } from '../../shared/open-case/show-step.ts';

/** A locale key. */
export function targetLabel(target: ErrorTarget): string {
  if (target.kind === 'field') return target.label;
  if (target.kind === 'finger') return `fingers.${target.finger}`;
  return target.kind === 'flat' ? `fingers.${target.position}` : `enrolment.steps.${target.kind}`;
}

export function followTarget(target: ErrorTarget): void {
  if (target.kind === 'field') showStep('applicant', controlId(target));
  else if (target.kind === 'flat') showStep('capture', CHOOSE_IMAGE_ID, { position: target.position });
  else if (target.kind === 'finger') {
    const { finger } = target;
    showStep('capture', fingerCardId(finger), { finger, position: flatOf(finger) });
  } else showStep(target.kind);
}
