import { ArrowLeft, LoaderCircle, Send } from 'lucide-react';
import { useCallback, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RequestDraft, RequestPartner } from '../../../core/cases/request.ts';
import type { RequestReview } from '../../../core/cases/review/review-request.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { describeTransaction } from '../../../core/rules/describe.ts';
import { SentImages } from '../../cases/requests/sent-images.tsx';
import { typeName } from '../../cases/summary/recipient.ts';
import { FieldList, RecordList } from '../../shared/fields/field-list.tsx';
import { host } from '../../shared/host/host.ts';
import { ensureSaved } from '../../shared/open-case/editing.ts';
import { showStep } from '../../shared/open-case/show-step.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { runTask, whenCaseIdle } from '../../shared/open-case/tasks.ts';
import { ErrorSummary } from '../../shared/ui/error-summary.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import { ActionBar } from '../draft/action-bar.tsx';
import { ignoreSecondClick } from '../draft/build-packet.ts';
import { useSending } from '../draft/use-sending.ts';
import { requestSummary } from './summary.ts';

const SET_WHEN_BUILT = ['TCN', 'GMT'];
const FRAMING = ['LEN', 'IDC', 'CNT'];

const whenIdle = (): Promise<true> => whenCaseIdle().then(() => true);

interface Props {
  draft: RequestDraft;
  partner: RequestPartner | undefined;
  review: RequestReview;
}

/** What will be disclosed, and to whom. It is drawn from the transaction itself, not from the form. */
export function Disclosure({ draft, partner, review }: Props): ReactElement {
  const { t } = useTranslation();
  const { errors, warnings, attempts, isSending, refusal, send } = useSending(review.findings);
  // An image that is still being prepared would go unseen.
  const isIdle = useAsync(whenIdle);
  const { profile } = PARTNER_PROFILES[draft.type];
  const { records } = describeTransaction(review.transaction, profile);
  const name = partner?.name ?? draft.request.partnerName;

  const card = (title: string, type: number): ReactElement => (
    <section className="card" aria-label={title}>
      <h2>{title}</h2>
      <FieldList
        fields={records
          .flatMap((record) => (record.type === type ? record.fields : []))
          .filter(({ mnemonic = '' }) => !FRAMING.includes(mnemonic))}
        pending={SET_WHEN_BUILT}
      />
    </section>
  );

  if (!isIdle) return <Loading />;
  return (
    <Form className="step" onSubmit={send}>
      <Page title={t('compose.review.title')}>
        <ProblemNotice problem={refusal} />
        <ErrorSummary entries={requestSummary(t, draft, errors)} attempts={attempts} />
        <ErrorSummary entries={requestSummary(t, draft, warnings)} severity="warning" />
        <Notice tone="warning">
          <p>
            <strong>{t('compose.review.to', { name, agency: partner?.header.DAI?.[0]?.[0] ?? '' })}</strong>
          </p>
          <p>
            {typeName(t, profile, draft.request.type)} ·{' '}
            {t('compose.review.images', { count: review.submission.images.length })}
          </p>
          <p>{t('compose.review.all-shown')}</p>
        </Notice>
        {errors.length === 0 && <Quota />}
        {card(t('compose.details'), 2)}
        <SentImages draft={draft} />
        {card(t('compose.review.header'), 1)}
        <details className="card">
          <summary>{t('review.every-field')}</summary>
          <RecordList records={records} pending={SET_WHEN_BUILT} />
        </details>
      </Page>
      <ActionBar>
        <button type="button" className="button" disabled={isSending} onClick={() => showStep('applicant')}>
          <ArrowLeft /> {t('compose.review.back')}
        </button>
        <button
          className={errors.length === 0 ? 'button primary' : 'button'}
          aria-busy={isSending}
          onClick={ignoreSecondClick}
        >
          {isSending ? <LoaderCircle className="spin" /> : <Send />} {t('compose.review.send', { name })}
        </button>
      </ActionBar>
    </Form>
  );
}

function Quota(): ReactNode {
  const { t } = useTranslation();
  const caseId = useOpenCase((open) => open.caseId);
  const left = useAsync(
    useCallback(() => runTask(ensureSaved).then(() => host.readRequestQuota({ caseId })), [caseId]),
  );
  if (!left) return <Loading />;
  if (!left.ok) return <ProblemNotice problem={left.error} tone="warning" />;
  if (left.value === null) return <Notice tone="info">{t('compose.quota.none')}</Notice>;
  if (left.value === 0) return <Notice tone="error">{t('compose.quota.spent')}</Notice>;
  return <Notice tone="info">{t('compose.quota.left', { count: left.value })}</Notice>;
}
