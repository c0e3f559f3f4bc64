import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Policy } from '../../../core/station/policy.ts';
import { CountSelect } from './count-select.tsx';
import { Select } from '../ui/choices.tsx';

const SCORES = [1, 2, 3, 4, 5];
const ATTEMPTS = [1, 2, 3, 4, 5];
const IDLE_MINUTES = [1, 2, 5, 10, 15, 30, 60];

interface Props {
  settings: Omit<Policy, 'offlineDays'>;
  onChange: (part: Partial<Policy>) => void;
}

export function QualityInputs({ settings, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <Select
        id="quality-threshold"
        label={t('settings.threshold')}
        note={t('settings.notes.threshold')}
        choices={SCORES.map((score) => ({
          value: String(score),
          label: `NFIQ ${score} · ${t(`capture.quality.${score}`)}`,
        }))}
        value={String(settings.qualityThreshold)}
        onChange={(score) => onChange({ qualityThreshold: Number(score) })}
      />
      <CountSelect
        id="attempts"
        label={t('settings.attempts')}
        note={t('settings.notes.attempts')}
        usual={ATTEMPTS}
        value={settings.attemptsBeforeOverride}
        onChange={(attemptsBeforeOverride) => onChange({ attemptsBeforeOverride })}
      />
    </>
  );
}

export function IdleInput({ settings, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <CountSelect
      id="idle-minutes"
      label={t('settings.idle-minutes')}
      usual={IDLE_MINUTES}
      value={settings.idleMinutes}
      onChange={(idleMinutes) => onChange({ idleMinutes })}
    />
  );
}
