import { join } from 'node:path';
import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { adoptEditions, NO_UPDATES, type Editions } from '../../core/rules/tables/editions.ts';
import { jsonFormat } from '../disk/formats.ts';
import { changeSharedRecord, readSharedRecord } from '../disk/shared-record.ts';

interface DataFolder {
  readonly dataDir: string;
}

const version = z.string().regex(/^\d{3}$/);
const entry = z.object({ code: z.string(), en: z.string(), fr: z.string() });
const tables = z.array(z.object({ id: z.string(), entries: z.array(entry).min(1) }));
const editionsFormat = jsonFormat<Editions>(
  1,
  z.object({ inForce: version, updates: z.array(z.object({ version, tables })) }),
);

const folderIn = ({ dataDir }: DataFolder): string => join(dataDir, 'tables');

function adopted(stored: Result<Editions | undefined>): Result<Editions> {
  if (!stored.ok) return stored;
  const editions = stored.value ?? NO_UPDATES;
  adoptEditions(editions);
  return ok(editions);
}

/** Puts a data folder's system tables in force for this process. */
export async function loadTables(folder: DataFolder): Promise<Result<Editions>> {
  return adopted(await readSharedRecord(folderIn(folder), editionsFormat));
}

export async function changeTables(
  folder: DataFolder,
  change: (editions: Editions) => Result<Editions>,
): Promise<Result<Editions>> {
  return adopted(
    await changeSharedRecord(folderIn(folder), editionsFormat, (kept) => change(kept ?? NO_UPDATES)),
  );
}
