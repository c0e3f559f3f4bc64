// There is no default password. Whoever can run the server's command gets a link that makes an administrator.

import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { DAY_MS } from '../../core/dates.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { NewAccount } from '../../core/station/accounts.ts';
import { checkChosenPassword } from '../../services/passwords/strength.ts';
import { record } from '../audit/record.ts';
import { atomically, document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { setPassword, storedPassword } from './passwords.ts';
import { newToken } from './sessions.ts';
import { actor, isAdministrator, USERS, type User } from './users.ts';

export const CONSOLE_PORT = 17_301;

/** Each start records it, for the links that the command prints. */
export const CONSOLE_ADDRESS = document('console-address', z.string(), `http://127.0.0.1:${CONSOLE_PORT}`);

/** Several servers may each print one. To use any is to cancel all. */
const LINKS = document('set-up-links', z.array(z.object({ hash: z.string(), expiresAt: z.number() })), []);

const hashOf = ({ keys }: Store, token: string): string => keys.hash('set-up', token).toString('base64');

export async function hasAdministrator(store: Store): Promise<boolean> {
  return (await USERS.read(store)).some(isAdministrator);
}

/** It lasts a day. Its secret follows the #, which a browser sends to no server or proxy. */
export async function setUpLink(store: Store): Promise<string> {
  const [token, time] = [newToken(), store.now().getTime()];
  await atomically(store.db, async (db) => {
    await LINKS.change({ ...store, db }, (links) => [
      ...links.filter(({ expiresAt }) => expiresAt > time),
      { hash: hashOf(store, token), expiresAt: time + DAY_MS },
    ]);
    await record({ ...store, db }, { action: 'setUpLink' });
  });
  return `${await CONSOLE_ADDRESS.read(store)}/#/set-up/${token}`;
}

async function useUp(store: Store, token: string): Promise<boolean> {
  let isGood = false;
  await LINKS.change(store, (links) => {
    isGood = links.some(
      ({ hash, expiresAt }) => hash === hashOf(store, token) && expiresAt > store.now().getTime(),
    );
    return isGood ? [] : links;
  });
  return isGood;
}

/** A username that exists gets the new password, and the administrator's role beside its others. */
export async function setUp(
  outer: Store,
  { token, username, name, password }: NewAccount & { token: string },
): Promise<Result<User>> {
  const checked = await checkChosenPassword(password, { username, name });
  if (!checked.ok) return checked;
  return atomically(outer.db, async (db) => {
    const store = { ...outer, db };
    if (!(await useUp(store, token))) return fail('console.link-refused');
    const users = await USERS.change(store, (all) => {
      const known = all.find((each) => each.username === username);
      const roles = [...new Set(['administrator' as const, ...(known?.roles ?? [])])];
      return [...all.filter((each) => each !== known), { id: randomUUID(), ...known, username, name, roles }];
    });
    const user = users.at(-1)!;
    await setPassword(store, user, await storedPassword(store, password, false));
    await record(store, { action: 'setUpConsole', by: actor(user) });
    return ok(user);
  });
}
