// One PostgreSQL for a whole run. Each test makes a database in it.

import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { startEmbedded } from '../../../server/database/embedded.ts';
import { migrate, type Tables } from '../../../server/database/schema.ts';
import { valueOf } from '../../support/results.ts';

/** No test crashes this cluster, so it need not wait for the disk. */
const SETTINGS = ['fsync = off', 'full_page_writes = off', 'autovacuum = off'];

async function onCluster(...statements: string[]) {
  const client = new pg.Client(process.env.EFCD_TEST_DATABASE_URL);
  await client.connect();
  try {
    for (const statement of statements) await client.query(statement);
  } finally {
    await client.end();
  }
}

export async function createDatabase(template = 'template1') {
  const name = `efcd_${randomUUID().replaceAll('-', '')}`;
  await onCluster(`create database ${name} template ${template} strategy file_copy`);
  const url = new URL(name, process.env.EFCD_TEST_DATABASE_URL).href;
  return { name, url, drop: () => onCluster(`drop database ${name} with (force)`) };
}

async function startOwnCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'efcd-postgres-'));
  const { url, release } = await startEmbedded(folder);
  process.env.EFCD_TEST_DATABASE_URL = url;
  await onCluster(...SETTINGS.map((setting) => `alter system set ${setting}`), 'select pg_reload_conf()');
  return () => release().then(() => rmSync(folder, { recursive: true }));
}

/** Starts it, unless EFCD_TEST_DATABASE_URL names one, and migrates a database for tests to copy. Gives what undoes both. */
export async function prepareCluster() {
  const stop = process.env.EFCD_TEST_DATABASE_URL ? undefined : await startOwnCluster();
  const template = await createDatabase();
  const undo = () => template.drop().finally(stop);
  const pool = new pg.Pool({ connectionString: template.url });
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  try {
    valueOf(await migrate(db).finally(() => db.destroy()));
  } catch (error) {
    await undo();
    throw error;
  }
  process.env.EFCD_TEST_TEMPLATE = template.name;
  return undo;
}
