import { expect, it } from 'vitest';
import { AUDIT_ACTIONS } from '../../core/audit/actions.ts';
import { asText, spreadsheetOf } from '../../core/audit/csv.ts';
import { LANGUAGES } from '../../core/language.ts';
import { createTranslator } from '../../locales/index.ts';

it('writes marked UTF-16, with quotes, tabs and line breaks kept inside their cells', () => {
  const bytes = Buffer.from(spreadsheetOf([['Côté; "Zoë"', 'a\tb\nc'], ['𠮷']]));
  expect(bytes.toString('utf16le')).toBe('\uFEFF"Côté; ""Zoë"""\t"a\tb\nc"\r\n"𠮷"\r\n');
});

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
