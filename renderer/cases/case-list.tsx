import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
import type { CaseSummary } from '../../core/worklist/summary.ts';
import { usePassportStartsEnrolment } from '../passport/new-enrolment.ts';
import { useMaySend } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Beginnings, NoCases } from './beginnings.tsx';
import { CaseFinder } from './case-finder.tsx';
import { EndDraft } from './end-draft.tsx';
import { useListedCases } from './listed-cases.ts';
import { StorageNotices } from './storage-notices.tsx';
import { useWorklist } from './store.ts';
import './cases.css';

export function CaseList(): ReactElement {
  const { t } = useTranslation();
  const { catalogue, outcome } = useWorklist();
  const summaries = useListedCases();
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
      {summaries.length === 0 && outcome?.ok && <NoCases />}
      {doomed && <EndDraft draft={doomed} onClose={closeQuestion} />}
    </Page>
  );
}

function PassportListener(): null {
  usePassportStartsEnrolment();
  return null;
}
