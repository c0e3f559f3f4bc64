import { ArrowRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { choosePartner, chooseRequestType, type RequestPartner } from '../../../core/cases/request.ts';
import { isError } from '../../../core/rules/finding.ts';
import { Destination } from '../../cases/requests/destination.tsx';
import { edit } from '../../shared/open-case/editing.ts';
import { showStep } from '../../shared/open-case/show-step.ts';
import { showErrorsOn } from '../../shared/open-case/store.ts';
import { ErrorSummary } from '../../shared/ui/error-summary.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ActionBar } from '../draft/action-bar.tsx';
import { Details, type RequestProps } from './details.tsx';
import { Images } from './images.tsx';
import { usePreparation } from './preparing.ts';
import { requestSummary } from './summary.ts';

interface Props extends RequestProps {
  partners: readonly RequestPartner[];
  partner: RequestPartner | undefined;
  /** False while the partners are being read. */
  isListed: boolean;
}

export function Compose({ draft, partners, partner, findings, isListed }: Props): ReactElement {
  const { t } = useTranslation();
  const [attempts, setAttempts] = useState(0);
  const errors = findings.filter(isError);
  const { type } = draft.request;
  const isPreparing = usePreparation() !== undefined;

  function goOn(): void {
    showErrorsOn('applicant');
    if (errors.length > 0) setAttempts(attempts + 1);
    else showStep('review');
  }

  return (
    <Form className="step" onSubmit={goOn}>
      <Page title={t('compose.title')}>
        {attempts > 0 && <ErrorSummary entries={requestSummary(t, draft, errors)} attempts={attempts} />}
        <section className="card columns request-destination">
          <Destination
            {...{ partners, partner, type }}
            showErrors={isListed}
            onPartner={(chosen) => edit(choosePartner(chosen))}
            onType={(chosen) => edit(chooseRequestType(chosen))}
          />
        </section>
        <div key={type} className="columns request-parts">
          <Details draft={draft} findings={findings} />
          <Images draft={draft} findings={findings} />
        </div>
      </Page>
      <ActionBar>
        <button className="button primary" disabled={isPreparing}>
          {t('enrolment.continue.review')} <ArrowRight />
        </button>
      </ActionBar>
    </Form>
  );
}
