import { twoDigits } from '../two-digits.ts';
import type { ItemRule } from './profile.ts';
import { transliterate } from './transliterate.ts';

/** Control characters include the four ANSI/NIST separators, which must never reach a packet. */
const BLANKS = /[\s\p{Control}]+/gu;
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;
const YEAR_FIRST_DATE = /^(\d{4}) ?[-/. ] ?(\d{1,2}) ?[-/. ] ?(\d{1,2})$/;
/** As in 4000 0000 0017 or 613-555-0100. */
const DIGIT_GROUPS = /^\d+([ -]\d+)+$/;

/**
 * Turns what was typed into what is sent. It never cuts text to fit and never guesses:
 * whatever it cannot put right is left for validation to explain.
 */
export function normaliseItem(rule: ItemRule, typed: string): string {
  if (rule.kind === 'text') return normaliseText(rule, typed);
  const text = normaliseLine(typed);
  if (rule.kind === 'date') return normaliseDate(text);
  if (rule.table || rule.oneOf) return /^\d+$/.test(text) ? text.padStart(rule.min, '0') : text;
  return DIGIT_GROUPS.test(text) ? text.replace(/\D/g, '') : text;
}

/** For text that no rule describes. */
export function normaliseLine(typed: string): string {
  return transliterate(typed).replace(BLANKS, ' ').trim();
}

function normaliseText({ characters }: ItemRule, typed: string): string {
  const keepsLines = characters?.pattern.test('\r\n');
  const text = keepsLines ? typed.split(LINE_BREAK).map(normaliseLine).join('\r\n') : normaliseLine(typed);
  return trim(text, `${characters?.innerOnly ?? ''}\r\n`);
}

function trim(text: string, unwanted: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && unwanted.includes(text.charAt(start))) start++;
  while (end > start && unwanted.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Only year-first dates: 04/12/1990 is April to some and December to others. */
function normaliseDate(text: string): string {
  return text.replace(
    YEAR_FIRST_DATE,
    (_, year: string, month: string, day: string) => year + twoDigits(month) + twoDigits(day),
  );
}
