// A backup is one snapshot of every table, in the same sealed frames as a station's, under a key made from server.key.

import { existsSync } from 'node:fs';
import { isDeepStrictEqual, promisify } from 'node:util';
import { constants, deflate, inflateSync } from 'node:zlib';
import { sql } from 'kysely';
import { errorCode } from '../core/error-code.ts';
import { fail, ok, ProblemError, type Result } from '../core/result.ts';
import { piecesOf, readContainer, writeContainer, type Piece } from '../services/backup/container.ts';
import { keyLock, type Lock } from '../services/backup/header.ts';
import { fileProblem, isSystemError } from '../services/disk/file-problems.ts';
import { makeUpForRestore } from './after-restore.ts';
import { record } from './audit/record.ts';
import {
  beginLoading,
  insertRows,
  listTables,
  readSequences,
  rowsOf,
  writeSequences,
  type Table,
} from './database/dump.ts';
import type { Store } from './database/store.ts';
import { noteRollback } from './numbers/origin.ts';

/** The first part. Each of the others is named `TABLE/N`, and is a batch of rows. */
const MANIFEST = 'manifest';

interface Manifest {
  readonly at: string;
  readonly tables: readonly Table[];
  readonly sequences: readonly (readonly [string, string])[];
}

export interface BackupFacts {
  /** When the snapshot was taken. */
  readonly at: string;
  readonly rows: number;
}

const lockOf = ({ keys }: Store): Lock => keyLock(keys.hash('backup', ''));

/** Most of it is sealed bytes in hexadecimal, in which there are no repeats to look for. */
async function packed(name: string, content: unknown): Promise<Generator<Piece>> {
  const options = { strategy: constants.Z_HUFFMAN_ONLY, chunkSize: 2 ** 20 };
  return piecesOf(name, await promisify(deflate)(JSON.stringify(content), options));
}

async function explained<T>(path: string, work: () => Promise<Result<T>>): Promise<Result<T>> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ProblemError) return { ok: false, error: error.problem };
    const isOfFile =
      isSystemError(error) && (error.path !== undefined || error.code.match(/^E(NOSPC|DQUOT|IO|ISDIR)$/));
    return isOfFile
      ? { ok: false, error: fileProblem(error, path) }
      : fail('server.no-database', { reason: errorCode(error) });
  }
}

/** Servers may go on working meanwhile. The file gets its name once it has been read back. */
export function backUp(store: Store, path: string): Promise<Result<BackupFacts>> {
  if (existsSync(path)) return Promise.resolve(fail('numbers-console.restore.exists', { path }));
  const facts = { at: store.now().toISOString(), rows: 0 };

  async function* snapshot({ db }: Store): AsyncGenerator<Piece> {
    const tables = await listTables(db);
    yield* await packed(MANIFEST, {
      at: facts.at,
      tables,
      sequences: await readSequences(db),
    } satisfies Manifest);
    for (const table of tables)
      for await (const rows of rowsOf(db, table))
        yield* await packed(`${table.name}/${(facts.rows += rows.length)}`, rows);
  }

  return explained(path, async () => {
    const written = await store.db
      .transaction()
      .setIsolationLevel('repeatable read')
      .execute(async (db) => {
        await sql`set local idle_in_transaction_session_timeout = 0; set local statement_timeout = 0`.execute(
          db,
        );
        return writeContainer(
          'server',
          { path, partial: `${path}.partial` },
          lockOf(store),
          snapshot({ ...store, db }),
        );
      });
    if (!written.ok) return written;
    await record(store, { action: 'backUp', details: { count: facts.rows } });
    return ok(facts);
  });
}

/** Puts each part together from its pieces. Throws a `ProblemError` if the file is not whole. */
async function readParts(
  store: Store,
  path: string,
  accept: (name: string, content: unknown) => Promise<void>,
): Promise<void> {
  const pieces: Piece[] = [];
  async function endPart(): Promise<void> {
    const name = pieces[0]!.relativePath;
    const json = inflateSync(Buffer.concat(pieces.splice(0).map(({ bytes }) => bytes)));
    await accept(name, JSON.parse(json.toString()));
  }
  const read = await readContainer('server', path, { lock: lockOf(store) }, async (piece) => {
    if (pieces[0] && pieces[0].relativePath !== piece.relativePath) await endPart();
    pieces.push(piece);
  });
  if (!read.ok) throw new ProblemError(read.error);
  await endPart();
}

async function load(store: Store, path: string): Promise<BackupFacts> {
  const { db } = store;
  await sql`set local idle_in_transaction_session_timeout = 0; set local statement_timeout = 0`.execute(db);
  const tables = await listTables(db);
  const endLoading = await beginLoading(db, tables);
  const facts = { at: '', rows: 0 };
  // Each part is sealed under our own key, so it is as `backUp` wrote it.
  await readParts(store, path, async (name, content) => {
    if (name !== MANIFEST) {
      facts.rows += (content as string[]).length;
      return insertRows(db, name.split('/')[0]!, content as string[]);
    }
    const manifest = content as Manifest;
    if (!isDeepStrictEqual(manifest.tables, tables))
      throw new ProblemError({ code: 'numbers-console.restore.other-version', params: { path } });
    facts.at = manifest.at;
    return writeSequences(db, manifest.sequences);
  });
  await endLoading();
  await noteRollback(store);
  await makeUpForRestore(store);
  return facts;
}

async function isUsedByAnother({ db }: Store): Promise<boolean> {
  const { rows } = await sql`
    select from pg_stat_activity where datname = current_database()
    and application_name like 'efcd-server %' and application_name <> current_setting('application_name')`.execute(
    db,
  );
  return rows.length > 0;
}

/** Into a database that has no agency yet. It is one transaction, so a damaged file restores nothing. */
export function restore(store: Store, path: string): Promise<Result<BackupFacts>> {
  const { db } = store;
  return explained(path, async () => {
    if (await db.selectFrom('agencies').select('identifier').limit(1).executeTakeFirst())
      return fail('numbers-console.restore.not-empty');
    if (await isUsedByAnother(store)) return fail('numbers-console.restore.in-use');
    try {
      return ok(await db.transaction().execute((within) => load({ ...store, db: within }, path)));
    } catch (error) {
      // Opening an empty database binds it to the key at hand, which would then shut the right one out.
      const isNew = (await db.selectFrom('documents').select('name').limit(2).execute()).length === 1;
      if (isNew) await db.deleteFrom('documents').execute();
      throw error;
    }
  });
}
