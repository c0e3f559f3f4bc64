import type { i18n, TFunction } from 'i18next';
import { useTranslation } from 'react-i18next';
import { languageOf, type Language } from '../../core/language.ts';
import { createTranslator } from '../../locales/index.ts';

const CHOICE_KEY = 'language';

const chosen = (): string | null => sessionStorage.getItem(CHOICE_KEY);

export const translator: i18n = createTranslator(languageOf(chosen() ?? navigator.language));

export function localeOf(language: Language): string {
  return `${language}-CA`;
}

function show(language: Language): void {
  document.documentElement.lang = localeOf(language);
  void translator.changeLanguage(language);
}

/** The officer's own choice. It outlasts a reload, and wins over the station's language. */
export function chooseLanguage(language: Language): void {
  sessionStorage.setItem(CHOICE_KEY, language);
  show(language);
}

export function suggestLanguage(language: Language): void {
  show(languageOf(chosen() ?? language));
}

export function currentLanguage(): Language {
  return languageOf(translator.language);
}

export function useWording(): { t: TFunction; language: Language } {
  const { t, i18n } = useTranslation();
  return { t, language: languageOf(i18n.language) };
}
