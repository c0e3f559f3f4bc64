import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
import { goTo } from '../app/route.ts';
import { startTraining } from '../station/store.ts';
import { ProblemNotice } from '../ui/notice.tsx';

export function TrainingOffer(): ReactElement {
  const { t } = useTranslation();
  const [refusal, setRefusal] = useState<Problem>();

  async function enter(): Promise<void> {
    const problem = await startTraining();
    setRefusal(problem);
    if (!problem) goTo({ page: 'training' });
  }

  return (
    <section className="card">
      <button className="button" onClick={() => void enter()}>
        {t('training.offer.enter')}
      </button>
      <ProblemNotice problem={refusal} />
    </section>
  );
}
