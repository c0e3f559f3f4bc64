import type { TFunction } from 'i18next';
import type { Finding } from '../../../core/rules/finding.ts';
import { controlId } from '../../shared/fields/field-input.tsx';
import { findingText } from '../../shared/fields/finding-text.ts';
import { focusControl, type SummaryEntry } from '../../shared/ui/error-summary.tsx';

export function settingsSummary(t: TFunction, findings: readonly Finding[]): SummaryEntry[] {
  return findings.map((finding) => ({
    text: findingText(t, finding),
    follow: () => focusControl(controlId(finding)),
  }));
}
