// What every profile does between typed values and a transaction.

import { type Field, fieldNumberOf, type FieldValue, type Transaction } from '../nist/transaction.ts';
import type { Finding } from './finding.ts';
import type { Change } from './normalise-fields.ts';
import type { FieldRule, FieldValues, Profile } from './profile.ts';

/** The warning that a date of capture was not given, so that the packet's own stands in. */
export const DATE_ASSUMED = 'rules.date-assumed';

export interface Assembly {
  readonly transaction: Transaction;
  readonly changes: Change[];
  /** `occurrence` counts as in the typed value, empty occurrences included. */
  readonly findings: Finding[];
}

/** A field's occurrences, or its only item. */
export type Shorthand = Readonly<Record<string, FieldValue | string | number | undefined>>;

/** Those without a value are left out. */
export function toValues(shorthand: Shorthand): FieldValues {
  const given = Object.entries(shorthand).filter(([, value]) => value !== undefined && value !== '');
  return Object.fromEntries(
    given.map(([mnemonic, value]) => [mnemonic, Array.isArray(value) ? value : [[String(value)]]]),
  );
}

/** The mnemonics of the fields that hold something. */
export function filledIn(fields: FieldValues): string[] {
  return Object.keys(fields).filter((mnemonic) => fields[mnemonic]?.flat().some(Boolean));
}

/** The fields of one record, in the order of its rules. `data` is its image. */
export function fieldsOf(rules: readonly FieldRule[], values: FieldValues, data?: Uint8Array): Field[] {
  return rules.flatMap(({ tag, mnemonic }): Field[] => {
    const number = fieldNumberOf(tag);
    const value = values[mnemonic];
    if (mnemonic === 'DATA') return [{ number, value: [], data }];
    return value?.length ? [{ number, value }] : [];
  });
}

/** Counts the finding's occurrence as it was typed, empty ones included. See `normaliseFields`. */
export function atTypedOccurrence(finding: Finding, typedIndices: Record<string, number[]>): Finding {
  const occurrence = typedIndices[finding.mnemonic ?? '']?.[finding.occurrence ?? -1];
  return occurrence === undefined ? finding : { ...finding, occurrence };
}

/** Leniency is for the replies that we read, not for those that we write. */
export function strictly(profile: Profile): Profile {
  return { ...profile, transactions: profile.transactions.map((rule) => ({ ...rule, isReply: false })) };
}
