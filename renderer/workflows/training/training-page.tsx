import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { EXERCISE_IDS, MAX_TRAINEE_LENGTH, type ExerciseId } from '../../../core/training/runs.ts';
import { Notice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { Score } from './feedback.tsx';
import { Results } from './results.tsx';
import { beginExercise, useTraining } from './store.ts';
import { TrainerControls } from './trainer-controls.tsx';

export function TrainingPage(): ReactElement {
  const { t } = useTranslation();
  const trainee = useTraining((training) => training.trainee);
  return (
    <Page title={t('app.pages.training')}>
      <div className="training-layout wrapping">
        <ol className="card exercises">
          {EXERCISE_IDS.map((exercise) => (
            <ExerciseRow key={exercise} exercise={exercise} />
          ))}
        </ol>
        <div className="stack">
          <section className="card stack">
            <TextInput
              id="trainee"
              label={t('training.trainee')}
              note={t('training.trainee-note')}
              optional
              value={trainee}
              onChange={(name) => useTraining.setState({ trainee: name.slice(0, MAX_TRAINEE_LENGTH) })}
            />
            <Notice tone="warning">{t('training.invented-only')}</Notice>
          </section>
          <TrainerControls />
        </div>
      </div>
      <Results />
    </Page>
  );
}

function ExerciseRow({ exercise }: { exercise: ExerciseId }): ReactElement {
  const { t } = useTranslation();
  const { state, trainee, preparing } = useTraining();
  const title = t(`training.exercises.${exercise}.title`);
  const latest = state?.outcomes.find(
    (each) => each.exercise === exercise && each.trainee === trainee.trim(),
  );
  return (
    <li>
      <div>
        <h2>{title}</h2>
        <p className="lead">{t(`training.exercises.${exercise}.aim`)}</p>
      </div>
      {latest && <Score marks={latest.marks} />}
      <button
        className="button"
        disabled={preparing !== undefined}
        onClick={() => void beginExercise(exercise)}
      >
        {t(preparing?.exercise === exercise ? 'training.preparing' : 'training.begin')}
        <span className="visually-hidden"> {title}</span>
      </button>
    </li>
  );
}
