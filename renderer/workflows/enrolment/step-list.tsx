import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName, identityIn } from '../../../core/cases/identity.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { hrefOf, STEPS, type Step } from '../../shared/route.ts';
import { stepOf } from './findings.ts';

export function StepList({
  current,
  findings,
}: {
  current: Step;
  findings: readonly Finding[];
}): ReactElement {
  const { t } = useTranslation();
  const caseId = useOpenCase((open) => open.caseId);
  const name = useOpenCase((open) => fullName(identityIn(open.draft.fields)));
  const isDone = (step: Step): boolean =>
    STEPS.indexOf(step) < STEPS.indexOf(current) &&
    !findings.some((each) => isError(each) && stepOf(each) === step);

  return (
    <nav className="steps" aria-label={t('enrolment.steps-label')}>
      <ol>
        {STEPS.map((step, index) => (
          <li key={step}>
            <a
              href={hrefOf({ page: 'case', caseId, step })}
              aria-current={step === current ? 'step' : undefined}
            >
              <span className={isDone(step) ? 'step-number done' : 'step-number'} aria-hidden>
                {isDone(step) ? <Check /> : index + 1}
              </span>
              {t(`enrolment.steps.${step}`)}
              {isDone(step) && <span className="visually-hidden"> {t('enrolment.step-done')}</span>}
            </a>
          </li>
        ))}
      </ol>
      <p className="subject">{name || t('cases.new')}</p>
    </nav>
  );
}
