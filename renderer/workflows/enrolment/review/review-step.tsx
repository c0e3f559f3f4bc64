import { LoaderCircle, Package, Send } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { hasUndatedPrints } from '../../../../core/cases/editing/attribution.ts';
import { currentFlats } from '../../../../core/cases/editing/flats.ts';
import type { Review } from '../../../../core/cases/review/review.ts';
import { useIsByHand } from '../../../cases/outbox/store.ts';
import { Importing } from '../../../prints/capture/platen.tsx';
import { summaryEntries } from '../../../shared/fields/finding-text.ts';
import { useOpenCase } from '../../../shared/open-case/store.ts';
import { ErrorSummary } from '../../../shared/ui/error-summary.tsx';
import { Form } from '../../../shared/ui/form.tsx';
import { Loading } from '../../../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../../../shared/ui/notice.tsx';
import { Page } from '../../../shared/ui/page.tsx';
import { ActionBar } from '../../draft/action-bar.tsx';
import { ignoreSecondClick } from '../../draft/build-packet.ts';
import { useSending } from '../../draft/use-sending.ts';
import { followFinding } from '../findings.ts';
import { PrintsOrigin } from './prints-origin.tsx';
import { TransactionView } from './transaction-view.tsx';

export function ReviewStep({ review: { transaction, findings } }: { review: Review }): ReactElement {
  const { t } = useTranslation();
  const { errors, warnings, attempts, isSending, refusal, send } = useSending(findings);
  const { draft, images, unreadable, importing, captureProblem } = useOpenCase((open) => open);
  const isByHand = useIsByHand();
  // The date has a question of its own, and is no fault until the officer tries to send without it.
  const listed = errors.filter(
    ({ code }) => attempts > 0 || code !== 'draft.date-needed' || !hasUndatedPrints(draft),
  );
  const Icon = isByHand ? Package : Send;

  // While a retake is being imported, a packet would hold the print that it replaces.
  if (importing.length > 0) return <Importing />;
  if (currentFlats(draft).some(({ imageId }) => !images[imageId] && !unreadable?.[imageId]))
    return <Loading />;
  return (
    <Form className="step" onSubmit={() => send()}>
      <Page title={t('enrolment.titles.review')}>
        <ProblemNotice problem={refusal ?? captureProblem} />
        <ErrorSummary entries={summaryEntries(t, listed, followFinding)} attempts={attempts} />
        <ErrorSummary entries={summaryEntries(t, warnings, followFinding)} severity="warning" />
        {errors.length === 0 && (
          <Notice tone="success">
            {t('review.ready')} {isByHand && t('review.by-hand')}
          </Notice>
        )}
        <PrintsOrigin findings={findings} />
        <TransactionView transaction={transaction} />
      </Page>
      <ActionBar>
        <button
          className={errors.length === 0 ? 'button primary' : 'button'}
          aria-busy={isSending}
          onClick={ignoreSecondClick}
        >
          {isSending ? <LoaderCircle className="spin" /> : <Icon />}{' '}
          {t(isByHand ? 'review.build' : 'review.build-and-send')}
        </button>
      </ActionBar>
    </Form>
  );
}
