// What `inspect --json` prints, with every label in the reader's language.

import type { Transaction } from '../../core/nist/transaction.ts';
import { detectProfile } from '../../core/profiles/index.ts';
import { describeTransaction, type DescribedField, type DescribedItem } from '../../core/rules/describe.ts';
import type { Editions } from '../../core/rules/profile.ts';
import type { Terminal } from '../../services/command/terminal.ts';

export interface Item {
  readonly value: string;
  readonly name?: string;
  readonly meaning?: string;
}

export interface Field {
  readonly tag: string;
  readonly mnemonic?: string;
  readonly name?: string;
  readonly occurrences: readonly (readonly Item[])[];
  readonly bytes?: number;
}

export interface Contents {
  readonly profile: string | null;
  readonly type: string | null;
  readonly records: readonly { type: number; name: string; fields: readonly Field[] }[];
}

export function contentsOf(transaction: Transaction, editions: Editions, terminal: Terminal): Contents {
  const nameItem = ({ value, label, entry }: DescribedItem): Item => ({
    value,
    name: label && terminal.text(label),
    meaning: entry?.[terminal.language],
  });
  const nameField = ({ tag, mnemonic, label, occurrences, bytes }: DescribedField): Field => ({
    tag,
    mnemonic,
    name: label && terminal.text(label),
    occurrences: occurrences.map((items) => items.map(nameItem)),
    bytes,
  });

  const profile = detectProfile(transaction, editions);
  const { type, records } = describeTransaction(transaction, profile);
  return {
    profile: profile?.id ?? null,
    type: type ?? null,
    records: records.map(({ type, label, fields }) => ({
      type,
      name: terminal.text(label),
      fields: fields.map(nameField),
    })),
  };
}
