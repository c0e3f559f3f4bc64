import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { z } from 'zod';
import { errorCode } from '../../core/error-code.ts';
import { fail, ok, ProblemError, type Result } from '../../core/result.ts';
import { fileProblem, isSystemError } from '../../services/disk/file-problems.ts';
import { document } from './documents.ts';
import { startEmbedded, type EmbeddedDatabase } from './embedded.ts';
import { keyPath, readKeys, type Keys } from './keys.ts';
import { keepPrepared } from './prepared.ts';
import { migrate, type Database, type Tables } from './schema.ts';
import { openSignals, type Signals } from './signals.ts';

const POOL_SIZE = 10;
const IDLE_MS = 10 * 60_000;
const CONNECT_MS = 10_000;

/** Takes only codes, counts and our own identifiers, so that no applicant's detail can reach a log. */
export type Log = (
  level: 'info' | 'warn' | 'error',
  event: string,
  facts?: {
    station?: string;
    route?: string;
    status?: number;
    ms?: number;
    count?: number;
    code?: string;
    mode?: string;
  },
) => void;

/** What every part of the server works on. `{ ...store, db: transaction }` is the same within a transaction. */
export interface Store {
  readonly db: Database;
  /** For work that needs a connection of its own. Read it for each one, as the embedded database's port can change. */
  readonly connection: pg.ClientConfig;
  readonly keys: Keys;
  readonly signals: Signals;
  readonly dataDir: string;
  readonly now: () => Date;
  readonly log: Log;
}

export interface StoreOptions extends Pick<Store, 'dataDir' | 'log'> {
  /** Without it, the server runs its own PostgreSQL in `dataDir`. */
  readonly databaseUrl?: string;
  readonly now?: () => Date;
}

export type OpenStore = Store & { readonly close: () => Promise<void> };

/** Sealed by the first server, so that one with another key stops before it writes anything. */
const KEY_CHECK = document('key-check', z.literal(true), true);

async function checkedKeys(db: Database, dataDir: string): Promise<Result<Keys>> {
  const isNew = !(await db.selectFrom('documents').select('name').limit(1).executeTakeFirst());
  const keys = await readKeys(dataDir, { mayCreate: isNew });
  try {
    if (keys.ok) await KEY_CHECK.change({ db, keys: keys.value }, () => true);
    return keys;
  } catch (error) {
    if (error instanceof ProblemError) return fail('server.wrong-key', { path: keyPath(dataDir) });
    throw error;
  }
}

function openPool(connection: pg.ClientConfig, log: Log): Database {
  class Client extends pg.Client {
    // The pool would pass its own copy, whose address may be out of date.
    constructor() {
      super(connection);
    }
  }
  const pool = new pg.Pool({ ...connection, Client, max: POOL_SIZE, idleTimeoutMillis: IDLE_MS });
  pool.on('connect', keepPrepared);
  // Unheard, a lost connection would end the process. The query that was using it fails by itself.
  pool.on('connect', (client) => client.on('error', () => undefined));
  pool.on('error', (error) => log('warn', 'database-lost', { code: errorCode(error) }));
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] });
}

/** By PostgreSQL's error codes. */
const DATABASE_FAILURES: Readonly<Record<string, string>> = {
  '28000': 'server.database-user',
  '28P01': 'server.database-user',
  '3D000': 'server.database-absent',
  '42501': 'server.database-rights',
  ERR_INVALID_URL: 'server.bad-database-url',
};

function databaseFailure(error: unknown): Result<never> {
  // The driver gives no code to a time-out, or to a connection that ends.
  const words = error instanceof Error && !('code' in error) ? error.message : '';
  const lost = words.includes('timeout') ? 'ETIMEDOUT' : words.includes('terminated') && 'ECONNRESET';
  const reason = lost || errorCode(error);
  return fail(DATABASE_FAILURES[reason] ?? 'server.no-database', { reason });
}

/** Connects, migrates and checks the key. */
export async function openStore({
  dataDir,
  databaseUrl,
  log,
  now = () => new Date(),
}: StoreOptions): Promise<Result<OpenStore>> {
  if (databaseUrl !== undefined && !/^postgres(ql)?:\/\//.test(databaseUrl))
    return fail('server.bad-database-url');
  let embedded: EmbeddedDatabase | undefined;
  try {
    if (databaseUrl === undefined) embedded = await startEmbedded(dataDir);
  } catch (error) {
    if (isSystemError(error) && error.path?.startsWith(dataDir))
      return { ok: false, error: fileProblem(error) };
    return fail('server.no-embedded-database', { path: dataDir, reason: errorCode(error) });
  }
  const connection = {
    get connectionString() {
      return databaseUrl ?? embedded?.url;
    },
    application_name: `efcd-server ${process.pid}`,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: CONNECT_MS,
  };
  const db = openPool(connection, log);
  const release = (): Promise<void> => db.destroy().then(embedded?.release);

  const keys = await migrate(db)
    .then((migrated) => (migrated.ok ? checkedKeys(db, dataDir) : migrated))
    .catch(databaseFailure);
  if (!keys.ok) return release().then(() => keys);
  const signals = await openSignals(connection);
  const close = (): Promise<void> => signals.close().then(release);
  return ok({ db, connection, keys: keys.value, signals, dataDir, now, log, close });
}
