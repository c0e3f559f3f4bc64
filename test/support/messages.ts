import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInstance } from 'i18next';
import type { Language } from '../../core/language.ts';

/** The product's own words, read from disk because Playwright cannot load locales/index.ts. */
export function wordsIn(language: Language) {
  const folder = join(import.meta.dirname, '../../locales', language);
  const files = readdirSync(folder).map((name) => [
    name.replace('.json', ''),
    JSON.parse(readFileSync(join(folder, name), 'utf8')),
  ]);
  const words = createInstance();
  void words.init({
    lng: language,
    initAsync: false,
    resources: { [language]: { translation: Object.fromEntries(files) } },
    interpolation: { escapeValue: false },
    parseMissingKeyHandler(key) {
      throw new Error(`No message ${key} in ${language}`);
    },
  });
  return (key: string, params: Record<string, unknown> = {}) => words.t(key, params);
}
