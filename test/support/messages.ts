import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInstance } from 'i18next';
import type { Language } from '../../core/language.ts';

/** Read from disk because Playwright cannot load locales/index.ts. */
function localeOf(language: Language): object {
  const files = ['locales', 'server/locales'].flatMap((place) => {
    const folder = join(import.meta.dirname, '../..', place, language);
    return readdirSync(folder).map((name) => [
      name.replace('.json', ''),
      JSON.parse(readFileSync(join(folder, name), 'utf8')),
    ]);
  });
  return Object.fromEntries(files);
}

const leavesOf = (tree: object): string[] =>
  Object.values(tree).flatMap((each) => (typeof each === 'string' ? each : leavesOf(each)));

export const messagesIn = (language: Language) => leavesOf(localeOf(language));

/** The product's own words, by key. */
export function wordsIn(language: Language) {
  const words = createInstance();
  void words.init({
    lng: language,
    initAsync: false,
    resources: { [language]: { translation: localeOf(language) } },
    interpolation: { escapeValue: false },
    parseMissingKeyHandler(key) {
      throw new Error(`No message ${key} in ${language}`);
    },
  });
  return (key: string, params: Record<string, unknown> = {}) => words.t(key, params);
}
