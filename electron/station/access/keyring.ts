import { randomBytes, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { fail, ok, type Result } from '../../../core/result.ts';
import {
  plainUsername,
  type Credentials,
  type NewAccount,
  type Operator,
} from '../../../core/station/accounts.ts';
import { FIRST_AGENCY_ID } from '../../../core/station/agencies.ts';
import { FIRST_ROLES, ROLES } from '../../../core/station/roles.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { keyPairOf, sealTo, unsealWith } from '../../../services/disk/public-sealing.ts';
import { deriveKey, KEY_BYTES, seal, stretch, unseal } from '../../../services/disk/sealing.ts';
import { createRecoveryKey } from './recovery-key.ts';

/** A username's tag takes an eighth of a password's work, so that signing in is hardly slower for it. */
const TAG_DISCOUNT = 3;
const SALT_BYTES = 16;
const KEY_PAIR = 'account';

export const keyringSchema = z.object({
  salt: z.base64(),
  cost: z.int().min(1).max(20),
  /** A station that began by joining a central server has no account of its own, and no recovery key. */
  accounts: z.array(
    z.object({
      id: z.uuid(),
      wrappedKey: z.base64().optional(),
      lacksKey: z.boolean().optional(),
      profile: z.base64(),
    }),
  ),
  recovery: z.base64().optional(),
  /** A copy of `recovery`, from when its key is made until someone confirms that it is kept. */
  unconfirmedRecovery: z.base64().optional(),
  /** The last change of the data key. `keyId` names the new key in escrow, and the earlier keys are sealed under it. */
  change: z.object({ at: z.iso.datetime(), keyId: z.uuid(), earlierKeys: z.base64() }).optional(),
});

/** The station's data key, wrapped once for each operator and once for the recovery key. */
export type Keyring = z.infer<typeof keyringSchema>;
type Derivation = Pick<Keyring, 'salt' | 'cost'>;
type Slot = Keyring['accounts'][number];

const accountSchema = z.object({
  id: z.uuid(),
  username: z.string(),
  name: z.string(),
  roles: z.array(z.enum(ROLES)).readonly(),
  agencyId: z.uuid(),
  isDisabled: z.boolean(),
  mustChangePassword: z.boolean(),
  wrappedKey: z.base64(),
  /** Derived from the password, to wrap a new data key without it. An account of 0.1.0 has none until it signs in. */
  publicKey: z.base64().optional(),
  /** `wrappedKey` holds an earlier data key, and is kept only to tell its owner so. */
  lacksKey: z.boolean().optional(),
  /** What the lockout knows this username by. */
  tag: z.string(),
});
const accountFormat = jsonFormat(1, accountSchema);

/** All that is kept of an account. */
export type StoredAccount = z.infer<typeof accountSchema>;

export interface Unlocked {
  readonly operator: Operator;
  readonly dataKey: Uint8Array;
  /** Of an account of the station's own. */
  readonly publicKey?: string;
}

/**
 * The username is part of the salt. So it need not be stored in clear to find its account, and
 * signing in takes the same time whether or not it exists.
 */
export function wrappingKey(
  { username, password }: Credentials,
  { salt, cost }: Derivation,
): Promise<Buffer> {
  // Keyboards differ on whether é is one character or two.
  return stretch(password.normalize('NFKC'), salt + plainUsername(username), cost);
}

export async function tagOf(username: string, { salt, cost }: Derivation): Promise<string> {
  const tag = await stretch(plainUsername(username), `tag/${salt}`, Math.max(cost - TAG_DISCOUNT, 2));
  return tag.toString('hex');
}

export async function wrapFor(
  { id, username }: Pick<StoredAccount, 'id' | 'username'>,
  password: string,
  dataKey: Uint8Array,
  derivation: Derivation,
): Promise<Pick<StoredAccount, 'wrappedKey' | 'publicKey'>> {
  const key = await wrappingKey({ username, password }, derivation);
  const publicKey = keyPairOf(key, KEY_PAIR).getPublicKey('base64');
  return { wrappedKey: seal(key, id, dataKey).toString('base64'), publicKey };
}

/** Not a temporary password, since the administrator who chose it may be the one who has left. */
export function getsNewKey({ publicKey, isDisabled, mustChangePassword, lacksKey }: StoredAccount): boolean {
  return publicKey !== undefined && !isDisabled && !mustChangePassword && !lacksKey;
}

export function afterKeyChange(account: StoredAccount, dataKey: Uint8Array): StoredAccount {
  const wrappedKey =
    getsNewKey(account) && sealTo(Buffer.from(account.publicKey!, 'base64'), account.id, dataKey);
  return wrappedKey ? { ...account, wrappedKey } : { ...account, lacksKey: true };
}

export async function newStoredAccount(
  { username, name, password, ...appointment }: NewAccount & Pick<StoredAccount, 'roles' | 'agencyId'>,
  dataKey: Uint8Array,
  derivation: Derivation,
): Promise<StoredAccount> {
  const identity = { id: randomUUID(), username: username.trim(), name: name.trim() };
  return {
    ...identity,
    ...appointment,
    isDisabled: false,
    mustChangePassword: true,
    ...(await wrapFor(identity, password, dataKey, derivation)),
    tag: await tagOf(username, derivation),
  };
}

/** A disabled account's key is kept only inside its sealed profile, where its password cannot reach. */
export function slotOf(account: StoredAccount, dataKey: Uint8Array): Slot {
  const { id, wrappedKey, isDisabled, lacksKey } = account;
  const profile = seal(deriveKey(dataKey, 'profiles'), id, accountFormat.write(account)).toString('base64');
  return { id, profile, ...(!isDisabled && { wrappedKey, lacksKey }) };
}

export function accountIn({ id, profile }: Slot, dataKey: Uint8Array, path: string): Result<StoredAccount> {
  const bytes = unseal(deriveKey(dataKey, 'profiles'), id, Buffer.from(profile, 'base64'), path);
  return bytes.ok ? accountFormat.read(bytes.value, path) : bytes;
}

export function operatorOf({ id, username, name, roles, agencyId }: StoredAccount): Operator {
  return { id, username, name, roles, agencyId };
}

export function emptyKeyring(cost: number): { keyring: Keyring; dataKey: Uint8Array } {
  const keyring = { salt: randomBytes(SALT_BYTES).toString('base64'), cost, accounts: [] };
  return { keyring, dataKey: randomBytes(KEY_BYTES) };
}

export async function createKeyring(
  administrator: NewAccount,
  cost: number,
): Promise<{ keyring: Keyring; dataKey: Uint8Array; recoveryKey: string }> {
  const { keyring: derivation, dataKey } = emptyKeyring(cost);
  const appointed = { ...administrator, roles: FIRST_ROLES, agencyId: FIRST_AGENCY_ID };
  const first = { ...(await newStoredAccount(appointed, dataKey, derivation)), mustChangePassword: false };
  const { recoveryKey, recovery } = createRecoveryKey(dataKey);
  return { keyring: { ...derivation, accounts: [slotOf(first, dataKey)], recovery }, dataKey, recoveryKey };
}

/** Counts no failure: see `authenticate`. `path` is where the keyring was read from, for a problem's message. */
export function unlockKeyring(keyring: Keyring, key: Uint8Array, path: string): Result<Unlocked> {
  const pair = keyPairOf(key, KEY_PAIR);
  for (const slot of keyring.accounts) {
    const { id, wrappedKey = '' } = slot;
    const direct = unseal(key, id, Buffer.from(wrappedKey, 'base64'), path);
    const dataKey = direct.ok ? direct.value : unsealWith(pair, id, wrappedKey);
    if (!dataKey) continue;
    if (slot.lacksKey) return fail('access.key-changed');
    const account = accountIn(slot, dataKey, path);
    if (!account.ok) return account;
    if (!account.value.isDisabled)
      return ok({ operator: operatorOf(account.value), dataKey, publicKey: pair.getPublicKey('base64') });
  }
  return fail('host.wrong-credentials');
}
