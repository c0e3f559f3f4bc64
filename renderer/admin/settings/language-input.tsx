import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { LANGUAGES, type Language } from '../../../core/language.ts';
import { Radios } from '../../shared/ui/choices.tsx';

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
      choices={LANGUAGES.map((each) => ({ value: each, label: t(`settings.languages.${each}`) }))}
      value={value}
      onChange={onChange}
    />
  );
}
