import type { TFunction } from 'i18next';
import type { SearchLine, SearchResult } from '../../../core/cases/dialogue/search-result.ts';
import { agreementOn, IDENTITY_PARTS } from '../../../core/cases/identity.ts';
import type { Language } from '../../../core/language.ts';
import { FILES_SEARCHED } from '../../../core/profiles/rcmp/tables.ts';
import { localeOf } from '../../shared/language.ts';
import { codeWording } from '../../shared/tables.ts';

function listOf(names: readonly string[], language: Language): string {
  return new Intl.ListFormat(localeOf(language)).format(new Set(names));
}

/** As a label: “Criminal file”. A type that came with a table update goes by that table's name. */
export function fileName({ kind, fileType }: SearchLine, t: TFunction, language: Language): string {
  const type = codeWording(FILES_SEARCHED, fileType, language);
  return t(`result.files.${fileType ? kind : 'unnamed'}`, { type });
}

/** Within a sentence: “a criminal file and a refugee file”. */
function filesIn(lines: readonly SearchLine[], t: TFunction, language: Language): string {
  const names = lines.map(({ kind, isForeign }) => {
    const file = t(`result.a-file.${kind}`);
    return isForeign ? t('result.a-file.foreign', { file }) : file;
  });
  return listOf(names, language);
}

/** The verdict in words. It names every kind of file that matched. */
export function verdictOf({ outcome, matches }: SearchResult, t: TFunction, language: Language): string {
  if (outcome === 'no-match') return t('case.situations.answered.title');
  const leading = matches.filter((line) => line.outcome === outcome);
  const rest = matches.filter(({ kind }) => !leading.some((line) => line.kind === kind));
  const verdict = t(`result.verdicts.${outcome}`, { files: filesIn(leading, t, language) });
  return rest.length > 0
    ? t('result.verdicts.also', { verdict, files: filesIn(rest, t, language) })
    : verdict;
}

/** What the verdict means. For a match under another identity, it names the details that differ. */
export function meaningOf(
  { outcome, applicant, matches }: SearchResult,
  t: TFunction,
  language: Language,
): string {
  const differing = IDENTITY_PARTS.filter((part) =>
    matches.some(({ identity }) => agreementOn(part, applicant, identity) === 'different'),
  );
  const parts = listOf(
    differing.map((part) => t(`result.parts.${part}`).toLowerCase()),
    language,
  );
  return t(`result.meanings.${outcome}`, { parts });
}

/** Locale keys for where a search comes from, if not from the RCMP's answer to the latest packet. */
export function originsOf({ isForeign, isEarlier }: SearchLine): string[] {
  return [...(isForeign ? ['result.foreign'] : []), ...(isEarlier ? ['result.earlier'] : [])];
}
