import type { ComponentType, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CaseType, Workflow } from '../../core/case-types.ts';
import type { Draft } from '../../core/cases/draft.ts';
import { isRequest } from '../../core/cases/request.ts';
import type { Step } from '../shared/route.ts';
import { Notice } from '../shared/ui/notice.tsx';
import { Page } from '../shared/ui/page.tsx';
import { Amendment } from '../workflows/amendment/amendment.tsx';
import { Enrolment } from '../workflows/enrolment/enrolment.tsx';
import { Purge } from '../workflows/purge/purge.tsx';
import { Request } from '../workflows/request/request.tsx';
import { Verification } from '../workflows/verification/verification.tsx';

interface WorkflowEntry {
  /** Edits the open draft. */
  readonly Screen: ComponentType<{ draft: Draft; step: Step }>;
  /** The screen also shows the case once it is sent, in place of the case page. */
  readonly showsResult?: boolean;
  /** The id of the help article about the screen, or one for each step. */
  readonly help: string | Readonly<Record<Step, string>>;
}

export const WORKFLOWS: Readonly<Record<Workflow, WorkflowEntry>> = {
  enrolment: {
    Screen: Enrolment,
    help: { applicant: 'enrol', fingers: 'missing', capture: 'placing', review: 'enrol' },
  },
  verification: { Screen: Verification, showsResult: true, help: 'placing' },
  amendment: { Screen: Amendment, help: 'amend' },
  purge: { Screen: Purge, help: 'purge' },
  request: {
    Screen: ({ draft, step }) =>
      isRequest(draft) ? <Request draft={draft} step={step} /> : <NotPermitted type={draft.type} />,
    help: 'request',
  },
};

/** Shown in place of a case that this operator has no right to work on. */
export function NotPermitted({ type }: { type: CaseType }): ReactElement {
  const { t } = useTranslation();
  return (
    <Page title={t(`cases.types.${type}`)} width="narrow">
      <Notice tone="info">{t('account.not-yours')}</Notice>
    </Page>
  );
}
