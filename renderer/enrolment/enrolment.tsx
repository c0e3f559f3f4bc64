import type { ReactElement } from 'react';
import type { Step } from '../app/route.ts';
import { ApplicantStep } from '../applicant/applicant-step.tsx';
import { CaptureStep } from '../capture/capture-step.tsx';
import { FingersStep } from '../fingers/fingers-step.tsx';
import { useReview } from '../open-case/use-review.ts';
import { PassportReader } from '../passport/passport-reader.tsx';
import { ReviewStep } from '../review/review-step.tsx';
import { Corrections } from './corrections.tsx';
import { StepList } from './step-list.tsx';

export function Enrolment({ step }: { step: Step }): ReactElement {
  const review = useReview();
  const { findings } = review;
  return (
    <>
      <StepList current={step} findings={findings} />
      <Corrections />
      {step === 'applicant' && <ApplicantStep findings={findings} />}
      {/* The next applicant's passport may be read before this enrolment is finished. */}
      {step !== 'applicant' && <PassportReader isOffered={false} />}
      {step === 'fingers' && <FingersStep findings={findings} />}
      {step === 'capture' && <CaptureStep findings={findings} />}
      {step === 'review' && <ReviewStep review={review} />}
    </>
  );
}
