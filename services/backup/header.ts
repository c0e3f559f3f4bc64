// The first bytes of a backup or an archive, which tell damage, a newer format and a wrong key apart.

import { createHash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { fail, ok, type Result } from '../../core/result.ts';
import { deriveKey, stretch } from '../disk/sealing.ts';

const MAGIC = {
  backup: Buffer.from('EFCDBACK'),
  archive: Buffer.from('EFCDARCH'),
  server: Buffer.from('EFCDSERV'),
};
const VERSION = 1;
/** Where each part starts. */
const AT = { version: 8, cost: 9, salt: 10, fileSalt: 26, proof: 42, checksum: 74 };
export const HEADER_BYTES = 82;
const SALT_BYTES = 16;
/** scrypt takes 1 GiB at this cost, and a file may not ask for more. */
const MAX_COST = 20;

export type Kind = keyof typeof MAGIC;

/** A key, with what it takes to make it again from its password. A schedule keeps this, not the password. */
export const lockSchema = z.object({ cost: z.int(), salt: z.base64(), key: z.base64() });
export type Lock = z.infer<typeof lockSchema>;

export type Secret =
  { readonly password: string } | { readonly lock: Lock } | { readonly locks: readonly Lock[] };

export async function passwordLock(
  password: string,
  cost: number,
  salt: Buffer = randomBytes(SALT_BYTES),
): Promise<Lock> {
  const key = await stretch(password.normalize('NFKC'), salt, cost);
  return { cost, salt: salt.toString('base64'), key: key.toString('base64') };
}

export function keyLock(key: Uint8Array): Lock {
  return {
    cost: 0,
    salt: Buffer.alloc(SALT_BYTES).toString('base64'),
    key: Buffer.from(key).toString('base64'),
  };
}

/** Each file has keys of its own, which depend on its whole preamble. */
function keysFor({ key }: Lock, preamble: Buffer): { proof: Uint8Array; fileKey: Uint8Array } {
  const derive = (use: string): Uint8Array =>
    deriveKey(Buffer.from(key, 'base64'), `${use}/${preamble.toString('hex')}`);
  return { proof: derive('proof'), fileKey: derive('frames') };
}

function checksumOf(bytes: Buffer): Buffer {
  return createHash('sha256')
    .update(bytes)
    .digest()
    .subarray(0, HEADER_BYTES - AT.checksum);
}

export function createHeader(kind: Kind, lock: Lock): { header: Buffer; fileKey: Uint8Array } {
  const salts = [Buffer.from(lock.salt, 'base64'), randomBytes(SALT_BYTES)];
  const preamble = Buffer.concat([MAGIC[kind], Buffer.of(VERSION, lock.cost), ...salts]);
  const { proof, fileKey } = keysFor(lock, preamble);
  const checked = Buffer.concat([preamble, proof]);
  return { header: Buffer.concat([checked, checksumOf(checked)]), fileKey };
}

async function locksOf(secret: Secret, cost: number, salt: Buffer): Promise<readonly Lock[]> {
  if ('password' in secret) return [await passwordLock(secret.password, cost, salt)];
  return 'lock' in secret ? [secret.lock] : secret.locks;
}

/** Gives the key to the file's frames. `path` is only for the problem's message. */
export async function openHeader(
  kind: Kind,
  header: Buffer,
  secret: Secret,
  path: string,
): Promise<Result<Uint8Array>> {
  if (!MAGIC[kind].equals(header.subarray(0, AT.version))) return fail(`backup.${kind}.other-file`, { path });
  if ((header[AT.version] ?? 0) > VERSION) return fail('backup.newer', { path });
  if (header.length < HEADER_BYTES) return fail('backup.cut-off', { path });
  const cost = header[AT.cost]!;
  const isIntact = checksumOf(header.subarray(0, AT.checksum)).equals(header.subarray(AT.checksum));
  if (!isIntact || cost > MAX_COST || ('password' in secret && cost === 0))
    return fail('backup.damaged', { path });

  const salt = header.subarray(AT.salt, AT.fileSalt);
  const keys = (await locksOf(secret, cost, salt))
    .map((lock) => keysFor(lock, header.subarray(0, AT.proof)))
    .find(({ proof }) => header.subarray(AT.proof, AT.checksum).equals(proof));
  return keys ? ok(keys.fileKey) : fail(`backup.${kind}.wrong-key`, { path });
}
