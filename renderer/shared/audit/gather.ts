import type { Link, ListedEntry } from '../../../core/audit/entries.ts';
import { MAX_AUDIT_PAGE } from '../../../core/contract/audit.ts';
import { ok, type Result } from '../../../core/result.ts';

interface Wanted {
  readonly before?: number;
  readonly limit: number;
}

export interface Extract {
  readonly entries: ListedEntry[];
  readonly next?: number;
  /** Only a station's own log has one. */
  readonly head?: Link;
}

/** Reads the entries that match the filters, newest first, from a station's log or the server's. */
export type ReadEntries = (wanted: Wanted) => Promise<Result<Extract>>;

/** Asks until it has `limit` entries, the log runs out, or the answer is no longer wanted. */
export async function gather(
  read: ReadEntries,
  { before, limit }: Wanted,
  isWanted: (latest: Extract) => boolean,
): Promise<Result<Extract>> {
  const entries: ListedEntry[] = [];
  for (;;) {
    const part = await read({ before, limit: Math.min(limit - entries.length, MAX_AUDIT_PAGE) });
    if (!part.ok) return part;
    entries.push(...part.value.entries);
    before = part.value.next;
    if (before === undefined || entries.length === limit || !isWanted(part.value))
      return ok({ ...part.value, entries });
  }
}
