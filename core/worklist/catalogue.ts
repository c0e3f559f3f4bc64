import type { CaseSummary } from './summary.ts';

/**
 * Every case's summary, in memory. They are stored in 256 pages, by the first two digits of their random ids:
 * few enough to decrypt quickly at sign-in, and small enough to write one again at each save.
 */
export interface Catalogue {
  /** A summary never replaces one of a later revision. */
  put(summaries: readonly CaseSummary[]): void;
  remove(ids: readonly string[]): void;
  revisionOf(id: string): number | undefined;
  /** The same array until something changes. */
  latestFirst(): readonly CaseSummary[];
  /** The pages that have changed since the last call, by name. */
  takeChangedPages(): Map<string, CaseSummary[]>;
}

const pageNameOf = (id: string): string => id.slice(0, 2);

export function createCatalogue(stored: readonly CaseSummary[]): Catalogue {
  const pages = new Map<string, Map<string, CaseSummary>>();
  const unwritten = new Set<string>();
  const unsorted = new Set<string>();
  let sorted = stored.toSorted(byRecency);

  function pageOf(id: string): Map<string, CaseSummary> {
    const name = pageNameOf(id);
    if (!pages.has(name)) pages.set(name, new Map());
    return pages.get(name)!;
  }

  function touch(id: string): void {
    unwritten.add(pageNameOf(id));
    unsorted.add(id);
  }

  const revisionOf = (id: string): number | undefined => pageOf(id).get(id)?.revision;

  for (const summary of stored) pageOf(summary.id).set(summary.id, summary);

  return {
    revisionOf,
    put(summaries) {
      for (const summary of summaries) {
        if (summary.revision <= (revisionOf(summary.id) ?? 0)) continue;
        pageOf(summary.id).set(summary.id, summary);
        touch(summary.id);
      }
    },
    remove(ids) {
      for (const id of ids) if (pageOf(id).delete(id)) touch(id);
    },
    latestFirst() {
      if (unsorted.size === 0) return sorted;
      // The rest are in order already, which makes the sort quick.
      const changed = [...unsorted].flatMap((id) => pageOf(id).get(id) ?? []);
      sorted = changed.concat(sorted.filter(({ id }) => !unsorted.has(id))).sort(byRecency);
      unsorted.clear();
      return sorted;
    },
    takeChangedPages() {
      const changed = new Map([...unwritten].map((name) => [name, [...pages.get(name)!.values()]]));
      unwritten.clear();
      return changed;
    },
  };
}

function byRecency(a: CaseSummary, b: CaseSummary): number {
  return a.updatedAt < b.updatedAt ? 1 : -Number(a.updatedAt > b.updatedAt);
}
