import { entryOf, type CodeEntry, type Edition } from '../profile.ts';

/** A code that is added has no `before`, and one that is withdrawn no `after`. */
export interface Difference {
  readonly table: string;
  readonly code: string;
  readonly before?: CodeEntry;
  readonly after?: CodeEntry;
}

export function differencesBetween(from: Edition, to: Edition): Difference[] {
  return to.tables.flatMap((table) => {
    const old = from.tables.find(({ id }) => id === table.id);
    const codes = new Set([...(old?.entries ?? []), ...table.entries].map(({ code }) => code));
    return [...codes]
      .map((code) => ({ table: table.id, code, before: entryOf(old, code), after: entryOf(table, code) }))
      .filter(({ before, after }) => before?.en !== after?.en || before?.fr !== after?.fr);
  });
}
