import type { ComponentType } from 'react';
import type { Workflow } from '../../core/case-types.ts';
import type { Draft } from '../../core/cases/draft.ts';
import { isRequest } from '../../core/cases/request.ts';
import type { Step } from '../shared/route.ts';
import { Amendment } from '../workflows/amendment/amendment.tsx';
import { Enrolment } from '../workflows/enrolment/enrolment.tsx';
import { Purge } from '../workflows/purge/purge.tsx';
import { Request } from '../workflows/request/request.tsx';
import { Verification } from '../workflows/verification/verification.tsx';
import { NotPermitted } from './not-permitted.tsx';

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
