import { flatOf, isFinger, isFlatPosition } from '../../../core/fingers/positions.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { CHOOSE_IMAGE_ID, fingerCardId, overrideId } from '../../prints/capture/controls.ts';
import { controlId } from '../../shared/fields/field-input.tsx';
import { showStep } from '../../shared/open-case/show-step.ts';
import { showErrorsOn } from '../../shared/open-case/store.ts';
import { goTo, type Step } from '../../shared/route.ts';
import { focusControl } from '../../shared/ui/error-summary.tsx';
import { OPEN_ERROR_ID } from '../draft/focus-finding.ts';

export const MARK_REASON_ID = 'mark-reason';
export const MARK_DATE_ID = 'mark-date';

const DESCRIPTION_ITEM = 2;

/** Where a finding is put right. The header comes from the settings, so its faults stay on the review. */
export function stepOf({ tag, mnemonic, occurrence, code }: Finding): Step {
  // It is asked for once the prints are in, and not before.
  if (code === 'draft.date-needed') return 'review';
  if (code === 'rcmp.no-flat' || (mnemonic === 'MFR' && occurrence !== undefined)) return 'fingers';
  if (tag.startsWith('14.') || mnemonic === 'MFR' || mnemonic === 'FQO') return 'capture';
  return tag.startsWith('2.') ? 'applicant' : 'review';
}

function controlFor(finding: Finding): string {
  const { finger = 0, mnemonic, item } = finding;
  if (stepOf(finding) === 'fingers') return MARK_DATE_ID;
  if (stepOf(finding) !== 'capture') return controlId(finding);
  if (!isFinger(finger)) return CHOOSE_IMAGE_ID;
  if (mnemonic !== 'FQO') return fingerCardId(finger);
  return overrideId(finger, item === DESCRIPTION_ITEM ? 'description' : 'reason');
}

/** Opens the step, flat and finger that a finding is about, with the focus on its control. */
export function followFinding(finding: Finding): void {
  const step = stepOf(finding);
  const { finger = 0, position = 0 } = finding;
  if (finding.code === 'correction.open') return focusControl(OPEN_ERROR_ID);
  if (finding.code === 'draft.date-needed')
    return document.getElementById(controlId(finding))
      ? focusControl(controlId(finding))
      : showStep('applicant', controlId(finding));
  if (step === 'review') return goTo({ page: 'settings' });
  showErrorsOn(step);
  if (isFinger(finger)) showStep(step, controlFor(finding), { finger, position: flatOf(finger) });
  else showStep(step, controlFor(finding), isFlatPosition(position) ? { position } : {});
}
