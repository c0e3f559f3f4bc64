import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { optional } from '../../../core/rules/define.ts';
import { FieldInput } from '../../shared/fields/field-input.tsx';
import { Checkbox, Select } from '../../shared/ui/choices.tsx';
import type { SettingsProps } from '../agencies/identifier-inputs.tsx';
import { CountSelect } from './count-select.tsx';

const SCORES = [1, 2, 3, 4, 5];
const ATTEMPTS = [1, 2, 3, 4, 5];

export function EnrolmentInputs({ settings, findings, showErrors, onChange }: SettingsProps): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <FieldInput
        rule={optional(FIELDS.IMA)}
        value={[settings.equipment]}
        required={false}
        findings={findings}
        showErrors={showErrors}
        onChange={([[make = '', model = '', serialNumber = ''] = []]) =>
          onChange({ equipment: [make, model, serialNumber] })
        }
      />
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
      <Checkbox
        label={t('settings.auto-capture')}
        checked={settings.autoCapture}
        onChange={(autoCapture) => onChange({ autoCapture })}
      />
      <Checkbox
        label={t('settings.future-use')}
        checked={settings.offerFutureUse}
        onChange={(offerFutureUse) => onChange({ offerFutureUse })}
      />
    </>
  );
}
