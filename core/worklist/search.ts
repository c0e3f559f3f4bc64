import { dashedDate, parseDate } from '../dates.ts';
import { LANGUAGES } from '../language.ts';
import { normaliseLine } from '../rules/normalise.ts';
import { twoDigits } from '../two-digits.ts';

interface Searchable {
  readonly names: readonly string[];
  readonly numbers: readonly string[];
  /** CCYYMMDD */
  readonly dates: readonly string[];
}

const WORD = /[\p{Letter}\d]+/gu;
/** Year first, as on the form. The day may be left out. */
const NUMERIC_DATE = /(?<![\w-])((?:19|20)\d\d)[-/.](\d\d?)(?:[-/.](\d\d?))?(?!\d)/g;
const DAY_FIRST_DATE = /\b(\d\d?)(?:ER)? ([A-Z]{3,})\.?,? (\d{4})\b/g;
const MONTH_FIRST_DATE = /\b([A-Z]{3,})\.? (\d\d?),? (\d{4})\b/g;
/** As in 4000 0000 0017. */
const GAP_IN_NUMBER = /(?<=\d)[ -](?=\d)/g;

/** January to December in each language, one after the other. */
const MONTHS = LANGUAGES.flatMap((language) => {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => normaliseLine(format.format(Date.UTC(2000, month))));
});

/** All that a case can be found by, as one line with a space before each term. */
export function searchTerms({ names, numbers, dates }: Searchable): string {
  const name = normaliseLine(names.join(' '));
  // O'BRIEN is looked for as OBRIEN and as BRIEN.
  const words = [...wordsOf(name), ...wordsOf(name.replaceAll("'", ''))];
  const terms = new Set([...words, ...numbers, ...dates.map(dashed)].filter(Boolean));
  return ` ${[...terms].join(' ')}`;
}

/** Every part of the query must be there, in any order: the start of a word, a date, or any part of a number. */
export function matcherOf(query: string): (terms: string) => boolean {
  const text = withNumericDates(normaliseLine(query));
  const dates = [...text.matchAll(NUMERIC_DATE)].map(([, ...parts]) => [
    ` ${parts.flatMap((part) => (part ? [twoDigits(part)] : [])).join('-')}`,
  ]);
  const rest = text.replace(NUMERIC_DATE, ',').replace(GAP_IN_NUMBER, '').replaceAll("'", '');
  const wanted = [...dates, ...[...new Set(wordsOf(rest))].map(spellingsOf)];
  return (terms) => wanted.every((spellings) => spellings.some((spelling) => terms.includes(spelling)));
}

function spellingsOf(word: string): string[] {
  return /^\d/.test(word) ? [word, dashed(word)].filter(Boolean) : [` ${word}`];
}

/** Dates are spelled out on screen, so they may be typed that way. */
function withNumericDates(text: string): string {
  return text
    .replace(
      DAY_FIRST_DATE,
      (all, day: string, month: string, year: string) => numeric(year, month, day) ?? all,
    )
    .replace(
      MONTH_FIRST_DATE,
      (all, month: string, day: string, year: string) => numeric(year, month, day) ?? all,
    );
}

function numeric(year: string, month: string, day: string): string | undefined {
  const index = MONTHS.findIndex((name) => name.startsWith(month));
  return index < 0 ? undefined : `${year}-${(index % 12) + 1}-${day}`;
}

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

function dashed(text: string): string {
  const date = parseDate(text);
  return date ? dashedDate(date) : '';
}
