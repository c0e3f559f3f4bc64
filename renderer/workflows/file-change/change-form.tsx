import { LoaderCircle, Send } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { CorrectedReview } from '../../../core/cases/review/corrections.ts';
import { summaryEntries } from '../../shared/fields/finding-text.ts';
import { showErrorsOn } from '../../shared/open-case/store.ts';
import { ErrorSummary } from '../../shared/ui/error-summary.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ActionBar } from '../draft/action-bar.tsx';
import type { BuildOptions } from '../draft/build-packet.ts';
import { Corrections } from '../draft/corrections.tsx';
import { DraftField } from '../draft/draft-field.tsx';
import { focusFinding } from '../draft/focus-finding.ts';
import { useSending } from '../draft/use-sending.ts';

interface Props {
  title: string;
  /** The main button's words. */
  action: string;
  review: CorrectedReview;
  /** Asked before anything is sent. */
  question?: (answers: { onConfirm: (options?: BuildOptions) => void; onCancel: () => void }) => ReactNode;
  /** The same function at every render. The host may have learned more of the file than the page shows. */
  onRefused: () => void;
  /** Stands beside the fields. */
  aside: ReactNode;
  children: ReactNode;
}

/** The one page of an amendment or a purge. Errors bar the sending, and warnings stay in sight. */
export function ChangeForm({
  title,
  action,
  review,
  question,
  onRefused,
  aside,
  children,
}: Props): ReactElement {
  const { t } = useTranslation();
  const { findings, corrections } = review;
  const { errors, warnings, attempts, isSending, refusal, send } = useSending(findings);
  const [isAsking, setAsking] = useState(false);

  useEffect(() => {
    if (refusal) onRefused();
  }, [refusal, onRefused]);

  function submit(): void {
    if (isSending) return;
    showErrorsOn('applicant');
    if (question && errors.length === 0) setAsking(true);
    else send();
  }

  function confirm(options?: BuildOptions): void {
    setAsking(false);
    send(options);
  }

  return (
    <>
      <Corrections corrections={corrections} />
      <Form className="step file-change" onSubmit={submit}>
        <Page title={title}>
          <ProblemNotice problem={refusal} />
          {attempts > 0 && (
            <ErrorSummary entries={summaryEntries(t, errors, focusFinding)} attempts={attempts} />
          )}
          <div className="columns">
            <section className="card">{children}</section>
            <div className="stack">
              <ErrorSummary entries={summaryEntries(t, warnings, focusFinding)} severity="warning" />
              {aside}
              <section className="card">
                <DraftField mnemonic="NFT" findings={findings} />
                <DraftField mnemonic="LGF" findings={findings} />
              </section>
            </div>
          </div>
        </Page>
        <ActionBar>
          <button className={question ? 'button danger' : 'button primary'} aria-busy={isSending}>
            {isSending ? <LoaderCircle className="spin" /> : <Send />} {action}
          </button>
        </ActionBar>
      </Form>
      {isAsking && question?.({ onConfirm: confirm, onCancel: () => setAsking(false) })}
    </>
  );
}
