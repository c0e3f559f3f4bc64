import type { FieldValue } from '../nist/transaction.ts';

/** An item takes about as long to lay out as this many characters. */
const ITEM_COST = 20;

/** The start of a value, of about `room` characters. A field can hold megabytes. */
export function excerptOf(value: FieldValue, room: number): { value: FieldValue; isWhole: boolean } {
  const excerpt: FieldValue = [];
  let left = room;
  for (const items of value) {
    const kept: string[] = [];
    excerpt.push(kept);
    for (const item of items) {
      if (left > 0) kept.push(item.slice(0, left));
      if (item.length > left) return { value: excerpt, isWhole: false };
      left -= item.length + ITEM_COST;
    }
  }
  return { value: excerpt, isWhole: true };
}
