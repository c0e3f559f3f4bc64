// The PostgreSQL that the server runs for itself when it is given no other. Processes that have the same data folder
// share it: any of them starts it again if it dies, and the last to leave stops it.

import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { lock } from 'proper-lockfile';
import { hasCode } from '../../services/disk/file-problems.ts';
import { createAtomically, makeFolder } from '../../services/disk/files.ts';
import { scheduleJob } from '../../services/scheduled-job.ts';
import { createCluster, portOf, startCluster, stopCluster } from './postgres.ts';

/** Each process that uses it holds one connection of this name. */
const PRESENCE = 'efcd-server presence';

const RETRY_MS = 200;
const CHECK_MS = 5000;
const CONNECT_MS = 10_000;

/** As long as a recovery from a crash may take. */
const MAX_WAITS = 600_000 / RETRY_MS;

/** The processes of one that was killed take a moment to end, and until then it cannot start. */
const MAX_STARTS = 10;

export interface EmbeddedDatabase {
  /** Its port changes whenever it is started again. */
  readonly url: string;
  /** Stops PostgreSQL, unless another process is still using it. */
  readonly release: () => Promise<void>;
}

const clusterIn = (dataDir: string): string => join(dataDir, 'postgres');

export const isEmbeddedRunning = (dataDir: string): boolean => portOf(clusterIn(dataDir)) !== undefined;

async function inTurn<T>(file: string, work: () => Promise<T>): Promise<T> {
  const retries = { retries: MAX_WAITS, maxTimeout: RETRY_MS, minTimeout: RETRY_MS };
  // A stalled process may lose its turn, which is no reason to end it.
  const unlock = await lock(file, { retries, stale: 5000, onCompromised: () => undefined });
  return work().finally(() => unlock().catch(() => undefined));
}

/** One that is already running is used as it is: it outlives a server that was killed. */
async function connect(cluster: string, password: string): Promise<{ url: string; client: pg.Client }> {
  for (let [waits, starts] = [0, 0]; ; waits++) {
    try {
      const port = portOf(cluster);
      if (port === undefined) starts++;
      const url = `postgres://efcd:${password}@127.0.0.1:${port ?? (await startCluster(cluster))}/postgres`;
      const client = new pg.Client({
        connectionString: url,
        application_name: PRESENCE,
        connectionTimeoutMillis: CONNECT_MS,
      });
      await client.on('error', () => undefined).connect();
      return { url, client };
    } catch (error) {
      if (waits === MAX_WAITS || starts === MAX_STARTS || hasCode(error, '28P01')) throw error;
      await delay(RETRY_MS);
    }
  }
}

export async function startEmbedded(dataDir: string): Promise<EmbeddedDatabase> {
  const [cluster, passwordFile] = [clusterIn(dataDir), join(dataDir, 'postgres.password')];
  await makeFolder(dataDir);
  if (!existsSync(cluster)) await createAtomically(passwordFile, randomBytes(24).toString('hex'));
  const password = await readFile(passwordFile, 'utf8');

  let isConnected = false;
  const attach = (): ReturnType<typeof connect> =>
    inTurn(passwordFile, async () => {
      if (!existsSync(cluster)) await createCluster(cluster, password);
      const connected = await connect(cluster, password);
      isConnected = true;
      connected.client.once('end', () => {
        isConnected = false;
        void reviving.run();
      });
      return connected;
    });
  const reviving = scheduleJob(async () => {
    if (!isConnected) current = await attach().catch(() => current);
    return CHECK_MS;
  });
  let current = await attach();

  async function leave(): Promise<void> {
    const others = 'select from pg_stat_activity where application_name = $1 and pid <> pg_backend_pid()';
    const found = await current.client.query(others, [PRESENCE]).catch(() => undefined);
    await current.client.end();
    if (found?.rowCount === 0) await stopCluster(cluster);
  }

  return {
    get url() {
      return current.url;
    },
    release: () => reviving.stop().then(() => inTurn(passwordFile, leave)),
  };
}
