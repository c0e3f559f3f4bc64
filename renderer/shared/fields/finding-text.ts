import type { TFunction } from 'i18next';
import { rcmpWith } from '../../../core/profiles/rcmp/profile.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { labelOf } from '../../../core/rules/labels.ts';
import { editionsInForce } from '../tables.ts';
import { focusControl, type SummaryEntry } from '../ui/error-summary.tsx';
import { problemText } from '../ui/problem-text.ts';
import { controlId } from './field-input.tsx';

/** The flat's name says all that this field's would. */
const IMAGE_TAG = '14.999';

/** A finding's message, for where it does not stand beside its field. */
export function findingText(t: TFunction, finding: Finding): string {
  const message = problemText(t, finding);
  const namesItsPlace = ['finger', 'position'].some((key) => finding.params?.[key] !== undefined);
  const { field, item } = finding.tag === IMAGE_TAG ? {} : labelOf(rcmpWith(editionsInForce()), finding);
  const print = finding.finger ?? finding.position;
  const keys = [print === undefined ? undefined : `fingers.${print}`, field, item];
  const place = keys.flatMap((key) => (key ? [t(key)] : [])).join(' – ');
  return namesItsPlace || place === '' ? message : t('app.finding', { place, message });
}

/** Each entry leads to its finding's control, unless `follow` knows another way. */
export function summaryEntries(
  t: TFunction,
  findings: readonly Finding[],
  follow = (finding: Finding): void => focusControl(controlId(finding)),
): SummaryEntry[] {
  return findings.map((finding) => ({ text: findingText(t, finding), follow: () => follow(finding) }));
}
