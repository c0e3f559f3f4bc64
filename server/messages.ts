import type { i18n } from 'i18next';
import { LANGUAGES } from '../core/language.ts';

const files = import.meta.glob<object>('./locales/*/*.json', { eager: true, import: 'default' });

/** Adds the server's own messages to the station's. They are kept apart, so that no station carries them. */
export function withServerMessages(translator: i18n): i18n {
  for (const [path, messages] of Object.entries(files)) {
    const [, , folder, name = ''] = path.split('/');
    const language = LANGUAGES.find((each) => each === folder)!;
    translator.addResourceBundle(language, 'translation', { [name.slice(0, -'.json'.length)]: messages });
  }
  return translator;
}
