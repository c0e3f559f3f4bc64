import { describe, expect, test } from 'vitest';
import { LANGUAGES, type Language } from '../../core/language.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { REPLY_TYPES } from '../../core/profiles/rcmp/transaction-types.ts';
import { allFieldRules } from '../../core/rules/profile.ts';
import warnings from '../../locales/en/check.json' with { type: 'json' };
import doubts from '../../locales/en/segment.json' with { type: 'json' };
import { createTranslator } from '../../locales/index.ts';
import { articlesIn } from '../../renderer/help/articles.ts';
import { search } from '../../renderer/help/search.ts';

const helpIn = (language: Language) => articlesIn({ t: createTranslator(language).t, language });

describe.each(LANGUAGES)('help in %s', (language) => {
  const articles = helpIn(language);
  const ids = articles.map(({ id }) => id);

  test('covers every field of every submission', () => {
    const rules = allFieldRules({
      ...rcmp,
      transactions: rcmp.transactions.filter(({ isReply }) => !isReply),
    });
    const fields = articles.filter(({ topic }) => topic === 'fields');
    expect(new Set(fields.map(({ id }) => id))).toEqual(new Set(rules.map(({ tag }) => tag)));
  });

  test('covers every reply, result and warning, once', () => {
    const results = ['SRE-I', 'SRE-N', 'SRE-U', 'SRV-I', 'SRV-N', 'SRV-U', 'SRV-X', 'no-reply'];
    const wanted = [...REPLY_TYPES, ...results, ...Object.keys(warnings), ...Object.keys(doubts)];
    expect(wanted.filter((id) => !ids.includes(id))).toEqual([]);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('has words for all of it', () => {
    const texts = articles.flatMap(({ title, text = '', facts = [] }) => [
      title,
      text,
      ...facts.flatMap((fact) => [fact.label, fact.text]),
    ]);
    // A message that is missing shows as its key.
    expect(texts.filter((text) => /^$|\b[a-z]{3,}\.\w|\{\{|\$t|undefined/.test(text))).toEqual([]);
  });
});

test.each([
  ['2.806', 'Surname', /^Required\. 1 to 50 characters\. Use only the letters A to Z, spaces, hyphens/],
  ['2.806', 'Given name 1', /^Required when “Given name 2” is filled in\. 1 to 20 /],
  ['2.8964', 'Content', /^12 digits\.$/],
  ['2.810', 'Content', /^From 91 to 251\. Enter 0 /],
  ['2.810', 'Immigration enrolment', /“FBI search request” is Yes or “International search request” is Yes/],
  ['2.8022', 'Immigration enrolment', /^Required\.$/],
  [
    '2.8022',
    'Immigration file amendment',
    /“Amendment reason” is Biographical data, and otherwise left empty/,
  ],
  ['2.824', 'Entries', /^Up to 40\.$/],
])('the rules of %s are put into words: %s', (tag, label, words) => {
  const { facts } = helpIn('en').find(({ id }) => id === tag)!;
  expect(facts?.find((fact) => fact.label === label)?.text).toMatch(words);
});

test('a search ignores case and accents, needs every word, and puts titles first', () => {
  const found = (query: string) => search(helpIn('fr'), query).map(({ id }) => id);
  expect(found(' PEAU seche ')[0]).toBe('dry');
  expect(found('mains').slice(0, 2)).toEqual(['small', 'large']);
  expect(found('2.8022')).toEqual(['2.8022']);
  expect(found('peau (.*')).toEqual([]);
});
