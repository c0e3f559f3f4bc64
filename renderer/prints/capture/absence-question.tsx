import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { explainAbsence } from '../../../core/cases/editing/edits.ts';
import { MISSING_REASONS } from '../../../core/fingers/missing.ts';
import type { Finger } from '../../../core/fingers/positions.ts';
import { Select } from '../../shared/ui/choices.tsx';
import { CHOOSE_IMAGE_ID, changeBoxes } from './controls.ts';

interface Props {
  expected: readonly Finger[];
  unboxed: readonly Finger[];
}

/** The gap in a flat is only a guess at which finger is absent, so any of them can be named. */
export function AbsenceQuestion({ expected, unboxed }: Props): ReactElement {
  const { t } = useTranslation();
  const [which, setWhich] = useState(String(unboxed[0]));
  const [why, setWhy] = useState('');
  const [isPressed, setPressed] = useState(false);
  const finger = expected.find((each) => String(each) === which);
  const reason = MISSING_REASONS.find((each) => each === why);

  function answer(): void {
    setPressed(true);
    if (finger && reason) changeBoxes(explainAbsence({ finger, reason, date: '' }), CHOOSE_IMAGE_ID);
  }

  return (
    <section className="question" aria-labelledby="absence-question">
      <h2 id="absence-question">
        {t('capture.absence.found', { count: expected.length - unboxed.length, expected: expected.length })}
      </h2>
      <p>{t('capture.absence.ask')}</p>
      <div className="items">
        <Select
          id="absent-finger"
          label={t('capture.absence.which')}
          choices={expected.map((each) => ({ value: String(each), label: t(`fingers.${each}`) }))}
          value={which}
          onChange={setWhich}
        />
        <Select
          id="absent-reason"
          label={t('capture.absence.why')}
          choices={MISSING_REASONS.map((value) => ({ value, label: t(`hands.reasons.${value}`) }))}
          value={why}
          error={isPressed && !reason ? t('rules.choice-required') : undefined}
          onChange={setWhy}
        />
      </div>
      <button type="button" className="button" onClick={answer}>
        {t('capture.absence.mark')}
      </button>
    </section>
  );
}
