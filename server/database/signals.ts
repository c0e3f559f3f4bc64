// Wakes work in every server process when a row appears. A signal can be missed, so the rows alone are the truth.

import { EventEmitter } from 'node:events';
import { sql, type RawBuilder } from 'kysely';
import pg from 'pg';
import { scheduleJob } from '../../services/scheduled-job.ts';
import type { Database } from './schema.ts';

const CHANNEL = 'efcd';
const RECONNECT_MS = 500;
const CHECK_MS = 10_000;

export interface Signals {
  /** Also calls `wake` after a lost connection, when anything may have happened. Returns a function that stops it. */
  readonly listen: (topic: string, wake: () => void) => () => void;
  readonly close: () => Promise<void>;
}

/** In a transaction, it is sent with the commit. */
export async function signal(db: Database, topic: string | RawBuilder<unknown>): Promise<void> {
  await sql`select pg_notify(${CHANNEL}, ${topic})`.execute(db);
}

export async function openSignals(connection: pg.ClientConfig): Promise<Signals> {
  const topics = new EventEmitter().setMaxListeners(0);
  let client: pg.Client | undefined;

  async function connect(): Promise<void> {
    client = new pg.Client({ ...connection, query_timeout: CHECK_MS });
    client.on('error', () => void listening.run());
    client.on('notification', ({ payload }) => topics.emit(`topic ${payload}`));
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
    for (const topic of topics.eventNames()) topics.emit(topic);
  }

  const listening = scheduleJob(async () => {
    try {
      await (client ? client.query('select') : connect());
      return CHECK_MS;
    } catch {
      void client?.end();
      client = undefined;
      return RECONNECT_MS;
    }
  });
  await listening.run();

  return {
    listen(topic, wake) {
      topics.on(`topic ${topic}`, wake);
      return () => void topics.off(`topic ${topic}`, wake);
    },
    close: () => listening.stop().then(() => client?.end()),
  };
}
