// Copies every table out of the database and back in, as PostgreSQL's own text for each row.

import { sql } from 'kysely';
import type { Database } from './schema.ts';

const BATCH = { bytes: 8 * 2 ** 20, rows: 2000 };

export interface Table {
  readonly name: string;
  /** Each is a name and a type. */
  readonly columns: readonly (readonly [string, string])[];
}

/** From the catalogue, so that none can be forgotten. */
export async function listTables(db: Database): Promise<Table[]> {
  const { rows } = await sql<Table>`
    select relname as name, json_agg(array[attname::text, format_type(atttypid, atttypmod)] order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname not like 'kysely%'
    group by relname order by relname collate "C"`.execute(db);
  return rows;
}

/** Call it in a transaction. A batch is sized for the table's largest row, so that memory stays bounded. */
export async function* rowsOf(db: Database, { name, columns }: Table): AsyncGenerator<string[]> {
  const table = sql.table(name);
  const sizes = columns
    .filter(([, type]) => type === 'bytea')
    .map(([column]) => sql`coalesce(octet_length(${sql.ref(column)}), 0)`);
  const largest = sql<{
    bytes: number | null;
  }>`select max(${sql.join([sql`1`, ...sizes], sql` + `)}) as bytes from ${table}`;
  const bytes = (await largest.execute(db)).rows[0]!.bytes ?? 1;
  const count = sql.lit(Math.min(BATCH.rows, Math.ceil(BATCH.bytes / bytes)));
  await sql`set local datestyle = iso`.execute(db);
  await sql`declare dump no scroll cursor for select (dumped.*)::text as row from ${table} as dumped`.execute(
    db,
  );
  for (;;) {
    const { rows } = await sql<{ row: string }>`fetch ${count} from dump`.execute(db);
    if (rows.length === 0) break;
    yield rows.map(({ row }) => row);
  }
  await sql`close dump`.execute(db);
}

export async function insertRows(db: Database, name: string, rows: readonly string[]): Promise<void> {
  const table = sql.table(name);
  await sql`insert into ${table} overriding system value select * from unnest(${rows}::text[]::${table}[])`.execute(
    db,
  );
}

/** The last value of each sequence that has been used. */
export async function readSequences(db: Database): Promise<[string, string][]> {
  const { rows } = await sql<{ name: string; value: string }>`
    select sequencename as name, last_value as value from pg_sequences
    where schemaname = current_schema() and last_value is not null`.execute(db);
  return rows.map(({ name, value }) => [name, value]);
}

export async function writeSequences(
  db: Database,
  values: readonly (readonly [string, string])[],
): Promise<void> {
  for (const [name, value] of values) await sql`select setval(${name}, ${value})`.execute(db);
}

/** Empties the tables, and lets rows into them in any order, unseen by triggers. The function it gives ends that. */
export async function beginLoading(db: Database, tables: readonly Table[]): Promise<() => Promise<void>> {
  const { rows: references } = await sql<{ owner: string; name: string; definition: string }>`
    select conrelid::regclass::text as owner, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace`.execute(db);
  async function run(statements: string[]): Promise<void> {
    await sql.raw(statements.join(';')).execute(db);
  }
  await run([
    ...references.map(({ owner, name }) => `alter table ${owner} drop constraint ${name}`),
    ...tables.map(({ name }) => `alter table "${name}" disable trigger user; delete from "${name}"`),
  ]);
  return () =>
    run([
      ...references.map(
        ({ owner, name, definition }) => `alter table ${owner} add constraint ${name} ${definition}`,
      ),
      ...tables.map(({ name }) => `alter table "${name}" enable trigger user; analyze "${name}"`),
    ]);
}
