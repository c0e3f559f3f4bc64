// Reads the system tables (ICD 2.4.1) in a given version. The rules are constants, so a table that can be
// updated has no entries of its own: whoever reads it must say which editions they hold.

import { codeTable, type CodeRow } from '../define.ts';
import type { CodeEntry, CodeTable, Editions, ItemRule, ItemTable, UpdatableTable } from '../profile.ts';

/** That of the tables printed in the ICD, which are part of the program. */
export const BUILT_IN_VERSION = '001';

export const NO_UPDATES: Editions = { inForce: BUILT_IN_VERSION, updates: [] };

/** `rows` are those of the built-in version. */
export function updatableTable(id: string, rows: readonly CodeRow[]): UpdatableTable {
  return { id, builtIn: [codeTable(id, rows)] };
}

function entriesIn({ updates }: Editions, version: string, builtIn: CodeTable): readonly CodeEntry[] {
  const edition = updates.findLast((each) => each.version === version);
  return (edition?.tables.find(({ id }) => id === builtIn.id) ?? builtIn).entries;
}

/** As it is in force. */
export function tableIn(editions: Editions, table: ItemTable): CodeTable {
  if ('entries' in table) return table;
  const entries = table.builtIn.flatMap((part) => entriesIn(editions, editions.inForce, part));
  return { id: table.id, entries };
}

export function entryIn(
  editions: Editions,
  table: ItemTable | undefined,
  code: string,
): CodeEntry | undefined {
  return table && tableIn(editions, table).entries.find((entry) => entry.code === code);
}

/** The entries of one version, then those of the others for codes that it lacks. */
export function meaningsIn(editions: Editions, table: ItemTable, version: string): readonly CodeEntry[] {
  if ('entries' in table) return table.entries;
  const newestFirst = editions.updates.toReversed().flatMap(({ tables }) => tables);
  return table.builtIn.flatMap((part) => [
    ...entriesIn(editions, version, part),
    ...[...newestFirst.filter(({ id }) => id === part.id), part].flatMap(({ entries }) => entries),
  ]);
}

export function fixedValuesIn(editions: Editions, { oneOf }: ItemRule): readonly string[] | undefined {
  return typeof oneOf === 'function' ? oneOf(editions) : oneOf;
}
