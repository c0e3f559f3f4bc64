import { randomUUID, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { stretch } from '../../services/disk/sealing.ts';
import type { Keys } from '../database/keys.ts';

/** As columns of an account, or within a JSON document, where a buffer is a list of bytes. */
export const storedPasswordSchema = z.object({
  passwordStamp: z.string(),
  passwordCost: z.int(),
  passwordHash: z.object({ data: z.array(z.int()) }).transform(({ data }): Buffer => Buffer.from(data)),
});

type StoredPassword = z.infer<typeof storedPasswordSchema>;

/** Matches nothing, but takes as long to check, so that an unknown username cannot be told from a known one. */
export function nobodysPassword(passwordCost: number): StoredPassword {
  return { passwordStamp: randomUUID(), passwordCost, passwordHash: Buffer.alloc(32) };
}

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
