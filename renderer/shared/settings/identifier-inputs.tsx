import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SUBMISSION_HEADER } from '../../../core/profiles/rcmp/type-1.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { FieldRule } from '../../../core/rules/profile.ts';
import type { Settings } from '../../../core/station/settings.ts';
import { controlId } from '../fields/field-input.tsx';
import { ItemInput } from '../fields/item-input.tsx';

const header = (mnemonic: string): FieldRule => SUBMISSION_HEADER.find((rule) => rule.mnemonic === mnemonic)!;

const INPUTS = [
  { key: 'agency', field: header('OAI') },
  { key: 'destination', field: header('DAI') },
  { key: 'location', field: FIELDS.FPCL },
] as const;

export interface SettingsProps {
  settings: Settings;
  findings: readonly Finding[];
  showErrors: boolean;
  onChange: (part: Partial<Settings>) => void;
}

type Props = SettingsProps & { only?: readonly (typeof INPUTS)[number]['key'][] };

/** The three settings that no packet can do without. */
export function IdentifierInputs({ settings, findings, showErrors, only, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      {INPUTS.filter(({ key }) => only?.includes(key) ?? true).map(({ key, field }) => (
        <ItemInput
          key={key}
          id={controlId(field)}
          rule={field.items[0]!}
          label={t(field.label)}
          tag={field.tag}
          note={t(`settings.notes.${key}`)}
          value={settings[key]}
          fault={findings.find(({ mnemonic }) => mnemonic === field.mnemonic)}
          showErrors={showErrors}
          onChange={(value) => onChange({ [key]: value })}
        />
      ))}
    </>
  );
}
