import { randomBytes, randomUUID, scrypt } from 'node:crypto';
import { z } from 'zod';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Credentials, NewAccount, Operator } from '../../core/station/accounts.ts';
import { jsonFormat } from './formats.ts';
import { deriveKey, KEY_BYTES, seal, unseal } from './sealing.ts';

/** scrypt's N, as a power of two. With r = 8 it takes 128 MiB, which is what OWASP asks for. */
export const PASSWORD_COST = 17;
const BLOCK_SIZE = 8;
const SALT_BYTES = 16;

export const keyringSchema = z.object({
  salt: z.base64(),
  cost: z.int().min(1).max(20),
  accounts: z.array(z.object({ id: z.uuid(), wrappedKey: z.base64(), profile: z.base64() })).min(1),
});

/** The station's data key, wrapped once for each operator. */
export type Keyring = z.infer<typeof keyringSchema>;
type Derivation = Omit<Keyring, 'accounts'>;
type Account = Keyring['accounts'][number];

export interface Unlocked {
  readonly operator: Operator;
  readonly dataKey: Uint8Array;
}

const profileFormat = jsonFormat(1, z.object({ username: z.string(), name: z.string() }));

/**
 * The username is part of the salt. So it need not be stored, even hashed, to find its account, and
 * signing in takes the same time whether or not it exists.
 */
function wrappingKey({ username, password }: Credentials, { salt, cost }: Derivation): Promise<Buffer> {
  const N = 2 ** cost;
  // Keyboards differ on whether é is one character or two.
  const secret = password.normalize('NFKC');
  const accountSalt = salt + username.normalize('NFKC').trim().toLowerCase();
  return new Promise((resolve, reject) => {
    const options = { N, r: BLOCK_SIZE, maxmem: 2 * 128 * BLOCK_SIZE * N };
    scrypt(secret, accountSalt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

async function createAccount(
  account: NewAccount,
  dataKey: Uint8Array,
  derivation: Derivation,
): Promise<Account> {
  const id = randomUUID();
  const profile = profileFormat.write({ username: account.username.trim(), name: account.name.trim() });
  return {
    id,
    wrappedKey: seal(await wrappingKey(account, derivation), id, dataKey).toString('base64'),
    profile: seal(deriveKey(dataKey, 'profiles'), id, profile).toString('base64'),
  };
}

export async function createKeyring(
  administrator: NewAccount,
  cost: number,
): Promise<{ keyring: Keyring; dataKey: Uint8Array }> {
  const dataKey = randomBytes(KEY_BYTES);
  const derivation = { salt: randomBytes(SALT_BYTES).toString('base64'), cost };
  const accounts = [await createAccount(administrator, dataKey, derivation)];
  return { keyring: { ...derivation, accounts }, dataKey };
}

function operatorOf({ id, profile }: Account, dataKey: Uint8Array, path: string): Result<Operator> {
  const bytes = unseal(deriveKey(dataKey, 'profiles'), id, Buffer.from(profile, 'base64'), path);
  const read = bytes.ok ? profileFormat.read(bytes.value, path) : bytes;
  return read.ok ? ok({ id, ...read.value }) : read;
}

/** `path` is where the keyring was read from, for a problem's message. */
export async function unlockKeyring(
  keyring: Keyring,
  credentials: Credentials,
  path: string,
): Promise<Result<Unlocked>> {
  const key = await wrappingKey(credentials, keyring);
  for (const account of keyring.accounts) {
    const dataKey = unseal(key, account.id, Buffer.from(account.wrappedKey, 'base64'), path);
    if (!dataKey.ok) continue;
    const operator = operatorOf(account, dataKey.value, path);
    return operator.ok ? ok({ operator: operator.value, dataKey: dataKey.value }) : operator;
  }
  return fail('host.wrong-credentials');
}
