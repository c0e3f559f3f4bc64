import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { LANGUAGES, type Language } from '../../core/language.ts';
import { Radios } from '../ui/choices.tsx';

export function LanguageInput({
  value,
  onChange,
}: {
  value: Language;
  onChange: (language: Language) => void;
}): ReactElement {
  const { t } = useTranslation();
  return (
    <Radios
      id="station-language"
      label={t('settings.language')}
      note={t('settings.notes.language')}
      choices={LANGUAGES.map((lng) => ({ value: lng, label: t('app.language', { lng }) }))}
      value={value}
      onChange={onChange}
    />
  );
}
