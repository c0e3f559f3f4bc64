import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { SEARCH_RESULTS, VERIFICATION_RESULTS } from '../../core/profiles/rcmp/tables.ts';
import { REPLY_TYPES, type ReplyType } from '../../core/profiles/rcmp/transaction-types.ts';
import { codesOf } from '../../core/rules/define.ts';
import { fieldFacts, type Fact, type FieldUse, type Wording } from './field-facts.ts';

export const TOPICS = ['tasks', 'fields', 'prints', 'replies', 'shortcuts'] as const;
export type Topic = (typeof TOPICS)[number];

export interface Article {
  readonly topic: Topic;
  /** Unique among all articles. A field's is its tag. */
  readonly id: string;
  readonly title: string;
  /** What the ICD calls it. */
  readonly code?: string;
  readonly text?: string;
  readonly facts?: readonly Fact[];
}

const TASKS = ['enrol', 'verify', 'amend', 'purge', 'request', 'sign-in', 'unlock', 'practise', 'set-up'];
const TECHNIQUE = ['placing', 'dry', 'wet', 'worn', 'small', 'large', 'missing', 'boxes', 'quality'];
const WARNINGS = [
  'wrong-hand',
  'swapped-thumbs',
  'upside-down',
  'cut-off',
  'extra-finger',
  'finger-not-found',
  'unsure',
  'same-finger',
  'not-compared',
  'practice-image',
];

const RESULTS: Partial<Record<ReplyType, readonly string[]>> = {
  SRE: codesOf(SEARCH_RESULTS),
  SRV: codesOf(VERIFICATION_RESULTS),
};
const REPLIES = REPLY_TYPES.flatMap((type) => [
  type,
  ...(RESULTS[type] ?? []).map((code) => `${type}-${code}`),
]);

/** Type-2 comes first, since it holds what an officer types. */
const RECORD_ORDER = [2, 1, 14];

export const FIELD_USES: readonly FieldUse[] = RECORD_ORDER.flatMap((recordType) =>
  rcmp.transactions
    .filter(({ isReply }) => !isReply)
    .flatMap(({ label, records }) => {
      const neighbours = records.find(({ type }) => type === recordType)?.fields ?? [];
      return neighbours.map((rule) => ({ transaction: label, rule, neighbours }));
    }),
);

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
    ...[...new Set(FIELD_USES.map(({ rule }) => rule.tag))].map((tag) => fieldArticle(wording, tag)),
    ...[...TECHNIQUE, ...WARNINGS].map((id) => written('prints', id)),
    ...REPLIES.map((id) => ({ ...written('replies', id), code: id.replace('-', ' ') })),
    ...['no-reply', 'undelivered'].map((id) => written('replies', id)),
  ];
}

function fieldArticle(wording: Wording, tag: string): Article {
  const uses = FIELD_USES.filter(({ rule }) => rule.tag === tag);
  const { label, mnemonic } = uses[0]!.rule;
  return {
    topic: 'fields',
    id: tag,
    title: wording.t(label),
    code: `${tag} ${mnemonic}`,
    text: wording.t(`help.fields.${mnemonic}`),
    facts: fieldFacts(wording, uses),
  };
}
