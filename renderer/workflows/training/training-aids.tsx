import { useEffect, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { EXERCISES } from '../../../core/training/exercises.ts';
import type { Run } from '../../../core/training/runs.ts';
import { spelledDate } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { useRoute } from '../../shared/route.ts';
import { useSessionIfAny } from '../../shared/station/store.ts';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Working } from '../../shared/ui/working.tsx';
import { Feedback } from './feedback.tsx';
import { PracticePassport } from './practice-passport.tsx';
import { resumeExercise, showAnswer, useTraining, watchTraining } from './store.ts';

/** The banner and the watermark. The banner also holds an exercise's brief, and then its feedback. */
export function TrainingAids(): ReactNode {
  return useSessionIfAny()?.mode === 'training' && <Banner />;
}

function Banner(): ReactElement {
  const { t } = useTranslation();
  const { state, feedback, preparing, problem } = useTraining();
  const run = state?.run;
  const { applicant, startsOffline } = EXERCISES[run?.exercise ?? 'enrolment'];
  // If the outage could be ended any sooner, it would teach nothing.
  const canReconnect = state?.isOffline && (!startsOffline || run?.hasQueued);

  useEffect(watchTraining, []);

  return (
    <>
      <section className="training-banner inline-row" aria-label={t('app.modes.training')}>
        {preparing && (
          <div className="training-words">
            <Working label={t('training.preparing')} onCancel={preparing.cancel} />
          </div>
        )}
        {!preparing && feedback && <Feedback outcome={feedback} />}
        {!preparing && !feedback && (
          <>
            {run ? (
              <Brief run={run} />
            ) : (
              <p className="training-words">
                <strong>{t('app.mode-banners.training')}</strong> · {t('training.banner')}
              </p>
            )}
            <div className="actions">
              <PracticePassport applicant={applicant} />
              {canReconnect && (
                <button
                  className="button"
                  onClick={() => void showAnswer(host.cutNetwork({ isOffline: false }))}
                >
                  {t('training.reconnect')}
                </button>
              )}
              {run && <BriefActions />}
            </div>
          </>
        )}
        <ProblemNotice problem={problem} />
      </section>
      <div className="training-watermark" data-text={t('app.mode-banners.training')} aria-hidden />
    </>
  );
}

function Brief({ run: { exercise, file } }: { run: Run }): ReactElement {
  const { t, language } = useWording();
  const { applicant } = EXERCISES[exercise];
  const birth = spelledDate(applicant.birth, language);
  return (
    <div className="training-words">
      <p>
        <strong>{t(`training.exercises.${exercise}.title`)}</strong> ·{' '}
        {t('training.applicant', { ...applicant, birth })}
        {file && ` · ${t('training.file', file)}`}
      </p>
      <p>{t(`training.exercises.${exercise}.brief`)}</p>
    </div>
  );
}

function BriefActions(): ReactElement {
  const { t } = useTranslation();
  const isAway = useRoute().page !== 'case';
  return (
    <>
      {isAway && (
        <button className="button" onClick={() => void resumeExercise()}>
          {t('training.resume')}
        </button>
      )}
      <button className="link" onClick={() => void showAnswer(host.abandonExercise())}>
        {t('training.abandon')}
      </button>
    </>
  );
}
