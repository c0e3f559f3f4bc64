import type { Finding } from '../../../core/rules/finding.ts';
import { CHOOSE_IMAGE_ID } from '../../prints/capture/controls.ts';
import { controlId } from '../../shared/fields/field-input.tsx';
import { goTo } from '../../shared/route.ts';
import { focusControl } from '../../shared/ui/error-summary.tsx';

/** The first of the RCMP's errors that is still open. */
export const OPEN_ERROR_ID = 'open-error';

/** For a submission that has one page, and so no step to go to. */
export function focusFinding(finding: Finding): void {
  if (finding.code === 'correction.open') return focusControl(OPEN_ERROR_ID);
  // The header comes from the settings.
  if (finding.tag.startsWith('1.')) return goTo({ page: 'settings' });
  if (finding.tag.startsWith('14.')) return focusControl(CHOOSE_IMAGE_ID);
  focusControl(controlId(finding));
}
