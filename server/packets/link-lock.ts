import pg from 'pg';
import { scheduleJob } from '../../services/scheduled-job.ts';

const CHECK_MS = 500;

/** A holder that is frozen or cut off for this long loses the lock. */
const SILENCE_MS = 15_000;

export interface LinkLock {
  /** It may be out of date by a moment, so it only spares work. It is not what keeps a packet from going twice. */
  readonly isHeld: () => boolean;
  readonly release: () => Promise<void>;
}

/** Keeps trying for a lock that PostgreSQL frees when its holder's connection ends. */
export async function contendFor(
  connection: pg.ClientConfig,
  name: string,
  onTaken: () => void,
): Promise<LinkLock> {
  let client: pg.Client | undefined;
  let isHeld = false;

  async function check(): Promise<unknown> {
    if (!client) {
      client = new pg.Client({ ...connection, query_timeout: SILENCE_MS });
      client.on('error', () => void contending.run());
      await client.connect();
      await client.query(`set idle_session_timeout = ${SILENCE_MS}`);
    }
    if (isHeld) return client.query('select');
    const query = 'select pg_try_advisory_lock(hashtextextended($1, 0)) as taken';
    isHeld = (await client.query<{ taken: boolean }>(query, [name])).rows[0]!.taken;
    return isHeld && onTaken();
  }

  const contending = scheduleJob(async () => {
    await check().catch(() => {
      void client?.end();
      [client, isHeld] = [undefined, false];
    });
    return CHECK_MS;
  });
  await contending.run();
  return { isHeld: () => isHeld, release: () => contending.stop().then(() => client?.end()) };
}
