import { sql } from 'kysely';
import type { z } from 'zod';
import type { Keys } from './keys.ts';
import type { Database } from './schema.ts';

interface Source {
  readonly db: Database;
  readonly keys: Keys;
}

/** A setting or a secret that is sealed, and read whole. */
export interface Document<T> {
  readonly read: (source: Source) => Promise<T>;
  /** Changes take turns, across all server processes. */
  readonly change: (source: Source, change: (current: T) => T | Promise<T>) => Promise<T>;
}

/** Runs `work` in the transaction that `db` is, or else in a new one. */
export function atomically<T>(db: Database, work: (within: Database) => Promise<T>): Promise<T> {
  return db.isTransaction ? work(db) : db.transaction().execute(work);
}

/** Waits for any other transaction that has taken this name. Shared turns do not wait for each other. */
export async function takeTurn(
  transaction: Database,
  name: string,
  { isShared = false } = {},
): Promise<void> {
  const lock = sql.raw(isShared ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock');
  await sql`select ${lock}(hashtextextended(${name}, 0))`.execute(transaction);
}

export function document<T>(name: string, schema: z.ZodType<T>, unset: T): Document<T> {
  const place = `documents/${name}`;

  async function read({ db, keys }: Source): Promise<T> {
    const row = await db.selectFrom('documents').select('sealed').where('name', '=', name).executeTakeFirst();
    return row ? schema.parse(JSON.parse(keys.unseal(place, row.sealed).toString())) : unset;
  }

  return {
    read,
    change: (source, change) =>
      atomically(source.db, async (db) => {
        await takeTurn(db, place);
        const changed = await change(await read({ db, keys: source.keys }));
        const sealed = source.keys.seal(place, JSON.stringify(changed));
        await db
          .insertInto('documents')
          .values({ name, sealed })
          .onConflict((conflict) => conflict.column('name').doUpdateSet({ sealed }))
          .execute();
        return changed;
      }),
  };
}
