import { normaliseItem, normaliseLine } from './normalise.ts';
import type { FieldRule, FieldValue, FieldValues } from './profile.ts';

/** An item that will be sent differently from how it was typed. Indices are those of the typed value. */
export interface Change {
  readonly tag: string;
  readonly mnemonic: string;
  readonly occurrence: number;
  readonly item: number;
  readonly from: string;
  readonly to: string;
}

interface NormalisedFields {
  /** With every item present, and no empty occurrence or field. */
  readonly values: FieldValues;
  readonly changes: Change[];
  /** For each occurrence that was kept, its index in the typed value. */
  readonly typedIndices: Record<string, number[]>;
}

export function normaliseFields(rules: readonly FieldRule[], typed: Readonly<FieldValues>): NormalisedFields {
  const result: NormalisedFields = { values: {}, changes: [], typedIndices: {} };
  for (const rule of rules) {
    const value: FieldValue = [];
    const indices: number[] = [];
    typed[rule.mnemonic]?.forEach((typedItems, occurrence) => {
      const items = normaliseOccurrence(rule, typedItems);
      typedItems.forEach((from, item) => {
        const to = items[item] ?? '';
        if (to !== from)
          result.changes.push({ tag: rule.tag, mnemonic: rule.mnemonic, occurrence, item, from, to });
      });
      if (items.every((item) => item === '')) return;
      value.push(items);
      indices.push(occurrence);
    });
    if (value.length === 0) continue;
    result.values[rule.mnemonic] = value;
    result.typedIndices[rule.mnemonic] = indices;
  }
  return result;
}

/** Surplus items that hold something are kept, so that validation reports them. */
function normaliseOccurrence({ items, mayStopShort }: FieldRule, typed: readonly string[]): string[] {
  const all = [
    ...items.map((rule, index) => normaliseItem(rule, typed[index] ?? '')),
    ...typed.slice(items.length).map(normaliseLine),
  ];
  const filled = all.findLastIndex((item) => item !== '') + 1;
  return all.slice(0, mayStopShort ? filled : Math.max(filled, items.length));
}
