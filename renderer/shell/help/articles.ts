import { SEARCH_RESULTS, VERIFICATION_RESULTS } from '../../../core/profiles/rcmp/tables.ts';
import { REPLY_TYPES, type ReplyType } from '../../../core/profiles/rcmp/transaction-types.ts';
import { codesOf } from '../../../core/rules/define.ts';
import type { Article, Topic } from './article.ts';
import { fieldFacts, type Wording } from './field-facts.ts';
import { helpFields, type HelpField } from './fields.ts';
import { pageArticles } from './pages.ts';

const TASKS = [
  'enrol',
  'passport',
  'verify',
  'follow',
  'amend',
  'purge',
  'request',
  'sign-in',
  'unlock',
  'practise',
  'set-up',
];
const TECHNIQUE = ['placing', 'dry', 'wet', 'worn', 'small', 'large', 'missing', 'boxes', 'quality', 'card'];
const WARNINGS = [
  'wrong-hand',
  'swapped-thumbs',
  'upside-down',
  'cut-off',
  'extra-finger',
  'finger-not-found',
  'unsure',
  'same-finger',
  'earlier',
  'not-compared',
  'practice-image',
];

const RESULTS: Partial<Record<ReplyType, readonly string[]>> = {
  SRE: codesOf(SEARCH_RESULTS),
  SRV: codesOf(VERIFICATION_RESULTS),
};
export const REPLIES = REPLY_TYPES.flatMap((type) => [
  type,
  ...(RESULTS[type] ?? []).map((code) => `${type}-${code}`),
]);

/** The states of a case that have an article, apart from the RCMP's replies. */
const SITUATIONS = [
  'waiting',
  'no-reply',
  'overdue',
  'unknown',
  'verification-unknown',
  'undelivered',
  'not-understood',
  'earlier-result',
  'abandoned',
  'outdated',
  'tray',
  'partner-answer',
  'partner-error',
];

export function articlesIn(wording: Wording): Article[] {
  const { t } = wording;
  const written = (topic: Topic, id: string): Article => ({
    topic,
    id,
    title: t(`help.${topic}.${id}.title`),
    text: t(`help.${topic}.${id}.text`),
  });
  return [
    ...TASKS.map((id) => written('tasks', id)),
    ...helpFields().map((field) => fieldArticle(wording, field)),
    ...[...TECHNIQUE, ...WARNINGS].map((id) => written('prints', id)),
    ...REPLIES.map((id) => ({ ...written('replies', id), code: id.replace('-', ' ') })),
    ...SITUATIONS.map((id) => written('replies', id)),
    ...pageArticles(t),
  ];
}

function fieldArticle(wording: Wording, { id, profile, uses }: HelpField): Article {
  const { t } = wording;
  const { label, tag, mnemonic } = uses[0]!.rule;
  const article = { id, title: t(label), code: `${tag} ${mnemonic}`, facts: fieldFacts(wording, uses) };
  return profile === 'rcmp'
    ? { ...article, topic: 'fields', text: t(`help.fields.${mnemonic}`) }
    : { ...article, topic: 'requests', text: t(`cases.types.${profile}`) };
}
