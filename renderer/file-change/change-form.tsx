import { LoaderCircle, Send } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { Corrections } from '../enrolment/corrections.tsx';
import { ActionBar } from '../open-case/action-bar.tsx';
import { DraftField } from '../open-case/draft-field.tsx';
import { insistOn } from '../open-case/store.ts';
import { summaryEntries } from '../open-case/summary-entries.ts';
import { buildPacket } from '../review/actions.ts';
import { Confirmation } from '../ui/confirmation.tsx';
import { ErrorSummary } from '../ui/error-summary.tsx';
import { Form } from '../ui/form.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import './file-change.css';

interface Props {
  title: string;
  /** The main button's words. */
  action: string;
  findings: readonly Finding[];
  /** Asked before anything is sent. */
  question?: { title: string; action: string; text: ReactNode };
  /** Stands beside the fields. */
  aside: ReactNode;
  children: ReactNode;
}

/** The one page of an amendment or a purge. Errors bar the sending, and warnings stay in sight. */
export function ChangeForm({ title, action, findings, question, aside, children }: Props): ReactElement {
  const { t } = useTranslation();
  const [attempts, setAttempts] = useState(0);
  const [stage, setStage] = useState<'editing' | 'asking' | 'sending'>('editing');
  const [refusal, setRefusal] = useState<Problem>();
  const errors = findings.filter(isError);
  const warnings = findings.filter((finding) => !isError(finding));

  async function send(): Promise<void> {
    setStage('sending');
    setRefusal(await buildPacket());
    setStage('editing');
  }

  function submit(): void {
    if (stage !== 'editing') return;
    insistOn('applicant');
    if (errors.length > 0) setAttempts(attempts + 1);
    else if (question) setStage('asking');
    else void send();
  }

  return (
    <Form className="step file-change" onSubmit={submit}>
      <Corrections />
      <Page title={title}>
        <ProblemNotice problem={refusal} />
        {attempts > 0 && <ErrorSummary entries={summaryEntries(t, errors)} attempts={attempts} />}
        <div className="columns">
          <section className="card">{children}</section>
          <div className="stack">
            <ErrorSummary entries={summaryEntries(t, warnings)} severity="warning" />
            {aside}
            <section className="card">
              <DraftField mnemonic="NFT" findings={findings} />
              <DraftField mnemonic="LGF" findings={findings} />
            </section>
          </div>
        </div>
      </Page>
      <ActionBar>
        <button className={question ? 'button danger' : 'button primary'} aria-busy={stage === 'sending'}>
          {stage === 'sending' ? <LoaderCircle className="spin" /> : <Send />} {action}
        </button>
      </ActionBar>
      {question && stage === 'asking' && (
        <Confirmation
          title={question.title}
          action={question.action}
          onConfirm={() => void send()}
          onCancel={() => setStage('editing')}
        >
          {question.text}
        </Confirmation>
      )}
    </Form>
  );
}
