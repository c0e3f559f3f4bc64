import { useRequest } from '../../shared/ui/use-request.ts';
import { GraduationCap } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import type { ExerciseId } from '../../../core/training/runs.ts';
import { goTo } from '../../shared/route.ts';
import { startTraining } from '../../shared/station/store.ts';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { beginExercise } from './store.ts';

async function enter(exercise?: ExerciseId): Promise<Problem | undefined> {
  goTo({ page: 'training' });
  const refusal = await startTraining();
  if (refusal) goTo({ page: 'cases' });
  else if (exercise) await beginExercise(exercise);
  return refusal;
}

/** The way into training, from the first screen. */
export function TrainingOffer(): ReactElement {
  const { t } = useTranslation();
  const { send, isBusy, refusal } = useRequest();

  return (
    <section className="card training-offer inline-row">
      <div>
        <h2>
          <GraduationCap /> {t('training.offer.title')}
        </h2>
        <p>{t('training.offer.lead')}</p>
      </div>
      <div className="actions">
        <button
          className="button primary"
          disabled={isBusy}
          onClick={() => void send(() => enter('enrolment'))}
        >
          {t('training.offer.first')}
        </button>
        <button className="button" disabled={isBusy} onClick={() => void send(enter)}>
          {t('training.offer.enter')}
        </button>
      </div>
      <ProblemNotice problem={refusal} />
    </section>
  );
}
