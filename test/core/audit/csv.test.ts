import { expect, it } from 'vitest';
import { AUDIT_ACTIONS } from '../../../core/audit/actions.ts';
import { asText, csvOf } from '../../../core/audit/csv.ts';
import { LANGUAGES } from '../../../core/language.ts';
import { createTranslator } from '../../../locales/index.ts';

it.each([
  ['en', '\uFEFF"Côté; ""Zoë""","a,b\nc"\r\n"𠮷"\r\n'],
  ['fr', '\uFEFF"Côté; ""Zoë""";"a,b\nc"\r\n"𠮷"\r\n'],
] as const)(
  'writes marked CSV in %s, keeping quotes, separators and line breaks in their cells',
  (language, csv) => {
    expect(csvOf([['Côté; "Zoë"', 'a,b\nc'], ['𠮷']], language)).toBe(csv);
  },
);

it.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '007', '1/2'])('keeps %j as text', (typed) => {
  expect(asText(typed)).toBe(`'${typed}`);
});

it('leaves an ordinary name alone', () => {
  expect(asText('Marie-Ève 2')).toBe('Marie-Ève 2');
});

it.each(LANGUAGES)('has a name for every action in %s', (language) => {
  const translator = createTranslator(language);
  expect(AUDIT_ACTIONS.filter((action) => !translator.exists(`audit.actions.${action}`))).toEqual([]);
});
