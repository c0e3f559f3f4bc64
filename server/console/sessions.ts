import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import type { Store } from '../database/store.ts';
import { USERS, type User } from './users.ts';

const IDLE_MS = 20 * 60_000;
const LIFE_MS = 12 * 60 * 60_000;

export interface Session {
  readonly user: User;
  /** Until it ends, if its user does nothing more. */
  readonly idleLeftMs: number;
}

export const newToken = (): string => randomBytes(32).toString('base64url');

const hashOf = ({ keys }: Store, token: string): Buffer => keys.hash('console-session', token);

const ago = ({ now }: Store, ms: number): Date => new Date(now().getTime() - ms);

export async function beginSession(store: Store, userId: string): Promise<string> {
  const [token, time] = [newToken(), store.now()];
  await store.db.deleteFrom('consoleSessions').where('startedAt', '<', ago(store, LIFE_MS)).execute();
  await store.db
    .insertInto('consoleSessions')
    .values({ tokenHash: hashOf(store, token), userId, startedAt: time, activeAt: time })
    .execute();
  return token;
}

/** `idleMs` is how long the user has touched nothing, so that a page that refreshes itself keeps no session alive. */
export async function resumeSession(
  store: Store,
  token: string,
  idleMs: number,
): Promise<Session | undefined> {
  const idleLimit = ago(store, IDLE_MS);
  const row = await store.db
    .updateTable('consoleSessions')
    .set({ activeAt: sql`greatest(active_at, ${ago(store, Math.min(idleMs, IDLE_MS))})` })
    .where('tokenHash', '=', hashOf(store, token))
    .where('activeAt', '>', idleLimit)
    .where('startedAt', '>', ago(store, LIFE_MS))
    .returning(['userId', 'activeAt'])
    .executeTakeFirst();
  const user = row && (await USERS.read(store)).find(({ id }) => id === row.userId);
  return user && { user, idleLeftMs: row.activeAt.getTime() - idleLimit.getTime() };
}

export async function endSession(store: Store, token: string): Promise<void> {
  await store.db.deleteFrom('consoleSessions').where('tokenHash', '=', hashOf(store, token)).execute();
}

export async function endSessionsOf({ db }: Store, userId: string): Promise<void> {
  await db.deleteFrom('consoleSessions').where('userId', '=', userId).execute();
}
