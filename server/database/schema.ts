import { Migrator, sql, type Kysely } from 'kysely';
import { fail, ok, type Result } from '../../core/result.ts';
import { ACCOUNT_TABLES, type AccountTables } from './tables/accounts.ts';
import { AUDIT_TABLES, type AuditTables } from './tables/audit.ts';
import { CONSOLE_TABLES, type ConsoleTables } from './tables/console.ts';
import { LOOKUP_TABLES, type LookupTables } from './tables/lookup.ts';
import { NUMBER_TABLES, type NumberTables } from './tables/numbers.ts';
import { PACKET_TABLES, type PacketTables } from './tables/packets.ts';
import { STATION_TABLES, type StationTables } from './tables/stations.ts';
import { STATISTIC_TABLES, type StatisticTables } from './tables/statistics.ts';

export type Tables = StationTables &
  AccountTables &
  PacketTables &
  NumberTables &
  LookupTables &
  AuditTables &
  ConsoleTables &
  StatisticTables;

/** The pool, or one transaction. */
export type Database = Kysely<Tables>;

/** Run in the order of their names. One that has been released is never edited: add another. */
const MIGRATIONS: Readonly<Record<string, readonly string[]>> = {
  '001': [
    STATION_TABLES,
    ACCOUNT_TABLES,
    PACKET_TABLES,
    NUMBER_TABLES,
    LOOKUP_TABLES,
    AUDIT_TABLES,
    CONSOLE_TABLES,
    STATISTIC_TABLES,
  ],
};

/** In one transaction and under a lock, so several servers may start at once. */
export async function migrate(db: Database): Promise<Result<null>> {
  const migrations = Object.entries(MIGRATIONS).map(([name, parts]) => {
    const up = async (within: Kysely<unknown>): Promise<void> => {
      await sql.raw(parts.join('')).execute(within);
    };
    return [name, { up }] as const;
  });
  const provider = { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error instanceof Error && error.message.startsWith('corrupted migrations'))
    return fail('server.newer-database');
  if (error) throw error as Error;
  return ok(null);
}
