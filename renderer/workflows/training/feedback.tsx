import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { EXERCISE_IDS, type Mark, type Outcome } from '../../../core/training/runs.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { beginExercise, useTraining } from './store.ts';

export function Feedback({ outcome: { exercise, marks } }: { outcome: Outcome }): ReactElement {
  const { t } = useTranslation();
  const next = EXERCISE_IDS[EXERCISE_IDS.indexOf(exercise) + 1];
  return (
    <>
      <div className="training-words" role="alert">
        <p>
          <strong>{t('training.finished', { title: t(`training.exercises.${exercise}.title`) })}</strong>{' '}
          <Score marks={marks} />
        </p>
        <Marks marks={marks} />
      </div>
      <div className="actions">
        {marks.some(({ isPassed }) => !isPassed) && (
          <button className="button" onClick={() => void beginExercise(exercise)}>
            {t('training.again')}
          </button>
        )}
        {next && (
          <button className="button primary" onClick={() => void beginExercise(next)}>
            {t('training.next')}
          </button>
        )}
        <button className="link" onClick={() => useTraining.setState({ feedback: undefined })}>
          {t('training.close')}
        </button>
      </div>
    </>
  );
}

export function Score({ marks }: { marks: readonly Mark[] }): ReactElement {
  const { t } = useTranslation();
  const passed = marks.filter(({ isPassed }) => isPassed).length;
  return (
    <Badge tone={passed === marks.length ? 'success' : 'warning'}>
      {t('training.score', { passed, total: marks.length })}
    </Badge>
  );
}

export function Marks({ marks }: { marks: readonly Mark[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <ul className="training-marks">
      {marks.map(({ check, isPassed, params }) => {
        const verdict = isPassed ? 'passed' : 'failed';
        return (
          <li key={check} className={verdict}>
            {isPassed ? <CircleCheck /> : <CircleX />}{' '}
            {t(`training.checks.${check}.${verdict}`, { ...params })}
          </li>
        );
      })}
    </ul>
  );
}
