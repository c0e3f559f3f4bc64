import { parseArgs } from 'node:util';
import { languageOf, type Language } from '../../core/language.ts';

/** Known before the command line is parsed, because help and usage errors need it. */
export function chooseLanguage(args: string[], env: NodeJS.ProcessEnv): Language {
  const { lang } = parseArgs({ args, strict: false, options: { lang: { type: 'string' } } }).values;
  if (typeof lang === 'string') return languageOf(lang);
  return languageOf(env.LC_ALL || env.LC_MESSAGES || env.LANG || systemLocale());
}

/** Any part of Intl knows it. The date formats would first load every calendar and time zone. */
function systemLocale(): string {
  return new Intl.PluralRules().resolvedOptions().locale;
}
