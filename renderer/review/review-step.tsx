import { Package, Send } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { currentFlats } from '../../core/cases/flats.ts';
import type { Review } from '../../core/cases/review.ts';
import type { Problem } from '../../core/result.ts';
import { isError } from '../../core/rules/finding.ts';
import { summaryOf } from '../enrolment/findings.ts';
import { ActionBar } from '../open-case/action-bar.tsx';
import { useOpenCase } from '../open-case/store.ts';
import { useOutbox } from '../outbox/store.ts';
import { ErrorSummary } from '../ui/error-summary.tsx';
import { Form } from '../ui/form.tsx';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { buildPacket, ignoreSecondClick } from './actions.ts';
import { TransactionView } from './transaction-view.tsx';

const SET_WHEN_BUILT = ['TCN', 'DCN', 'GMT'];

export function ReviewStep({ review: { transaction, findings } }: { review: Review }): ReactElement {
  const { t } = useTranslation();
  const [attempts, setAttempts] = useState(0);
  const [refusal, setRefusal] = useState<Problem>();
  // While a retake is being imported, a packet would hold the print that it replaces.
  const isLoading = useOpenCase(
    ({ draft, images, importing, captureProblem }) =>
      importing.length > 0 ||
      (!captureProblem && currentFlats(draft).some(({ imageId }) => !images[imageId])),
  );
  const captureProblem = useOpenCase((open) => open.captureProblem);
  const isByHand = useOutbox(({ state }) => state?.hasTransport === false);
  const errors = findings.filter(isError);
  const warnings = findings.filter((finding) => !isError(finding));

  async function submit(): Promise<void> {
    if (errors.length > 0) setAttempts(attempts + 1);
    else setRefusal(await buildPacket());
  }

  if (isLoading) return <Loading />;
  return (
    <Form className="step" onSubmit={submit}>
      <Page title={t('enrolment.titles.review')}>
        <ProblemNotice problem={refusal ?? captureProblem} />
        <ErrorSummary entries={summaryOf(t, errors)} attempts={attempts} />
        <ErrorSummary entries={summaryOf(t, warnings)} severity="warning" />
        {errors.length === 0 && (
          <Notice tone="success">
            {t('review.ready')} {isByHand && t('review.by-hand')}
          </Notice>
        )}
        <TransactionView transaction={transaction} pending={SET_WHEN_BUILT} />
      </Page>
      <ActionBar>
        <button className={errors.length === 0 ? 'button primary' : 'button'} onClick={ignoreSecondClick}>
          {isByHand ? <Package /> : <Send />} {t(isByHand ? 'review.build' : 'review.build-and-send')}
        </button>
      </ActionBar>
    </Form>
  );
}
