import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { latestPacket } from '../../core/cases/case.ts';
import { reviewDraft, type Review } from '../../core/cases/review.ts';
import { useNow } from '../app/clock.ts';
import type { Step } from '../app/route.ts';
import { ApplicantStep } from '../applicant/applicant-step.tsx';
import { CaptureStep } from '../capture/capture-step.tsx';
import { Upkeep } from '../capture/upkeep.tsx';
import { FingersStep } from '../fingers/fingers-step.tsx';
import { PacketPage } from '../review/packet-page.tsx';
import { ReviewStep } from '../review/review-step.tsx';
import { useSession } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { StepList } from './step-list.tsx';
import { closeEnrolment, openEnrolment, useEnrolment } from './store.ts';
import { UnsavedQuestion } from './unsaved-question.tsx';

export function Enrolment({ caseId, step }: { caseId: string; step: Step }): ReactElement {
  const { t } = useTranslation();
  const [isAbandoning, setAbandoning] = useState(false);
  const opening = useAnswer(
    useCallback(async () => {
      if (isAbandoning) await closeEnrolment();
      return openEnrolment(caseId);
    }, [caseId, isAbandoning]),
  );
  if (!opening) return <Loading />;
  if (opening === 'opened') return <OpenEnrolment step={step} />;
  if (opening === 'unsaved-work') return <UnsavedQuestion onAbandon={() => setAbandoning(true)} />;
  return (
    <Page title={t('enrolment.cannot-open')} width="narrow">
      <ProblemNotice problem={opening} />
    </Page>
  );
}

function OpenEnrolment({ step }: { step: Step }): ReactElement {
  const packet = useEnrolment(({ saved }) => saved && latestPacket(saved));
  return (
    <>
      <Upkeep />
      {packet ? <PacketPage packet={packet} /> : <Steps step={step} />}
    </>
  );
}

function Steps({ step }: { step: Step }): ReactElement {
  const review = useReview();
  const { findings } = review;
  return (
    <>
      <StepList current={step} findings={findings} />
      {step === 'applicant' && <ApplicantStep findings={findings} />}
      {step === 'fingers' && <FingersStep findings={findings} />}
      {step === 'capture' && <CaptureStep findings={findings} />}
      {step === 'review' && <ReviewStep review={review} />}
    </>
  );
}

function useReview(): Review {
  const { settings } = useSession();
  const draft = useEnrolment((open) => open.draft);
  const images = useEnrolment((open) => open.images);
  const now = useNow();
  return useMemo(
    () => reviewDraft(draft, { settings, wsqOf: (imageId) => images[imageId]?.wsq, now }),
    [draft, settings, images, now],
  );
}
