import { standardMnemonic } from '../../core/nist/names.ts';
import { tagOf, transactionTypeOf, type FieldValue, type Transaction } from '../../core/nist/transaction.ts';
import { detectProfile } from '../../core/profiles/index.ts';
import { fieldRules } from '../../core/rules/profile.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { twoDigits } from '../../core/two-digits.ts';
import type { WrittenValue } from '../json/shapes.ts';
import { extensionOf } from './extension.ts';
import { formatManifest, MANIFEST_NAME, type ManifestField } from './manifest.ts';

const TRAILING_NAME = 'trailing.bin';

/** The files of an unpacked packet by name, the manifest last. No name takes any text from the packet. */
export function toFiles(transaction: Transaction, sha256: string): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const profile = detectProfile(transaction, NO_UPDATES);

  const records = transaction.records.map((record, index) => {
    const { type } = record;
    const rules = profile && fieldRules(profile, transactionTypeOf(transaction), type);
    const fields = record.fields.map(({ number, spelling, value, encoding, data }, at): ManifestField => {
      const tag = tagOf(type, number);
      const mnemonic = rules?.find((rule) => rule.tag === tag)?.mnemonic ?? standardMnemonic(type, number);
      const name = { tag: spelling ?? tag, mnemonic };
      if (!data) return { ...name, value: simplest(value), encoding };
      const stem = `record-${twoDigits(index + 1)}-type-${type}`;
      const isLast = at === record.fields.length - 1;
      const file = isLast ? `${stem}.${extensionOf(data, record)}` : `${stem}-field-${at + 1}.bin`;
      files.set(file, data);
      return { ...name, file };
    });
    return { type, fields };
  });

  if (transaction.trailing) files.set(TRAILING_NAME, transaction.trailing);
  const manifest = { sha256, records, trailing: transaction.trailing && TRAILING_NAME };
  return files.set(MANIFEST_NAME, Buffer.from(formatManifest(manifest)));
}

function simplest(value: FieldValue): WrittenValue {
  const [items = []] = value;
  if (value.length > 1) return value;
  return items.length === 1 ? items[0]! : items;
}
