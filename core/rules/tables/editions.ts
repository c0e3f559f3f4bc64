// The versions of the system tables (ICD 2.4.1) that this process knows.
//
// The rules are constants that every feature imports, so they are not rebuilt for an update. Instead a
// table that can be updated looks its entries up here each time that it is read.

import { codeTable, type CodeRow } from '../define.ts';
import type { CodeEntry, CodeTable } from '../profile.ts';

/** That of the tables printed in the ICD, which are part of the program. */
export const BUILT_IN_VERSION = '001';

export interface Edition {
  /** As in 2.8911. */
  readonly version: string;
  readonly tables: readonly Pick<CodeTable, 'id' | 'entries'>[];
}

export interface Editions {
  readonly inForce: string;
  /** Oldest first. None is ever removed, and a version that was corrected is here twice. */
  readonly updates: readonly Edition[];
}

export const NO_UPDATES: Editions = { inForce: BUILT_IN_VERSION, updates: [] };

let editions = NO_UPDATES;

export function adoptEditions(adopted: Editions): void {
  editions = adopted;
}

export function versionInForce(): string {
  return editions.inForce;
}

/** A table that follows the version in force. `rows` are those of the built-in version. */
export function updatableTable(id: string, rows: readonly CodeRow[]): CodeTable {
  const builtIn = codeTable(id, rows);
  const entriesIn = (version: string): readonly CodeEntry[] => {
    const edition = editions.updates.findLast((each) => each.version === version);
    return (edition?.tables.find((table) => table.id === id) ?? builtIn).entries;
  };
  return {
    id,
    get entries() {
      return entriesIn(editions.inForce);
    },
    meaningsIn: (version) => [
      ...entriesIn(version),
      ...editions.updates
        .toReversed()
        .flatMap(({ tables }) => tables.find((each) => each.id === id)?.entries ?? []),
      ...builtIn.entries,
    ],
  };
}
