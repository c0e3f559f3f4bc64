import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { traitsOf } from '../../core/case-types.ts';
import { statusOf } from '../../core/cases/dialogue/dialogue.ts';
import { isRequest } from '../../core/cases/request.ts';
import { mayHandle } from '../../core/station/roles.ts';
import { CasePage } from '../cases/case-page/case-page.tsx';
import { FlatLoader } from '../prints/capture/flat-loader.tsx';
import { loadCase } from '../shared/open-case/opening.ts';
import { setOpenCase, useOpenCase } from '../shared/open-case/store.ts';
import { canCancelTasks, cancelTasks, whenCaseIdle } from '../shared/open-case/tasks.ts';
import type { Step } from '../shared/route.ts';
import { useMaySend, useSession } from '../shared/station/store.ts';
import { Loading } from '../shared/ui/loading.tsx';
import { ProblemNotice } from '../shared/ui/notice.tsx';
import { Page } from '../shared/ui/page.tsx';
import { useAsync } from '../shared/ui/use-async.ts';
import { Working } from '../shared/ui/working.tsx';
import { UnsavedQuestion } from './unsaved-question.tsx';
import { NotPermitted, WORKFLOWS } from './workflows.tsx';

export function CaseRoute({ caseId, step }: { caseId: string; step: Step }): ReactElement {
  const { t } = useTranslation();
  const [isAbandoning, setAbandoning] = useState(false);
  const opening = useAsync(
    useCallback(async () => {
      // The case that is being started must outlast the one that is given up.
      if (isAbandoning) await whenCaseIdle().then(() => setOpenCase(undefined));
      return loadCase(caseId);
    }, [caseId, isAbandoning]),
  );
  if (!opening) return <Opening />;
  if (opening === 'opened')
    return (
      <>
        <FlatLoader />
        <CurrentView step={step} />
      </>
    );
  if (opening === 'unsaved-work') return <UnsavedQuestion onAbandon={() => setAbandoning(true)} />;
  return (
    <Page title={t('enrolment.cannot-open')} width="narrow">
      <ProblemNotice problem={opening} />
    </Page>
  );
}

/** Offers to cancel the last case's import, whose file may be on a drive that never answers. */
function Opening(): ReactElement {
  const { t } = useTranslation();
  const [isHeldUp] = useState(canCancelTasks);
  if (!isHeldUp) return <Loading />;
  return (
    <Page title={t('app.loading')} width="narrow">
      <Working label={t('enrolment.awaiting-import')} onCancel={cancelTasks} />
    </Page>
  );
}

function CurrentView({ step }: { step: Step }): ReactElement {
  const draft = useOpenCase((open) => open.draft);
  const { type } = draft;
  const { Screen, showsResult } = WORKFLOWS[traitsOf(type).workflow];
  const isOwnWork = mayHandle(useSession(), type);
  const isDraft = useOpenCase(({ saved }) => !saved || statusOf(saved) === 'draft');
  const maySend = useMaySend(type);
  if (isDraft ? !maySend : isRequest(draft) && !isOwnWork) return <NotPermitted type={type} />;
  return isDraft || showsResult ? <Screen draft={draft} step={step} /> : <CasePage />;
}
