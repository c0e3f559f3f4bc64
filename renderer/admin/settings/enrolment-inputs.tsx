import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { optional } from '../../../core/rules/define.ts';
import { FieldInput } from '../../shared/fields/field-input.tsx';
import type { SettingsProps } from '../../shared/settings/identifier-inputs.tsx';
import { QualityInputs } from '../../shared/settings/policy-inputs.tsx';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { Decided } from '../central/decided.tsx';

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
      <Decided>
        <QualityInputs settings={settings} onChange={onChange} />
      </Decided>
      <Checkbox
        label={t('settings.auto-capture')}
        checked={settings.autoCapture}
        onChange={(autoCapture) => onChange({ autoCapture })}
      />
      <Decided>
        <Checkbox
          label={t('settings.future-use')}
          checked={settings.offerFutureUse}
          onChange={(offerFutureUse) => onChange({ offerFutureUse })}
        />
      </Decided>
    </>
  );
}
