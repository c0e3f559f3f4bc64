import type { TFunction } from 'i18next';
import { askedDates, type RequestDraft } from '../../../core/cases/request.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { labelOf } from '../../../core/rules/labels.ts';
import { PARTNER_ID } from '../../cases/requests/destination.tsx';
import { formRules } from '../../cases/requests/form-rules.ts';
import { controlId } from '../../shared/fields/field-input.tsx';
import { showStep } from '../../shared/open-case/show-step.ts';
import type { SummaryEntry } from '../../shared/ui/error-summary.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { IMAGES_ID } from './images.tsx';

/** A missing record is reported here, and this field's name would only puzzle. */
const CONTENTS_TAG = '1.003';

/** Each finding, named by the request's own profile, with a way to where it is put right. */
export function requestSummary(
  t: TFunction,
  draft: RequestDraft,
  findings: readonly Finding[],
): SummaryEntry[] {
  const rules = [...formRules(draft), ...askedDates(draft)];

  function controlOf(finding: Finding): string {
    if (rules.some(({ tag }) => tag === finding.tag)) return controlId(finding);
    return /^1\.00[478]$/.test(finding.tag) ? PARTNER_ID : IMAGES_ID;
  }

  return findings.map((finding) => {
    const { field, item } =
      finding.tag === CONTENTS_TAG ? {} : labelOf(PARTNER_PROFILES[draft.type].profile, finding);
    const place = [field, item].flatMap((key) => (key ? [t(key)] : [])).join(' – ');
    const message = problemText(t, finding);
    return {
      text: place ? t('app.finding', { place, message }) : message,
      follow: () => showStep('applicant', controlOf(finding)),
    };
  });
}
