// Shorthand for writing a profile, so that it reads like the tables of its specification.

import type {
  CharacterSet,
  CodeTable,
  Conditional,
  FieldRule,
  ItemRule,
  RecordRule,
  ItemTable,
} from './profile.ts';

/** What an item may hold. */
export type Content = Omit<ItemRule, 'name' | 'label' | 'required'>;

/** A field before a transaction says whether it must be there. */
export type FieldDefinition = Omit<FieldRule, 'presence'>;

type FieldOptions = Partial<
  Pick<FieldRule, 'futureUse' | 'maxOccurrences' | 'keyed' | 'mayStopShort' | 'otherLayout'>
>;

export type CodeRow = readonly [code: string, en: string, fr: string];

export function codeTable(id: string, rows: readonly CodeRow[]): CodeTable {
  return { id, entries: rows.map(([code, en, fr]) => ({ code, en, fr })) };
}

export function partOf({ id, entries }: CodeTable, keep: (code: string) => boolean): CodeTable {
  return { id, entries: entries.filter(({ code }) => keep(code)) };
}

export function joined(parts: readonly CodeTable[]): CodeTable {
  return { id: parts.map(({ id }) => id).join(', '), entries: parts.flatMap(({ entries }) => entries) };
}

export function codesOf({ entries }: CodeTable): string[] {
  return entries.map(({ code }) => code);
}

export function numbersOf(table: CodeTable): number[] {
  return codesOf(table).map(Number);
}

export const DATE: Content = { kind: 'date', min: 8, max: 8 };

export function text(characters: CharacterSet, min: number, max: number): Content {
  return { kind: 'text', characters, min, max };
}

export function formatted(length: number, pattern: RegExp, code: string): Content {
  return { kind: 'text', min: length, max: length, format: { pattern, code } };
}

export function digits(min: number, max: number = min): Content {
  return { kind: 'digits', min, max };
}

function sizeOf(values: readonly string[]): Pick<Content, 'min' | 'max'> {
  const lengths = values.map(({ length }) => length);
  return { min: Math.min(...lengths), max: Math.max(...lengths) };
}

export function coded(table: ItemTable): Content {
  return { kind: 'code', table, ...sizeOf(codesOf('entries' in table ? table : joined(table.builtIn))) };
}

export function fixed(...oneOf: string[]): Content {
  return { kind: oneOf.every((value) => /^\d+$/.test(value)) ? 'digits' : 'text', oneOf, ...sizeOf(oneOf) };
}

interface Definers {
  /** Takes the content of a plain field, or the items of a grouped one. */
  readonly field: (
    tag: string,
    mnemonic: string,
    content: Content | readonly ItemRule[],
    options?: FieldOptions,
  ) => FieldDefinition;
  readonly item: (name: string, content: Content) => ItemRule;
  readonly optionalItem: (name: string, content: Content, conditions?: Conditional) => ItemRule;
}

/** Labels are `fields.MNEMONIC` and `items.name` in the given locale file. */
export function labelledIn(file: string): Definers {
  const item: Definers['item'] = (name, content) => ({
    name,
    label: `${file}.items.${name}`,
    required: true,
    ...content,
  });
  return {
    item,
    optionalItem: (name, content, conditions) => ({ ...item(name, content), required: false, ...conditions }),
    field: (tag, mnemonic, content, options) => {
      const label = `${file}.fields.${mnemonic}`;
      const items = 'kind' in content ? [{ ...item('value', content), label }] : content;
      return { tag, mnemonic, label, items, futureUse: false, maxOccurrences: 1, ...options };
    },
  };
}

export function mandatory(field: FieldDefinition): FieldRule {
  return { ...field, presence: 'mandatory' };
}

export function optional(field: FieldDefinition): FieldRule {
  return { ...field, presence: 'optional' };
}

/** Without `conditions`, one of the transaction's checks decides. */
export function conditional(field: FieldDefinition, conditions?: Conditional): FieldRule {
  return { ...field, presence: 'conditional', ...conditions };
}

/** The one Type-1 and the one Type-2 that every transaction has. */
export function textRecords(header: readonly FieldRule[], type2: readonly FieldRule[]): RecordRule[] {
  return [
    { type: 1, min: 1, max: 1, fields: header },
    { type: 2, min: 1, max: 1, fields: type2 },
  ];
}
