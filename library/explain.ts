import type { i18n } from 'i18next';
import { languageOf, type Language } from '../core/language.ts';
import type { Problem as Inner, Result as InnerResult } from '../core/result.ts';
import type { Localiser } from '../core/rules/wording.ts';
import { createTranslator } from '../locales/index.ts';
import type { Options, Problem, Result } from './types.ts';

const translators: Partial<Record<Language, i18n>> = {};

export function localiserFor(options: Options): Localiser {
  const language = languageOf(options.language ?? 'en');
  const translator = (translators[language] ??= createTranslator(language));
  return { text: (code, params) => translator.t(code, { ...params }) };
}

/** A problem's params stay inside, so that its message is free to change. */
export function explain({ code, params }: Inner, options: Options): Problem {
  return { code, message: localiserFor(options).text(code, params) };
}

export function explained<T>(result: InnerResult<T>, options: Options): Result<T> {
  return result.ok ? result : { ok: false, error: explain(result.error, options) };
}
