import { useEffect, type ReactElement } from 'react';
import { withOwnerNoted } from '../../../core/cases/editing/attempts.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { openCase } from '../../shared/open-case/store.ts';
import type { Step } from '../../shared/route.ts';
import { Corrections } from '../draft/corrections.tsx';
import { useReview } from '../draft/use-review.ts';
import { ApplicantStep } from './applicant/applicant-step.tsx';
import { CaptureStep } from './capture/capture-step.tsx';
import { FingersStep } from './fingers/fingers-step.tsx';
import { PassportReader } from './passport/passport-reader.tsx';
import { ReviewStep } from './review/review-step.tsx';
import { StepList } from './step-list.tsx';

export function Enrolment({ step }: { step: Step }): ReactElement {
  const review = useReview();
  const { findings } = review;
  // Not on the applicant's own step, where the name may be half typed.
  useEffect(() => {
    const { draft } = openCase();
    if (step !== 'applicant' && withOwnerNoted(draft) !== draft) edit(withOwnerNoted);
  }, [step]);
  return (
    <>
      <StepList current={step} findings={findings} />
      <Corrections corrections={review.corrections} />
      {step === 'applicant' && <ApplicantStep findings={findings} />}
      {/* The next applicant's passport may be read before this enrolment is finished. */}
      {step !== 'applicant' && <PassportReader isOffered={false} />}
      {step === 'fingers' && <FingersStep findings={findings} />}
      {step === 'capture' && <CaptureStep findings={findings} />}
      {step === 'review' && <ReviewStep review={review} />}
    </>
  );
}
