import { randomUUID, timingSafeEqual } from 'node:crypto';
import { stretch } from '../../services/disk/sealing.ts';
import type { Keys } from '../database/keys.ts';
import type { AccountTables } from '../database/tables/accounts.ts';

type StoredPassword = Pick<AccountTables['accounts'], 'passwordStamp' | 'passwordCost' | 'passwordHash'>;

/** Keyed as well as slow, so that the database alone allows no guessing. */
export async function hashPassword(
  keys: Keys,
  password: string,
  passwordCost: number,
  passwordStamp: string = randomUUID(),
): Promise<StoredPassword> {
  const stretched = await stretch(password.normalize('NFKC'), passwordStamp, passwordCost);
  return { passwordStamp, passwordCost, passwordHash: keys.hash('account-password', stretched) };
}

export async function isPassword(keys: Keys, password: string, stored: StoredPassword): Promise<boolean> {
  const { passwordHash } = await hashPassword(keys, password, stored.passwordCost, stored.passwordStamp);
  return timingSafeEqual(passwordHash, stored.passwordHash);
}
