// Tells a database that was restored or copied, by whatever tool, from the one that the server last used.

import { sql } from 'kysely';
import { z } from 'zod';
import { document } from '../database/documents.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';

export const RESTORE_TOPIC = 'restore';

/** Undefined until a server first starts. */
export const ORIGIN = document('origin', z.string().optional(), undefined);

/**
 * A dump makes new tables, a copy a new database, and recovery or failover a new timeline. A copy of PostgreSQL's
 * files changes only their times, which none but a superuser may read.
 */
export async function originOf({ db }: Store): Promise<string> {
  const { rows } = await sql<{ origin: string; isSuperuser: boolean }>`
    select current_setting('is_superuser') = 'on' as is_superuser, concat_ws(' ',
      (select oid from pg_database where datname = current_database()),
      'number_blocks'::regclass::oid,
      (select system_identifier from pg_control_system()),
      left(pg_walfile_name(pg_current_wal_lsn()), 8)
    ) as origin`.execute(db);
  const { origin, isSuperuser } = rows[0]!;
  if (!isSuperuser) return origin;
  const files = await sql<{
    at: Date;
  }>`select coalesce(creation, change) as at from pg_stat_file('PG_VERSION')`.execute(db);
  return `${origin} ${files.rows[0]!.at.getTime()}`;
}

/** True from a restore until the server has made up for it. Nothing may be leased or sent meanwhile. */
export async function isRestored(store: Store): Promise<boolean> {
  const kept = await ORIGIN.read(store);
  if (kept === undefined) return false;
  const found = await originOf(store);
  // Servers may differ in whether they can read the files' times.
  return !`${kept} `.startsWith(`${found} `) && !found.startsWith(`${kept} `);
}

/** For a restore that left no mark on the database, such as that of a whole disk. */
export async function noteRollback(store: Store): Promise<void> {
  await ORIGIN.change(store, () => 'unknown');
  await signal(store.db, RESTORE_TOPIC);
}
