import type { FieldValue, NistRecord, Transaction } from '../nist/transaction.ts';
import type { Check } from './checked-record.ts';
import type { Finding } from './finding.ts';

export type { FieldValue };

/** By mnemonic, such as `NAME`. */
export type FieldValues = Record<string, FieldValue>;

export interface CodeEntry {
  readonly code: string;
  readonly en: string;
  readonly fr: string;
}

export interface CodeTable {
  /** The specification's number for the table, such as `A-6`. Parts of a table share it. */
  readonly id: string;
  readonly entries: readonly CodeEntry[];
}

/** One that an update of the system tables may replace. `tableIn` gives its entries. */
export interface UpdatableTable {
  readonly id: string;
  readonly builtIn: readonly CodeTable[];
}

export type ItemTable = CodeTable | UpdatableTable;

export interface Edition {
  /** As in 2.8911. */
  readonly version: string;
  readonly tables: readonly CodeTable[];
}

export interface Editions {
  readonly inForce: string;
  /** Oldest first. None is ever removed, and a version that was corrected is here twice. */
  readonly updates: readonly Edition[];
}

/**
 * `on` is a field's mnemonic in a field's condition, and the name of a neighbouring item in an item's.
 * It holds when that has one of the codes in `is`, or any value at all if there is no `is`.
 */
export interface Clause {
  readonly on: string;
  readonly is?: readonly string[];
}

export interface Condition {
  readonly anyOf: readonly Clause[];
  /** The finding's code when the condition is broken. Its message gives the reason. */
  readonly code: string;
}

export interface Conditional {
  readonly mandatoryWhen?: Condition;
  readonly forbiddenUnless?: Condition;
}

/** A test of an item's whole text, and the finding's code when it fails. */
interface Format {
  readonly pattern: RegExp;
  readonly code: string;
}

export interface CharacterSet extends Format {
  /** Characters that may neither begin nor end the item. */
  readonly innerOnly?: string;
}

export interface ItemRule extends Conditional {
  readonly name: string;
  /** A locale key. */
  readonly label: string;
  readonly required: boolean;
  readonly kind: 'text' | 'digits' | 'date' | 'code';
  /** In characters. */
  readonly min: number;
  readonly max: number;
  /** Only the codes that can be used in this item. */
  readonly table?: ItemTable;
  /** Narrower tables, chosen by a neighbouring item: provinces for Canada, states for the U.S. */
  readonly tableWhen?: readonly (Clause & { readonly table: ItemTable })[];
  readonly characters?: CharacterSet;
  readonly format?: Format;
  /** Values that the specification fixes, which need no description. */
  readonly oneOf?: readonly string[] | ((editions: Editions) => readonly string[]);
  /** `unknown` is a value outside the range that stands for "not known". */
  readonly range?: { readonly min: number; readonly max: number; readonly unknown?: number };
}

export interface FieldRule extends Conditional {
  readonly tag: string;
  readonly mnemonic: string;
  /** A locale key. */
  readonly label: string;
  readonly presence: 'mandatory' | 'optional' | 'conditional';
  /** The recipient ignores it for now, so the absence of a mandatory one is only a warning. */
  readonly futureUse: boolean;
  readonly maxOccurrences: number;
  /** Empty for binary data, and for a field whose content the specification leaves undefined. */
  readonly items: readonly ItemRule[];
  /** No two occurrences may have the same first item. */
  readonly keyed?: boolean;
  /** Empty items at the end of an occurrence may be left out, and are. */
  readonly mayStopShort?: boolean;
  /** Where the specification lists the items in two ways: the second, and how an occurrence shows it. */
  readonly otherLayout?: {
    readonly items: readonly ItemRule[];
    readonly isShownBy: (occurrence: readonly string[]) => boolean;
  };
}

export interface RecordRule {
  readonly type: number;
  readonly min: number;
  readonly max: number;
  /** Absent for a record that is tolerated with a warning, and not looked into. */
  readonly fields?: readonly FieldRule[];
  /** The finding's code when there are too few, if the profile can say it better than the engine. */
  readonly absenceCode?: string;
  /** Fields from this number on are the sender's own, and are not looked into. */
  readonly firstUserField?: number;
  /** Finds the profile's fields in a record where the standard sees others, as in a Type-7's header. */
  readonly interpret?: (record: NistRecord) => NistRecord;
}

export interface TransactionRule {
  /** 1.004 */
  readonly type: string;
  /** A locale key. */
  readonly label: string;
  /** In a reply, only the absence of something mandatory is an error. Other faults are warnings. */
  readonly isReply: boolean;
  readonly records: readonly RecordRule[];
  /** Rules that span fields or records. */
  readonly checks: readonly Check[];
}

export interface Profile {
  readonly id: string;
  /** A locale key. */
  readonly label: string;
  readonly transactions: readonly TransactionRule[];
  /** The Type-1 fields, for a transaction whose type is not one of the above. */
  readonly header: readonly FieldRule[];
  /** The field that tells image records of one type apart, such as `FGP`. */
  readonly positionField?: string;
  /** Where code tables can be updated: their versions, and the field in which a transaction states its own. */
  readonly tables?: { readonly editions: Editions; readonly versionTag: string };
  /** Where prints must be good enough to search: the record type that is scored, and what a score draws. */
  readonly quality?: {
    readonly record: number;
    readonly check: (nfiq: number | undefined, position: number | undefined, idc: number) => Finding[];
  };
  readonly recognises: (transaction: Transaction) => boolean;
}

/** A field's first item, or nothing. */
export const textIn = (fields: FieldValues, mnemonic: string): string => fields[mnemonic]?.[0]?.[0] ?? '';

export function transactionRule(profile: Profile, type: string | undefined): TransactionRule | undefined {
  return profile.transactions.find((rule) => rule.type === type);
}

export function recordRule(
  profile: Profile,
  transactionType: string | undefined,
  recordType: number,
): RecordRule | undefined {
  return transactionRule(profile, transactionType)?.records.find(({ type }) => type === recordType);
}

/** Undefined when the profile has nothing to say about such a record. */
export function fieldRules(
  profile: Profile,
  transactionType: string | undefined,
  recordType: number,
): readonly FieldRule[] | undefined {
  if (!transactionRule(profile, transactionType)) return recordType === 1 ? profile.header : undefined;
  return recordRule(profile, transactionType, recordType)?.fields;
}

/** The field rules of every transaction, with repeats. */
export function allFieldRules(profile: Profile): FieldRule[] {
  return profile.transactions.flatMap(({ records }) => records.flatMap(({ fields }) => fields ?? []));
}

/** The field's rule, with the items that one occurrence has. */
export function laidOutAs(field: FieldRule, occurrence: readonly string[]): FieldRule {
  return field.otherLayout?.isShownBy(occurrence) ? { ...field, items: field.otherLayout.items } : field;
}

export function entryOf(table: CodeTable | undefined, code: string): CodeEntry | undefined {
  return table?.entries.find((entry) => entry.code === code);
}

/** Where a number's width may vary, leading zeros mean nothing: an impression type of 00 is 0. */
export function codeIn({ min, max }: ItemRule, value: string): string {
  return min < max && value.length <= max ? value.replace(/^0+(?=\d)/, '') : value;
}
