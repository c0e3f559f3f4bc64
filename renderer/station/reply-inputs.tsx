import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Settings } from '../../core/station/settings.ts';
import { Select } from '../ui/choices.tsx';
import { TextInput } from '../ui/text-input.tsx';

const HOURS = [1, 2, 4, 8, 12, 24, 48, 72, 168];
const SECONDS = [15, 30, 45, 60, 90, 120, 300, 600];

interface Props {
  settings: Settings;
  onChange: (part: Partial<Settings>) => void;
}

export function choicesOf(usual: number[], current: number): { value: string; label: string }[] {
  return [...new Set([...usual, current])]
    .toSorted((a, b) => a - b)
    .map((count) => ({ value: String(count), label: String(count) }));
}

/** How long a reply is waited for, and how a rejection is read. */
export function ReplyInputs({ settings, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  const [codes, setCodes] = useState(settings.duplicateDcnCodes.join(', '));

  function changeCodes(typed: string): void {
    setCodes(typed);
    onChange({ duplicateDcnCodes: typed.split(/[\s,;]+/).filter(Boolean) });
  }

  return (
    <>
      <Select
        id="overdue-hours"
        label={t('settings.overdue-hours')}
        choices={choicesOf(HOURS, settings.overdueHours)}
        value={String(settings.overdueHours)}
        onChange={(hours) => onChange({ overdueHours: Number(hours) })}
      />
      <Select
        id="verification-seconds"
        label={t('settings.verification-seconds')}
        choices={choicesOf(SECONDS, settings.verificationSeconds)}
        value={String(settings.verificationSeconds)}
        onChange={(seconds) => onChange({ verificationSeconds: Number(seconds) })}
      />
      <TextInput
        id="duplicate-dcn-codes"
        label={t('settings.duplicate-dcn-codes')}
        note={t('settings.notes.duplicate-dcn-codes')}
        value={codes}
        onChange={changeCodes}
      />
    </>
  );
}
