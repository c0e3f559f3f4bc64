import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem } from '../../../core/result.ts';
import { settingsSchema, type Settings } from '../../../core/station/settings.ts';
import { TextInput } from '../ui/text-input.tsx';
import type { Faults, FormRequest } from '../ui/use-request.ts';
import { CountSelect } from './count-select.tsx';

const HOURS = [1, 2, 4, 8, 12, 24, 48, 72, 168];
const SECONDS = [15, 30, 45, 60, 90, 120, 300, 600];

type ReplySettings = Pick<Settings, 'overdueHours' | 'verificationSeconds' | 'duplicateDcnCodes'>;

export function replyFaults({ duplicateDcnCodes }: ReplySettings): Faults {
  const { success } = settingsSchema.shape.duplicateDcnCodes.safeParse(duplicateDcnCodes);
  return success ? {} : { 'duplicate-dcn-codes': problem('settings.too-many-codes') };
}

interface Props {
  settings: ReplySettings;
  request: FormRequest;
  onChange: (part: Partial<ReplySettings>) => void;
}

/** How long a reply is waited for, and how a rejection is read. */
export function ReplyInputs({ settings, request, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  const [codes, setCodes] = useState(settings.duplicateDcnCodes.join(', '));

  function changeCodes(typed: string): void {
    setCodes(typed);
    onChange({ duplicateDcnCodes: typed.split(/[\s,;]+/).filter(Boolean) });
  }

  return (
    <>
      <CountSelect
        id="overdue-hours"
        label={t('settings.overdue-hours')}
        usual={HOURS}
        value={settings.overdueHours}
        onChange={(overdueHours) => onChange({ overdueHours })}
      />
      <CountSelect
        id="verification-seconds"
        label={t('settings.verification-seconds')}
        usual={SECONDS}
        value={settings.verificationSeconds}
        onChange={(verificationSeconds) => onChange({ verificationSeconds })}
      />
      <TextInput
        {...request.control('duplicate-dcn-codes')}
        label={t('settings.duplicate-dcn-codes')}
        note={t('settings.notes.duplicate-dcn-codes')}
        value={codes}
        onChange={changeCodes}
      />
    </>
  );
}
