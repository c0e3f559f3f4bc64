import { FilePenLine, FileX, FingerprintPattern } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isRequestType } from '../../core/cases/request.ts';
import type { Problem } from '../../core/result.ts';
import { mayHandle } from '../../core/station/roles.ts';
import type { CaseSummary } from '../../core/worklist/summary.ts';
import { blankDraft, startCase } from '../open-case/store.ts';
import { usePassportStartsEnrolment } from '../passport/new-enrolment.ts';
import { NewRequestButton } from '../request/new-request.tsx';
import { useMaySend, useSession } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { CaseFinder } from './case-finder.tsx';
import { EndDraft } from './end-draft.tsx';
import { NewEnrolmentButton } from './new-enrolment-button.tsx';
import { useWorklist } from './store.ts';
import './cases.css';

export function CaseList(): ReactElement {
  const { t } = useTranslation();
  const { catalogue, outcome } = useWorklist();
  const session = useSession();
  const summaries = (catalogue?.latestFirst() ?? []).filter(
    ({ type }) => !isRequestType(type) || mayHandle(session, type),
  );
  const mayEnrol = useMaySend('IMM');
  const [doomed, setDoomed] = useState<CaseSummary>();
  const [refusal, setRefusal] = useState<Problem>();

  function closeQuestion(problem?: Problem): void {
    setRefusal(problem);
    setDoomed(undefined);
  }

  return (
    <Page title={t('app.pages.cases')} aside={<Beginnings />}>
      {mayEnrol && <PassportListener />}
      <ProblemNotice problem={refusal} />
      <StorageNotices />
      {!catalogue && <Loading />}
      {summaries.length > 0 && <CaseFinder summaries={summaries} onEnd={setDoomed} />}
      {summaries.length === 0 && outcome?.ok && (
        <div className="card invitation">
          <FingerprintPattern className="large-icon" />
          <h2>{t('cases.none')}</h2>
          {mayEnrol && <p>{t('cases.none-help')}</p>}
        </div>
      )}
      {doomed && <EndDraft draft={doomed} onClose={closeQuestion} />}
    </Page>
  );
}

function PassportListener(): null {
  usePassportStartsEnrolment();
  return null;
}

function Beginnings(): ReactElement {
  const { t } = useTranslation();
  const mayAmend = useMaySend('IMA');
  const mayPurge = useMaySend('IMP');
  return (
    <div className="actions">
      {mayAmend && (
        <button className="button quiet-action" onClick={() => startCase(blankDraft('IMA'))}>
          <FilePenLine /> {t('cases.amend')}
        </button>
      )}
      {mayPurge && (
        <button className="button quiet-action" onClick={() => startCase(blankDraft('IMP'))}>
          <FileX /> {t('cases.purge')}
        </button>
      )}
      <NewRequestButton />
      <NewEnrolmentButton primary />
    </div>
  );
}

function StorageNotices(): ReactNode {
  const { t } = useTranslation();
  const { progress, outcome, isUnstored } = useWorklist();
  const { restored = 0, damaged = 0 } = outcome?.ok ? outcome.value : {};
  return (
    <>
      {progress && (
        <Notice tone="info">
          <p id="rebuilding">{t('cases.rebuilding')}</p>
          <progress
            className="rebuilding"
            aria-labelledby="rebuilding"
            value={progress.done}
            max={progress.total}
          />
        </Notice>
      )}
      {outcome?.ok === false && <ProblemNotice problem={outcome.error} />}
      {restored > 0 && <Notice tone="info">{t('cases.restored', { count: restored })}</Notice>}
      {damaged > 0 && <Notice tone="error">{t('cases.damaged', { count: damaged })}</Notice>}
      {isUnstored && <Notice tone="warning">{t('cases.unstored')}</Notice>}
    </>
  );
}
