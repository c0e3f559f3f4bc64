import { createCipheriv, createDecipheriv, hkdfSync, randomBytes, scrypt } from 'node:crypto';
import { fail, ok, type Result } from '../../core/result.ts';

export const KEY_BYTES = 32;
/** scrypt's N, as a power of two. With r = 8 it takes 128 MiB, which is what OWASP asks for. */
export const PASSWORD_COST = 17;

const CIPHER = 'aes-256-gcm';
const MAGIC = Buffer.from('EFCD');
const VERSION = 1;
const HEADER = Buffer.concat([MAGIC, Buffer.of(VERSION)]);
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const SCRYPT_BLOCK_SIZE = 8;

/** A key for one purpose, so that whoever holds it learns nothing of the others. */
export function deriveKey(dataKey: Uint8Array, purpose: string): Uint8Array {
  return new Uint8Array(hkdfSync('sha256', dataKey, '', `efcd/${purpose}`, KEY_BYTES));
}

/** Newest first. The first seals, and each opens what was sealed in its time. */
export type Keys = readonly [Uint8Array, ...Uint8Array[]];

/** A station's data key, and those that it has replaced, newest first. */
export interface DataKeys {
  readonly dataKey: Uint8Array;
  readonly earlierKeys: readonly Uint8Array[];
}

export function deriveEach([key, ...earlier]: Keys, purpose: string): Keys {
  return [deriveKey(key, purpose), ...earlier.map((each) => deriveKey(each, purpose))];
}

export function deriveKeys({ dataKey, earlierKeys }: DataKeys, purpose: string): Keys {
  return deriveEach([dataKey, ...earlierKeys], purpose);
}

/** A key that is slow to guess. scrypt's N is 2 to the power `cost`, and it takes that many KiB. */
export function stretch(secret: string, salt: string | Uint8Array, cost: number): Promise<Buffer> {
  const N = 2 ** cost;
  const options = { N, r: SCRYPT_BLOCK_SIZE, maxmem: 4 * 128 * SCRYPT_BLOCK_SIZE * N };
  return new Promise((resolve, reject) => {
    scrypt(secret, salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

function associatedData(place: string): Buffer {
  return Buffer.concat([HEADER, Buffer.from(place)]);
}

/** Encrypts for one place, so that one applicant's file cannot be passed off as another's. */
export function seal(key: Uint8Array, place: string, content: Uint8Array | string): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce).setAAD(associatedData(place));
  return Buffer.concat([HEADER, nonce, cipher.update(content), cipher.final(), cipher.getAuthTag()]);
}

/** `path` is only for the problem's message. */
export function unseal(key: Uint8Array, place: string, sealed: Uint8Array, path: string): Result<Uint8Array> {
  const damaged = fail('station.damaged', { path });
  const start = HEADER.length + NONCE_BYTES;
  const end = sealed.length - TAG_BYTES;
  if (end < start || !MAGIC.equals(sealed.subarray(0, MAGIC.length))) return damaged;
  if (sealed[MAGIC.length]! > VERSION) return fail('station.newer-format', { path });
  if (sealed[MAGIC.length] !== VERSION) return damaged;

  const decipher = createDecipheriv(CIPHER, key, sealed.subarray(HEADER.length, start));
  decipher.setAAD(associatedData(place)).setAuthTag(sealed.subarray(end));
  // A copy, since a Buffer may share its memory with others, all of which IPC would send along.
  const content = new Uint8Array(decipher.update(sealed.subarray(start, end)));
  try {
    decipher.final();
    return ok(content);
  } catch {
    return damaged;
  }
}

export function unsealWithAny(
  keys: Keys,
  place: string,
  sealed: Uint8Array,
  path: string,
): Result<Uint8Array> {
  let content = unseal(keys[0], place, sealed, path);
  for (const key of keys.slice(1)) if (!content.ok) content = unseal(key, place, sealed, path);
  return content;
}
