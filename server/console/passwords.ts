import { z } from 'zod';
import { fail, ok, type Result } from '../../core/result.ts';
import { plainUsername, type Credentials } from '../../core/station/accounts.ts';
import { PASSWORD_COST } from '../../services/disk/sealing.ts';
import { checkChosenPassword } from '../../services/passwords/strength.ts';
import { countAttempt, endLockout } from '../accounts/lockout.ts';
import { hashPassword, isPassword, nobodysPassword } from '../accounts/passwords.ts';
import { record } from '../audit/record.ts';
import { atomically, document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { endSessionsOf } from './sessions.ts';
import { actor, amended, USERS, type User } from './users.ts';

type Password = NonNullable<User['password']>;

/** scrypt's, for each new password. */
export const COST = document('console-password-cost', z.int(), PASSWORD_COST);

export const lockoutKey = ({ keys }: Store, username: string): Buffer => keys.hash('console-user', username);

export async function storedPassword(store: Store, typed: string, isTemporary: boolean): Promise<Password> {
  return { ...(await hashPassword(store.keys, typed, await COST.read(store))), isTemporary };
}

/** Whoever knew the former password is signed out. */
export async function setPassword(store: Store, user: User, password: Password): Promise<void> {
  await USERS.change(store, (users) => amended(users, user.id, { password }));
  await endSessionsOf(store, user.id);
  await endLockout(store, lockoutKey(store, user.username));
}

/** With `newPassword`, it also changes the password. A temporary one is good for nothing else. */
export async function authenticate(
  store: Store,
  { password, newPassword, ...typed }: Credentials & { newPassword?: string },
): Promise<Result<User>> {
  const username = plainUsername(typed.username);
  const counted = await countAttempt(store, lockoutKey(store, username));
  if (!counted.ok) return counted;
  const user = (await USERS.read(store)).find((each) => each.username === username);
  const stored = user?.password ?? nobodysPassword(await COST.read(store));
  if (!(await isPassword(store.keys, password, stored)) || !user) return fail('host.wrong-credentials');
  await endLockout(store, lockoutKey(store, username));
  if (newPassword === undefined)
    return user.password?.isTemporary ? fail('access.must-change-password') : ok(user);
  const checked = await checkChosenPassword(newPassword, user, password);
  if (!checked.ok) return checked;
  const chosen = await storedPassword(store, newPassword, false);
  await atomically(store.db, async (db) => {
    await setPassword({ ...store, db }, user, chosen);
    await record({ ...store, db }, { action: 'changePassword', by: actor(user) });
  });
  return ok(user);
}
