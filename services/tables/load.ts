import { join } from 'node:path';
import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import type { Editions } from '../../core/rules/profile.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { jsonFormat } from '../disk/formats.ts';
import { changeSharedRecord, readSharedRecord } from '../disk/shared-record.ts';

/** A data folder's system tables. */
export interface TableStore {
  /** As last loaded or changed, and until then the built-in ones. */
  readonly editions: () => Editions;
  readonly load: () => Promise<Result<Editions>>;
  readonly change: (change: (editions: Editions) => Result<Editions>) => Promise<Result<Editions>>;
}

const version = z.string().regex(/^\d{3}$/);
const entry = z.object({ code: z.string(), en: z.string(), fr: z.string() });
const tables = z.array(z.object({ id: z.string(), entries: z.array(entry).min(1) }));
export const editionsSchema: z.ZodType<Editions> = z.object({
  inForce: version,
  updates: z.array(z.object({ version, tables })),
});
const editionsFormat = jsonFormat(1, editionsSchema);

export function openTables(dataDir: string): TableStore {
  const folder = join(dataDir, 'tables');
  let editions = NO_UPDATES;
  function adopt(stored: Result<Editions | undefined>): Result<Editions> {
    if (!stored.ok) return stored;
    editions = stored.value ?? NO_UPDATES;
    return ok(editions);
  }
  return {
    editions: () => editions,
    load: async () => adopt(await readSharedRecord(folder, editionsFormat)),
    change: async (change) =>
      adopt(await changeSharedRecord(folder, editionsFormat, (kept) => change(kept ?? NO_UPDATES))),
  };
}
