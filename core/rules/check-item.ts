import { parseDate } from '../dates.ts';
import { problem, type Problem } from '../result.ts';
import { codeIn, entryOf, type CodeTable, type ItemRule, type Editions } from './profile.ts';
import { tableIn, fixedValuesIn } from './tables/editions.ts';

/** A letter of another script. Modifier letters, such as the ʻokina, belong to none. */
const NON_LATIN_LETTER = /(?![\p{Script=Latin}\p{Script=Common}])\p{L}/u;

/** Longer lists of codes would bury the message. */
const MAX_CODES_LISTED = 13;

/** The first thing wrong with an item that is not empty. */
export function itemProblem(
  rule: ItemRule,
  value: string,
  editions: Editions,
  table = rule.table,
): Problem | undefined {
  const code = codeIn(rule, value);
  if (table) return codeProblem(tableIn(editions, table), code);
  const oneOf = fixedValuesIn(editions, rule);
  if (oneOf) return oneOf.includes(code) ? undefined : problem('rules.fixed-value', choices(oneOf));
  if (rule.kind === 'date') return dateProblem(value);
  if (rule.format && !rule.format.pattern.test(value)) return problem(rule.format.code);
  return characterProblem(rule, value) ?? lengthProblem(rule, value) ?? rangeProblem(rule, value);
}

function choices(values: readonly string[]): Problem['params'] {
  return { values: values.join(', '), count: values.length };
}

function codeProblem(table: CodeTable, value: string): Problem | undefined {
  if (entryOf(table, value)) return undefined;
  return table.entries.length > MAX_CODES_LISTED
    ? problem('rules.not-in-table', { table: table.id })
    : problem('rules.not-a-choice', { values: table.entries.map(({ code }) => code).join(', ') });
}

function dateProblem(value: string): Problem | undefined {
  if (parseDate(value)) return undefined;
  return problem(/^(19|20)\d{6}$/.test(value) ? 'rules.no-such-date' : 'rules.date-format');
}

function characterProblem({ kind, characters }: ItemRule, value: string): Problem | undefined {
  if (kind === 'digits') return /^\d+$/.test(value) ? undefined : problem('rules.digits-only');
  if (!characters) return undefined;
  if (!characters.pattern.test(value)) {
    return problem(NON_LATIN_LETTER.test(value) ? 'rules.non-latin' : characters.code);
  }
  const ends = [value.charAt(0), value.charAt(value.length - 1)];
  return ends.some((end) => characters.innerOnly?.includes(end))
    ? problem('rules.special-at-end')
    : undefined;
}

function lengthProblem({ kind, min, max }: ItemRule, { length }: string): Problem | undefined {
  if (length >= min && length <= max) return undefined;
  if (kind === 'digits' && min === max) return problem('rules.digit-count', { count: min, length });
  return length < min
    ? problem('rules.too-short', { min, length })
    : problem('rules.too-long', { max, length });
}

function rangeProblem({ range }: ItemRule, value: string): Problem | undefined {
  const number = Number(value);
  if (!range || number === range.unknown || (number >= range.min && number <= range.max)) return undefined;
  return problem(range.unknown === undefined ? 'rules.out-of-range' : 'rules.out-of-range-or-unknown', {
    ...range,
  });
}
