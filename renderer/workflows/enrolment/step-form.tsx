import { ArrowRight } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { summaryEntries } from '../../shared/fields/finding-text.ts';
import { openCase, showErrorsOn } from '../../shared/open-case/store.ts';
import { goTo, STEPS, type Step } from '../../shared/route.ts';
import { ErrorSummary } from '../../shared/ui/error-summary.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Page, PAGE_TITLE_ID } from '../../shared/ui/page.tsx';
import { ActionBar } from '../draft/action-bar.tsx';
import { followFinding, stepOf } from './findings.ts';

export interface StepProps {
  /** The findings of the whole enrolment. */
  findings: readonly Finding[];
}

interface Props extends StepProps {
  step: Step;
  title?: string;
  aside?: ReactNode;
  /** Takes the place of going on to the next step. */
  next?: { label: string; go: () => void };
  /** Stands in the action bar, before the main button. */
  actions?: ReactNode;
  /** Whether the main button is the thing to do now. */
  ready?: boolean;
  children: ReactNode;
}

const STEP_FORM_ID = 'step';

/** Presses the main button, for a pedal or a timer. */
export function submitStep(): void {
  document.forms.namedItem(STEP_FORM_ID)?.requestSubmit();
}

/** A step whose main button continues only if it has no errors. The list of steps can be used at any time. */
export function StepForm({
  step,
  findings,
  title,
  aside,
  next,
  actions,
  ready = true,
  children,
}: Props): ReactElement {
  const { t } = useTranslation();
  const [attempts, setAttempts] = useState(0);
  const errors = findings.filter((finding) => isError(finding) && stepOf(finding) === step);
  const following = STEPS[STEPS.indexOf(step) + 1]!;

  const mainButton = useRef<HTMLButtonElement>(null);
  // Most applicants have ten fingers, so that question needs only Enter.
  const startsAtButton = step === 'fingers';

  useEffect(() => {
    if (startsAtButton) mainButton.current?.focus();
  }, [startsAtButton]);

  function goOn(): void {
    setAttempts(errors.length > 0 ? attempts + 1 : 0);
    if (errors.length > 0) showErrorsOn(step);
    else if (next) next.go();
    else goTo({ page: 'case', caseId: openCase().caseId, step: following });
  }

  return (
    <Form id={STEP_FORM_ID} className="step" onSubmit={goOn}>
      <Page
        title={title ?? t(`enrolment.titles.${step}`)}
        aside={aside}
        width={step === 'capture' ? 'full' : 'wide'}
      >
        {attempts > 0 && (
          <ErrorSummary entries={summaryEntries(t, errors, followFinding)} attempts={attempts} />
        )}
        {children}
      </Page>
      <ActionBar>
        {actions}
        <button
          ref={mainButton}
          aria-describedby={startsAtButton ? PAGE_TITLE_ID : undefined}
          className={ready ? 'button primary' : 'button'}
        >
          {next?.label ?? t(`enrolment.continue.${following}`)} <ArrowRight />
        </button>
      </ActionBar>
    </Form>
  );
}
