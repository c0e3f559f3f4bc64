import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { EXERCISES } from '../../../core/training/exercises.ts';
import type { Run } from '../../../core/training/runs.ts';
import { spelledDate } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useLanguage } from '../../shared/language.ts';
import { useRoute } from '../../shared/route.ts';
import { resumeExercise, showAnswer } from './store.ts';

export function Brief({ run: { exercise, file } }: { run: Run }): ReactElement {
  const { t } = useTranslation();
  const { applicant } = EXERCISES[exercise];
  const birth = spelledDate(applicant.birth, useLanguage());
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

export function BriefActions(): ReactElement {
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
