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
import { deriveKey, KEY_BYTES, seal, stretch, unseal } from '../../../services/disk/sealing.ts';
import { createRecoveryKey } from './recovery-key.ts';

/** A username's tag takes an eighth of a password's work, so that signing in is hardly slower for it. */
const TAG_DISCOUNT = 3;
const SALT_BYTES = 16;

export const keyringSchema = z.object({
  salt: z.base64(),
  cost: z.int().min(1).max(20),
  /** A station that began by joining a central server has no account of its own, and no recovery key. */
  accounts: z.array(z.object({ id: z.uuid(), wrappedKey: z.base64().optional(), profile: z.base64() })),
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
  /** What the lockout knows this username by. */
  tag: z.string(),
});
const accountFormat = jsonFormat(1, accountSchema);

/** All that is kept of an account. */
export type StoredAccount = z.infer<typeof accountSchema>;

export interface Unlocked {
  readonly operator: Operator;
  readonly dataKey: Uint8Array;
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
): Promise<string> {
  return seal(await wrappingKey({ username, password }, derivation), id, dataKey).toString('base64');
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
    wrappedKey: await wrapFor(identity, password, dataKey, derivation),
    tag: await tagOf(username, derivation),
  };
}

/** A disabled account's key is kept only inside its sealed profile, where its password cannot reach. */
export function slotOf(account: StoredAccount, dataKey: Uint8Array): Slot {
  const { id, wrappedKey, isDisabled } = account;
  const profile = seal(deriveKey(dataKey, 'profiles'), id, accountFormat.write(account)).toString('base64');
  return { id, profile, ...(!isDisabled && { wrappedKey }) };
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
  for (const slot of keyring.accounts) {
    const dataKey = unseal(key, slot.id, Buffer.from(slot.wrappedKey ?? '', 'base64'), path);
    if (!dataKey.ok) continue;
    const account = accountIn(slot, dataKey.value, path);
    if (!account.ok) return account;
    if (!account.value.isDisabled) return ok({ operator: operatorOf(account.value), dataKey: dataKey.value });
  }
  return fail('host.wrong-credentials');
}
