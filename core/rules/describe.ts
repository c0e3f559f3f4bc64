import { recordLabel, standardMnemonic } from '../nist/names.ts';
import { tagOf, textAt, transactionTypeOf, type Field, type Transaction } from '../nist/transaction.ts';
import {
  codeIn,
  fieldRules,
  laidOutAs,
  recordRule,
  transactionRule,
  type CodeEntry,
  type FieldRule,
  type ItemRule,
  type Profile,
  type ItemTable,
} from './profile.ts';
import { NO_UPDATES, meaningsIn } from './tables/editions.ts';

// Every `label` is a locale key.

export interface DescribedItem {
  readonly value: string;
  /** `text` for an item that no rule describes. */
  readonly kind: ItemRule['kind'];
  /** Absent from surplus items, and from the only item of a plain field. */
  readonly label?: string;
  readonly name?: string;
  /** What a code means. */
  readonly entry?: CodeEntry;
}

export interface DescribedField {
  readonly tag: string;
  readonly mnemonic?: string;
  readonly label?: string;
  readonly occurrences: readonly (readonly DescribedItem[])[];
  /** The length of binary data, which has no occurrences. */
  readonly bytes?: number;
}

export interface DescribedRecord {
  readonly type: number;
  readonly label: string;
  readonly fields: readonly DescribedField[];
}

type Meanings = (table: ItemTable) => readonly CodeEntry[];

interface Description {
  /** 1.004 */
  readonly type?: string;
  readonly label?: string;
  readonly records: readonly DescribedRecord[];
}

/**
 * Everything in a transaction, named and decoded as far as the profile or the standard allows.
 * A reply states no version of the code tables, so it takes that of the `submission` that it answers.
 */
export function describeTransaction(
  transaction: Transaction,
  profile: Profile | undefined,
  submission = transaction,
): Description {
  const { editions = NO_UPDATES, versionTag } = profile?.tables ?? {};
  const version = (versionTag && textAt(submission, versionTag)) ?? editions.inForce;
  const meanings: Meanings = (table) => meaningsIn(editions, table, version);
  const type = transactionTypeOf(transaction);
  const records = transaction.records.map((record): DescribedRecord => {
    const rules = profile && fieldRules(profile, type, record.type);
    const interpreted = profile && recordRule(profile, type, record.type)?.interpret?.(record);
    const fields = (interpreted ?? record).fields.map((field) =>
      describeField(record.type, field, rules ?? [], meanings),
    );
    return { type: record.type, label: recordLabel(record.type), fields };
  });
  return { type, label: profile && transactionRule(profile, type)?.label, records };
}

function describeField(
  type: number,
  field: Field,
  rules: readonly FieldRule[],
  meanings: Meanings,
): DescribedField {
  const tag = tagOf(type, field.number);
  const rule = rules.find((each) => each.tag === tag);
  const mnemonic = rule?.mnemonic ?? standardMnemonic(type, field.number);
  return {
    tag,
    ...(mnemonic && { mnemonic, label: rule?.label ?? `nist.fields.${mnemonic}` }),
    occurrences: field.value.map((items) =>
      items.map((value, index) => describeItem(value, index, rule && laidOutAs(rule, items), meanings)),
    ),
    ...(field.data && { bytes: field.data.length }),
  };
}

function describeItem(
  value: string,
  index: number,
  field: FieldRule | undefined,
  meanings: Meanings,
): DescribedItem {
  const rule = field?.items[index];
  if (!rule) return { value, kind: 'text' };
  const entry = rule.table && meanings(rule.table).find(({ code }) => code === codeIn(rule, value));
  return {
    value,
    kind: rule.kind,
    ...(field.items.length > 1 && { name: rule.name, label: rule.label }),
    ...(entry && { entry }),
  };
}
