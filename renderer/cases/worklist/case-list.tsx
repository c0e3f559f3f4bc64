import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import type { CaseSummary } from '../../../core/worklist/summary.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { useWorklist } from '../../shared/worklist/store.ts';
import { NewCaseButtons, NoCases } from '../new-case/new-case-buttons.tsx';
import { CaseFinder } from './case-finder.tsx';
import { EndDraft } from './end-draft.tsx';
import { useListedCases } from './listed-cases.ts';
import { StorageNotices } from './storage-notices.tsx';

export function CaseList(): ReactElement {
  const { t } = useTranslation();
  const { catalogue, outcome } = useWorklist();
  const summaries = useListedCases();
  const [draftToEnd, setDraftToEnd] = useState<CaseSummary>();
  const [refusal, setRefusal] = useState<Problem>();

  function closeQuestion(problem?: Problem): void {
    setRefusal(problem);
    setDraftToEnd(undefined);
  }

  return (
    <Page title={t('app.pages.cases')} aside={<NewCaseButtons />}>
      <ProblemNotice problem={refusal} />
      <StorageNotices />
      {!catalogue && <Loading />}
      {summaries.length > 0 && <CaseFinder summaries={summaries} onEnd={setDraftToEnd} />}
      {summaries.length === 0 && outcome?.ok && <NoCases />}
      {draftToEnd && <EndDraft draft={draftToEnd} onClose={closeQuestion} />}
    </Page>
  );
}
