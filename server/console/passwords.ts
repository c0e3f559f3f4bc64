import { z } from 'zod';
import { fail, ok, type Result } from '../../core/result.ts';
import { plainUsername, type Credentials } from '../../core/station/accounts.ts';
import { checkNewPassword } from '../../core/station/checks.ts';
import { PASSWORD_COST } from '../../services/disk/sealing.ts';
import { countAttempt, endLockout } from '../accounts/lockout.ts';
import { hashPassword, isPassword } from '../accounts/passwords.ts';
import { document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { endSessionsOf } from './sessions.ts';
import { amended, USERS, type User } from './users.ts';

type Password = NonNullable<User['password']>;

/** scrypt's, for each new password. */
export const COST = document('console-password-cost', z.int(), PASSWORD_COST);

export const lockoutKey = ({ keys }: Store, username: string): Buffer => keys.hash('console-user', username);

export async function storedPassword(store: Store, typed: string, isTemporary: boolean): Promise<Password> {
  const cost = await COST.read(store);
  const { passwordStamp, passwordHash } = await hashPassword(store.keys, typed, cost);
  return { stamp: passwordStamp, cost, hash: passwordHash.toString('base64'), isTemporary };
}

/** Whoever knew the former password is signed out. */
export async function setPassword(store: Store, user: User, password: Password): Promise<void> {
  await USERS.change(store, (users) => amended(users, user.id, { password }));
  await endSessionsOf(store, user.id);
  await endLockout(store, lockoutKey(store, user.username));
}

async function matches(store: Store, typed: string, stored?: Password): Promise<boolean> {
  // An unknown username takes as long as a known one.
  if (!stored) return storedPassword(store, typed, true).then(() => false);
  const passwordHash = Buffer.from(stored.hash, 'base64');
  return isPassword(store.keys, typed, {
    passwordStamp: stored.stamp,
    passwordCost: stored.cost,
    passwordHash,
  });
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
  if (!(await matches(store, password, user?.password)) || !user) return fail('host.wrong-credentials');
  await endLockout(store, lockoutKey(store, username));
  if (newPassword === undefined)
    return user.password?.isTemporary ? fail('access.must-change-password') : ok(user);
  const checked = checkNewPassword(newPassword, password);
  if (!checked.ok) return checked;
  await setPassword(store, user, await storedPassword(store, newPassword, false));
  return ok(user);
}
