import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import type { CaseSummary } from '../../../core/worklist/summary.ts';
import { hrefOf } from '../../shared/route.ts';
import { currentSession } from '../../shared/station/store.ts';
import { Failure } from '../../shared/ui/host-data.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { openWorklist, useWorklist } from '../../shared/worklist/store.ts';
import { NewCaseButtons, NoCases } from '../new-case/new-case-buttons.tsx';
import { CaseFinder } from './case-finder.tsx';
import { EndDraft } from './end-draft.tsx';
import { useListedCases } from './listed-cases.ts';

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

/** Reports the progress and outcome of comparing the list with the vault. */
function StorageNotices(): ReactNode {
  const { t } = useTranslation();
  const { progress, outcome, isUnstored } = useWorklist();
  const { restored = 0, damaged = [] } = outcome?.ok ? outcome.value : {};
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
      {outcome?.ok === false && (
        <Failure problem={outcome.error} onRetry={() => openWorklist(currentSession())} />
      )}
      {restored > 0 && <Notice tone="info">{t('cases.restored', { count: restored })}</Notice>}
      {damaged[0] && (
        <Notice tone="error">
          {t('cases.damaged', { count: damaged.length })}{' '}
          <a href={hrefOf({ page: 'case', caseId: damaged[0], step: 'review' })}>
            {t('backup.recover.offer')}
          </a>
        </Notice>
      )}
      {isUnstored && <Notice tone="warning">{t('cases.unstored')}</Notice>}
    </>
  );
}
