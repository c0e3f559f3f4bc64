import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { isError } from '../../../core/rules/finding.ts';
import { findingText } from '../../shared/fields/finding-text.ts';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';

/** Why the packet was not delivered, with each fault that the agency's server found in it. */
export function BounceNotice({ record }: { record: Case }): ReactElement {
  const { t } = useTranslation();
  const bounce = eventsOf(record, 'bounced').at(-1);
  const errors = bounce?.refusal?.findings.filter(isError) ?? [];
  if (!bounce || errors.length === 0) return <ProblemNotice problem={bounce?.reason} />;
  return (
    <Notice tone="error">
      <strong>{problemText(t, bounce.reason)}</strong>
      {errors.map((finding, index) => (
        <p key={index}>{findingText(t, finding)}</p>
      ))}
    </Notice>
  );
}
