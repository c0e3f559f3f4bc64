// What every profile does between typed values and a transaction.

import { fieldNumberOf, type Field } from '../nist/transaction.ts';
import type { Finding } from './finding.ts';
import type { FieldRule, FieldValues, Profile } from './profile.ts';

/** The warning that a date of capture was not given, so that the packet's own stands in. */
export const DATE_ASSUMED = 'rules.date-assumed';

/** Fields of one item each. Those without a value are left out. */
export function plain(values: Record<string, string | number | undefined>): FieldValues {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== '');
  return Object.fromEntries(given.map(([mnemonic, value]) => [mnemonic, [[String(value)]]]));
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
