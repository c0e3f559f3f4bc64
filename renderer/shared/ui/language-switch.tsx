import { Globe } from 'lucide-react';
import type { ReactElement } from 'react';
import { chooseLanguage, localeOf, useWording } from '../language.ts';

export function LanguageSwitch(): ReactElement {
  const { t, language } = useWording();
  const other = language === 'en' ? 'fr' : 'en';
  return (
    <button lang={localeOf(other)} onClick={() => chooseLanguage(other)}>
      <Globe /> {t('app.language', { lng: other })}
    </button>
  );
}
