// A field's rules in words. They are read from the profile, so help cannot disagree with the checks.

import type { TFunction } from 'i18next';
import type { Language } from '../../../core/language.ts';
import type {
  Condition,
  Conditional,
  FieldRule,
  ItemRule,
  TransactionRule,
} from '../../../core/rules/profile.ts';
import { tableIn, fixedValuesIn } from '../../../core/rules/tables/editions.ts';
import { editionsInForce, codeWording } from '../../shared/tables.ts';

export interface HelpFact {
  readonly label: string;
  readonly text: string;
}

export interface Wording {
  readonly t: TFunction;
  readonly language: Language;
}

/** A field as one transaction has it. */
export interface FieldUse {
  readonly transaction: Pick<TransactionRule, 'type' | 'label'>;
  readonly rule: FieldRule;
  readonly neighbours: readonly FieldRule[];
}

/** Finds the field or item that a clause is `on`. */
type Lookup = (name: string) => Pick<ItemRule, 'label' | 'table'>;

const MOST_CHOICES_NAMED = 4;
/** Any more are given by their codes. */
const MOST_TRANSACTIONS_NAMED = 2;

export function fieldFacts(wording: Wording, uses: readonly FieldUse[]): HelpFact[] {
  const { t } = wording;
  const { rule } = uses[0]!;
  const entries = {
    label: t('help.rules.entries'),
    text: t('help.rules.at-most', { max: rule.maxOccurrences }),
  };
  return [
    ...rule.items.map((item) => itemFact(wording, rule, item)),
    ...(rule.maxOccurrences > 1 ? [entries] : []),
    ...presenceFacts(wording, uses),
  ];
}

function itemFact(wording: Wording, { items }: FieldRule, item: ItemRule): HelpFact {
  const { t } = wording;
  const content = contentOf(wording, item);
  if (items.length === 1) return { label: t('help.rules.content'), text: content.join(' ') };
  const lookup: Lookup = (name) => items.find((each) => each.name === name)!;
  const need =
    conditionsOf(wording, item, lookup) ?? t(`help.rules.${item.required ? 'mandatory' : 'optional'}`);
  return { label: t(item.label), text: [need, ...content].join(' ') };
}

/** Transactions that treat the field alike share a line. */
function presenceFacts(wording: Wording, uses: readonly FieldUse[]): HelpFact[] {
  const needs = uses.map((use) => needOf(wording, use));
  return [...new Set(needs)].map((text) => {
    const alike = uses.filter((_, index) => needs[index] === text).map(({ transaction }) => transaction);
    const names = alike.map(({ type, label }) =>
      alike.length > MOST_TRANSACTIONS_NAMED ? type : wording.t(label),
    );
    return { label: names.join(', '), text };
  });
}

function needOf(wording: Wording, { rule, neighbours }: FieldUse): string {
  const { t } = wording;
  const lookup: Lookup = (name) => {
    const { label, items } = neighbours.find(({ mnemonic }) => mnemonic === name)!;
    return { ...items[0], label };
  };
  const need = conditionsOf(wording, rule, lookup) ?? t(`help.rules.${rule.presence}`);
  return rule.futureUse ? `${need} ${t('help.rules.future-use')}` : need;
}

function contentOf({ t, language }: Wording, item: ItemRule): string[] {
  const { kind, min, max, table, range, characters, format } = item;
  const oneOf = fixedValuesIn(editionsInForce(), item);
  if (oneOf) return [`${anyOf(oneOf, language)}.`];
  if (kind === 'date') return [t('help.rules.date')];
  if (table) {
    const choices = tableIn(editionsInForce(), table).entries.map((entry) => entry[language]);
    return [choices.length > MOST_CHOICES_NAMED ? t('help.rules.listed') : `${anyOf(choices, language)}.`];
  }
  if (range) {
    const bounds = t('help.rules.range', { min: range.min, max: range.max });
    return range.unknown === undefined
      ? [bounds]
      : [bounds, t('help.rules.unknown', { unknown: range.unknown })];
  }
  const length =
    min === max ? t(`help.rules.${kind}`, { count: max }) : t(`help.rules.${kind}-between`, { min, max });
  return [length, ...[characters, format].flatMap((test) => (test ? [t(test.code)] : []))];
}

function conditionsOf(wording: Wording, rule: Conditional, lookup: Lookup): string | undefined {
  const { t } = wording;
  const [needed, allowed] = [rule.mandatoryWhen, rule.forbiddenUnless].map(
    (condition) => condition && clausesOf(wording, condition, lookup),
  );
  if (needed && needed === allowed) return t('help.rules.exactly-when', { clauses: needed });
  const sentences = [
    ...(needed ? [t('help.rules.mandatory-when', { clauses: needed })] : []),
    ...(allowed ? [t('help.rules.only-when', { clauses: allowed })] : []),
  ];
  return sentences.length > 0 ? sentences.join(' ') : undefined;
}

function clausesOf({ t, language }: Wording, condition: Condition, lookup: Lookup): string {
  const clauses = condition.anyOf.map(({ on, is }) => {
    const { label, table } = lookup(on);
    if (!is) return t('help.rules.is-filled', { name: t(label) });
    const values = is.map((code) => codeWording(table, code, language));
    return t('help.rules.is', { name: t(label), values: anyOf(values, language) });
  });
  return anyOf(clauses, language);
}

function anyOf(choices: readonly string[], language: Language): string {
  return new Intl.ListFormat(language, { type: 'disjunction' }).format(choices);
}
