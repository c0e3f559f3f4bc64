import { createInstance, type i18n } from 'i18next';
import { LANGUAGES, type Language } from '../core/language.ts';

const files = import.meta.glob<object>('./*/*.json', { eager: true, import: 'default' });

/** A file's name is the first part of its keys: `wsq.truncated` is `truncated` in wsq.json. */
export function messagesIn(language: Language): Record<string, object> {
  const folder = `./${language}/`;
  return Object.fromEntries(
    Object.entries(files)
      .filter(([path]) => path.startsWith(folder))
      .map(([path, messages]) => [path.slice(folder.length, -'.json'.length), messages]),
  );
}

export function createTranslator(language: Language): i18n {
  const translator = createInstance();
  void translator.init({
    lng: language,
    // A missing French message must be noticed, not papered over with English.
    fallbackLng: false,
    initAsync: false,
    resources: Object.fromEntries(LANGUAGES.map((each) => [each, { translation: messagesIn(each) }])),
    // React and the terminal both show text as text.
    interpolation: { escapeValue: false },
  });
  return translator;
}
