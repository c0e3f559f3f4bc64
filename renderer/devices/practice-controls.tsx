import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { PRACTICE_ACTS, type Practice } from '../../core/devices/practice.ts';
import { Select } from '../ui/choices.tsx';

/** People whom a trainee can choose again, to be identified or to pose as another. */
const REGULARS = [1, 2, 3, 4, 5];

export function PracticeControls({
  value,
  onChange,
}: {
  value: Practice;
  onChange: (practice: Practice) => void;
}): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="items">
      <Select
        id="practice-person"
        label={t('devices.practice.person')}
        choices={[...new Set([...REGULARS, value.person])].map((person) => ({
          value: String(person),
          label: t('devices.practice.person-name', { person }),
        }))}
        value={String(value.person)}
        onChange={(person) => onChange({ ...value, person: Number(person) })}
      />
      <Select
        id="practice-act"
        label={t('devices.practice.act')}
        choices={PRACTICE_ACTS.map((act) => ({ value: act, label: t(`devices.practice.acts.${act}`) }))}
        value={value.act}
        onChange={(chosen) =>
          onChange({ ...value, act: PRACTICE_ACTS.find((act) => act === chosen) ?? 'good' })
        }
      />
    </div>
  );
}
