import type { Clause, Conditional, FieldRule, FieldValues, ItemRule, ItemTable } from './profile.ts';

export type Need = 'required' | 'allowed' | 'forbidden';

/** Gives the value that a clause is `on`. */
type Lookup = (name: string) => string | undefined;

function holds({ on, is }: Clause, lookup: Lookup): boolean {
  const value = lookup(on) ?? '';
  return is ? is.includes(value) : value !== '';
}

function needOf({ mandatoryWhen, forbiddenUnless }: Conditional, always: boolean, lookup: Lookup): Need {
  if (forbiddenUnless && !forbiddenUnless.anyOf.some((clause) => holds(clause, lookup))) return 'forbidden';
  return always || mandatoryWhen?.anyOf.some((clause) => holds(clause, lookup)) ? 'required' : 'allowed';
}

function itemLookup({ items }: FieldRule, occurrence: readonly string[]): Lookup {
  return (name) => occurrence[items.findIndex((item) => item.name === name)];
}

/** Whether a field must, may or must not be filled in, given the other fields of its record. */
export function fieldNeed(field: FieldRule, values: Readonly<FieldValues>): Need {
  return needOf(field, field.presence === 'mandatory', (mnemonic) => values[mnemonic]?.[0]?.[0]);
}

/** The same for an item, given the items of its occurrence. */
export function itemNeed(field: FieldRule, item: ItemRule, occurrence: readonly string[]): Need {
  return needOf(item, item.required, itemLookup(field, occurrence));
}

/** The codes to offer for an item, given the items of its occurrence. */
export function itemTable(
  field: FieldRule,
  item: ItemRule,
  occurrence: readonly string[],
): ItemTable | undefined {
  return item.tableWhen?.find((clause) => holds(clause, itemLookup(field, occurrence)))?.table ?? item.table;
}
