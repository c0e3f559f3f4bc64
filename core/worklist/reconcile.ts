import type { Host } from '../host.ts';
import { ok, type Result } from '../result.ts';
import type { Editions } from '../rules/profile.ts';
import type { Catalogue } from './catalogue.ts';
import { summaryOf } from './summary.ts';

export interface Reconciliation {
  /** Cases that the catalogue had lost. */
  readonly restored: number;
  /** Cases that the vault holds but cannot read. */
  readonly damaged: readonly string[];
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}

const CASES_PER_REQUEST = 500;

/** Makes the catalogue agree with the vault, reading only the cases that differ. Work may go on meanwhile. */
export async function reconcile(
  catalogue: Catalogue,
  vault: Pick<Host, 'listCases' | 'readCases'>,
  watcher: { onProgress(progress: Progress): Promise<void>; isWanted(): boolean },
  editions: Editions,
): Promise<Result<Reconciliation>> {
  // Taken first, so that a case saved while the vault is being listed is not thought to be gone.
  const held = catalogue.latestFirst();
  const listed = await vault.listCases();
  if (!listed.ok) return listed;
  const revisions = listed.value;
  // A summary can be ahead of the vault once a backup has been restored.
  catalogue.remove(held.filter(({ id, revision }) => revision > (revisions[id] ?? 0)).map(({ id }) => id));

  const stale = Object.keys(revisions).filter((id) => (catalogue.revisionOf(id) ?? 0) < revisions[id]!);
  // In the order of the pages, so that each batch changes only a few.
  stale.sort();
  let restored = 0;
  const damaged: string[] = [];
  for (let done = 0; done < stale.length; done += CASES_PER_REQUEST) {
    await watcher.onProgress({ done, total: stale.length });
    if (!watcher.isWanted()) break;
    const read = await vault.readCases({ ids: stale.slice(done, done + CASES_PER_REQUEST) });
    if (!read.ok) return read;
    restored += read.value.cases.filter(({ id }) => catalogue.revisionOf(id) === undefined).length;
    damaged.push(...read.value.damaged);
    catalogue.put(read.value.cases.map((record) => summaryOf(record, editions)));
  }
  return ok({ restored, damaged });
}
