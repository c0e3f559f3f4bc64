// Until someone signs in, the station holds no key. Until then, records wait here to join the log.

import { createECDH, randomUUID, type ECDH } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import { AUDIT_ACTIONS } from '../../../core/audit/actions.ts';
import {
  makeFolder,
  namesIn,
  PRIVATE_FILE,
  readIfPresent,
  writeAtomically,
} from '../../../services/disk/files.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { rm } from '../../../services/disk/held-files.ts';
import { deriveKey, seal, unseal } from '../../../services/disk/sealing.ts';

export const WAITING_FOLDER = 'waiting';

const PUBLIC_KEY = 'public-key';
const CURVE = 'prime256v1';
const POINT_BYTES = 65;

const attemptSchema = z.object({
  at: z.iso.datetime(),
  action: z.enum(AUDIT_ACTIONS),
  refusal: z.string().max(100).optional(),
  /** As typed, which may be a password in the wrong box. Stored sealed to the log's public key. */
  username: z.string().optional(),
});

const attemptFormat = jsonFormat(1, attemptSchema);

export type Attempt = z.infer<typeof attemptSchema>;

function keyPairOf(auditKey: Uint8Array): ECDH {
  const pair = createECDH(CURVE);
  pair.setPrivateKey(deriveKey(auditKey, WAITING_FOLDER));
  return pair;
}

/** Undefined if `point` is not on the curve. */
function agreedKey(own: ECDH, point: Uint8Array): Uint8Array | undefined {
  try {
    return deriveKey(own.computeSecret(point), WAITING_FOLDER);
  } catch {
    return undefined;
  }
}

function sealTo(publicKey: Uint8Array, text: string): string | undefined {
  const own = createECDH(CURVE);
  const point = own.generateKeys();
  const key = agreedKey(own, publicKey);
  return key && Buffer.concat([point, seal(key, WAITING_FOLDER, text)]).toString('base64');
}

function unsealWith(pair: ECDH, sealed: string): string | undefined {
  const bytes = Buffer.from(sealed, 'base64');
  const key = agreedKey(pair, bytes.subarray(0, POINT_BYTES));
  const text = key && unseal(key, WAITING_FOLDER, bytes.subarray(POINT_BYTES), '');
  return text?.ok ? Buffer.from(text.value).toString() : undefined;
}

/** Before the very first sign-in there is no public key, and the username is dropped. */
export async function keepWaiting(auditFolder: string, attempt: Attempt): Promise<void> {
  const folder = join(auditFolder, WAITING_FOLDER);
  const publicKey = await readIfPresent(join(auditFolder, PUBLIC_KEY));
  const username = publicKey && attempt.username && sealTo(publicKey, attempt.username);
  await makeFolder(folder);
  const name = `${String((await namesIn(folder)).length).padStart(9, '0')}-${randomUUID()}.json`;
  await writeAtomically(join(folder, name), attemptFormat.write({ ...attempt, username }), PRIVATE_FILE);
}

/** Hands over what has waited, oldest first, and clears it once `chain` says that it is safe. */
export async function takeWaiting(
  auditFolder: string,
  auditKey: Uint8Array,
  chain: (attempts: (Attempt | undefined)[]) => Promise<boolean>,
): Promise<void> {
  const folder = join(auditFolder, WAITING_FOLDER);
  const pair = keyPairOf(auditKey);
  const names = (await namesIn(folder)).filter((name) => name.endsWith('.json'));
  const taken: string[] = [];
  const attempts: (Attempt | undefined)[] = [];
  for (const path of names.sort().map((name) => join(folder, name))) {
    const read = attemptFormat.read((await readIfPresent(path)) ?? Buffer.of(), path);
    // It is left for a newer efcd to read.
    if (!read.ok && read.error.code === 'station.newer-format') continue;
    taken.push(path);
    const username = read.ok && read.value.username ? unsealWith(pair, read.value.username) : undefined;
    attempts.push(read.ok ? { ...read.value, username } : undefined);
  }
  if (!(await chain(attempts))) return;
  for (const path of taken) await rm(path, { force: true });

  const keyPath = join(auditFolder, PUBLIC_KEY);
  if (!(await readIfPresent(keyPath))?.equals(pair.getPublicKey()))
    await writeAtomically(keyPath, pair.getPublicKey(), PRIVATE_FILE);
}
