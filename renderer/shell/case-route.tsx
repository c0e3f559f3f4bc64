import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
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
import { RecoverButton } from '../shared/recovery/recover-button.tsx';
import type { Step } from '../shared/route.ts';
import { useMaySend, useSession } from '../shared/station/store.ts';
import { Loading } from '../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../shared/ui/notice.tsx';
import { Page } from '../shared/ui/page.tsx';
import { useAsync } from '../shared/ui/use-async.ts';
import { Working } from '../shared/ui/working.tsx';
import { UnsavedQuestion } from './unsaved-question.tsx';
import { NotPermitted, WORKFLOWS } from './workflows.tsx';

interface Props {
  caseId: string;
  step: Step;
}

export function CaseRoute(props: Props): ReactElement {
  const [recoveries, setRecoveries] = useState(0);
  return <LoadedCase key={recoveries} {...props} onRecovered={() => setRecoveries(recoveries + 1)} />;
}

function LoadedCase({ caseId, step, onRecovered }: Props & { onRecovered: () => void }): ReactElement {
  const { t } = useTranslation();
  const offer = useSession().mode !== 'training' && (
    <div className="actions">
      <RecoverButton caseId={caseId} onRecovered={onRecovered} />
    </div>
  );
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
        {offer && <LostPrints>{offer}</LostPrints>}
        <CurrentView step={step} />
      </>
    );
  if (opening === 'unsaved-work') return <UnsavedQuestion onAbandon={() => setAbandoning(true)} />;
  return (
    <Page title={t('enrolment.cannot-open')} width="narrow">
      <ProblemNotice problem={opening} />
      {opening.code === 'cases.unreadable' && offer}
    </Page>
  );
}

/** For the prints that could not be read when the case was opened, while it still has them. */
function LostPrints({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation();
  const { flats } = useOpenCase((open) => open.draft);
  const images = useOpenCase((open) => open.images);
  const [lost] = useState(() =>
    flats.filter(({ imageId }) => !images[imageId]).map(({ imageId }) => imageId),
  );
  return (
    flats.some(({ imageId }) => lost.includes(imageId) && !images[imageId]) && (
      <Notice tone="error">
        <div className="stack">
          {t('backup.recover.lost-print')}
          {children}
        </div>
      </Notice>
    )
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
  const isOutdated = useOpenCase(({ saved }) => saved && statusOf(saved) === 'outdated');
  const maySend = useMaySend(type);
  if (isDraft ? !maySend : isRequest(draft) && !isOwnWork) return <NotPermitted type={type} />;
  return isDraft || (showsResult && !isOutdated) ? <Screen draft={draft} step={step} /> : <CasePage />;
}
