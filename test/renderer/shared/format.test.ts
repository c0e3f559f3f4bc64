import { expect, it, vi } from 'vitest';
import { createTranslator } from '../../../locales/index.ts';

// The page's language is read as it loads.
vi.stubGlobal('sessionStorage', { getItem: () => 'en' });
const { spelledBirth } = await import('../../../renderer/shared/format.ts');

it.each([
  ['19900412', 'April 12, 1990', '12 avril 1990'],
  ['19900400', 'April 1990 (day unknown)', 'avril 1990 (jour inconnu)'],
  ['19900000', '1990 (month and day unknown)', '1990 (mois et jour inconnus)'],
  ['1990', '1990 (month and day unknown)', '1990 (mois et jour inconnus)'],
  ['19900012', '1990, day 12 (month unknown)', '1990, jour 12 (mois inconnu)'],
  ['00000229', 'February 29 (year unknown)', '29 février (année inconnue)'],
  ['00000000', '', ''],
  ['19901300', '19901300', '19901300'],
  ['19900231', '19900231', '19900231'],
])('a date of birth on file of %s reads as “%s”', (birth, english, french) => {
  const spelled = (['en', 'fr'] as const).map((each) => spelledBirth(birth, createTranslator(each).t, each));
  expect(spelled).toEqual([english, french]);
});
