import { describe, expect, test, vi } from 'vitest';
import type { Case } from '../../../../core/cases/case.ts';
import { askedFields } from '../../../../core/cases/request.ts';
import { LANGUAGES, type Language } from '../../../../core/language.ts';
import { PARTNER_PROFILES } from '../../../../core/profiles/index.ts';
import { PARTNER_PROFILE_IDS } from '../../../../core/profiles/partner.ts';
import { REPLY_TYPES } from '../../../../core/profiles/rcmp/transaction-types.ts';
import { allFieldRules } from '../../../../core/rules/profile.ts';
import { articleForOutcome } from '../../../../renderer/shell/help/outcome.ts';
import warnings from '../../../../locales/en/check.json' with { type: 'json' };
import doubts from '../../../../locales/en/segment.json' with { type: 'json' };
import { createTranslator } from '../../../../locales/index.ts';
import { articlesIn } from '../../../../renderer/shell/help/articles.ts';
import { articleForPage } from '../../../../renderer/shell/help/pages.ts';
import { search } from '../../../../renderer/shell/help/search.ts';
import { rcmp } from '../../../support/profiles.ts';

// The router reads the address as it loads.
vi.stubGlobal('location', { hash: '' });
vi.stubGlobal('addEventListener', () => undefined);
const { PAGE_NAMES } = await import('../../../../renderer/shared/route.ts');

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
    expect(new Set(fields.map(({ id }) => id))).toEqual(new Set(rules.map(({ tag }) => `rcmp-${tag}`)));
  });

  test.each(PARTNER_PROFILE_IDS)('covers every field that a request under %s asks for', (profile) => {
    const { requestTypes, imageSlots } = PARTNER_PROFILES[profile];
    const datesOf = (type: string) => imageSlots(type).flatMap(({ date }) => date?.mnemonic ?? []);
    const asked = requestTypes.flatMap((type) => [...askedFields(profile, type), ...datesOf(type)]);
    const described = articles.filter(({ id }) => id.startsWith(`${profile}-`));
    expect(new Set(described.map(({ code }) => code!.split(' ')[1]))).toEqual(new Set(asked));
  });

  test('covers every reply, result and warning, once', () => {
    const results = ['SRE-I', 'SRE-N', 'SRE-U', 'SRV-I', 'SRV-N', 'SRV-U', 'SRV-X'];
    const wanted = [...REPLY_TYPES, ...results, ...Object.keys(warnings), ...Object.keys(doubts)];
    expect(wanted.filter((id) => !ids.includes(id))).toEqual([]);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('has an article of its own for every page of the router', () => {
    const wanted = PAGE_NAMES.map(articleForPage);
    expect(wanted.filter((id) => !ids.includes(id))).toEqual([]);
    expect(new Set(wanted).size).toBe(PAGE_NAMES.length);
  });

  test('explains no label twice in one article', () => {
    const repeating = articles.filter(
      ({ facts = [] }) => new Set(facts.map(({ label }) => label)).size < facts.length,
    );
    expect(repeating.map(({ id }) => id)).toEqual([]);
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
  ['rcmp-2.806', 'Surname', /^Required\. 1 to 50 characters\. Use only the letters A to Z, spaces, hyphens/],
  ['rcmp-2.806', 'Given name 1', /^Required when “Given name 2” is filled in\. 1 to 20 /],
  ['rcmp-2.8964', 'Content', /^12 digits\.$/],
  ['rcmp-2.810', 'Content', /^From 91 to 251\. Enter 0 /],
  [
    'rcmp-2.810',
    'Immigration enrolment',
    /“FBI search request” is Yes or “International search request” is Yes/,
  ],
  ['rcmp-2.8022', 'Immigration enrolment', /^Required\.$/],
  [
    'rcmp-2.8022',
    'Immigration file amendment',
    /“Amendment reason” is Biographical data, and otherwise left empty/,
  ],
  ['rcmp-2.824', 'Entries', /^Up to 40\.$/],
  ['interpol-2.009', 'Content', /^1 character\..* from A to J\.$/],
  ['pruem-2.009', 'Content', /^1 to 2 characters\./],
  ['pruem-2.007', 'Latent-to-print search, Latent-to-latent search', /^Required\.$/],
  ['pruem-2.320', 'CPS, PMS, MPS, MMS', /^Optional\.$/],
])('the rules of %s are put into words: %s', (wanted, label, words) => {
  const { facts } = helpIn('en').find(({ id }) => id === wanted)!;
  expect(facts?.find((fact) => fact.label === label)?.text).toMatch(words);
});

test('a search ignores case and accents, needs every word, and puts titles first', () => {
  const found = (query: string) => search(helpIn('fr'), query).map(({ id }) => id);
  expect(found(' PEAU seche ')[0]).toBe('dry');
  expect(found('mains').slice(0, 2)).toEqual(['small', 'large']);
  expect(found('2.8022')).toEqual(['rcmp-2.8022']);
  expect(found('peau (.*')).toEqual([]);
});

describe('help opens on where a case stands', () => {
  const ids = helpIn('en').map(({ id }) => id);
  const [built, sent, rebuilt] = [
    { kind: 'packet-built' },
    { kind: 'sent' },
    { kind: 'packet-built', tcn: '2' },
  ];
  const reply = (type: string, result?: string) => ({ kind: 'reply', summary: { type, result, errors: [] } });
  const corrected = [built, reply('ERRT'), { kind: 'reopened' }];

  test.each([
    ['waiting', 'IMM', [built]],
    ['no-reply', 'IMM', [built, sent]],
    ['overdue', 'IMM', [built, sent]],
    ['ACKT', 'IMM', [built, reply('ACKT')]],
    ['unknown', 'IMM', [built, { kind: 'send-unknown' }]],
    ['verification-unknown', 'VER', [built, { kind: 'send-unknown' }]],
    ['undelivered', 'IMM', [built, { kind: 'bounced' }]],
    ['ERRV', 'VER', [built, reply('ERRV')]],
    ['SRE-I', 'IMM', [built, reply('SRE', 'I')]],
    ['SRE-I', 'IMM', [built, reply('SRE', 'I'), reply('SRE', 'N')]],
    ['not-understood', 'IMM', [built, reply('SRE')]],
    ['IMPR', 'IMP', [built, reply('IMPR')]],
    ['not-understood', 'VER', [built, reply('SRV', 'Q')]],
    ['abandoned', 'IMM', [...corrected, { kind: 'abandoned' }]],
    ['earlier-result', 'IMM', [...corrected, rebuilt, reply('SRE', 'N')]],
    ['partner-answer', 'pruem', [built, reply('SRE', 'I')]],
    ['partner-error', 'pruem', [built, reply('ERR')]],
  ])('%s', (article, type, events) => {
    const draft = { type, fields: {}, request: type === 'pruem' ? { type: 'CPS' } : undefined };
    const record = { draft, events: events.map((event) => ({ tcn: '1', ...event })) } as unknown as Case;
    expect(articleForOutcome(record, article === 'overdue')).toBe(article);
    expect(ids).toContain(article);
  });
});
