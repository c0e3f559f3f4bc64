// Until someone signs in, the station holds no key. Until then, records wait here to join the log.

import { randomUUID } from 'node:crypto';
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
import { keyPairOf, sealTo, unsealWith } from '../../../services/disk/public-sealing.ts';

export const WAITING_FOLDER = 'waiting';

const PUBLIC_KEY = 'public-key';

const attemptSchema = z.object({
  at: z.iso.datetime(),
  action: z.enum(AUDIT_ACTIONS),
  refusal: z.string().max(100).optional(),
  caseId: z.uuid().optional(),
  tcn: z.string().max(40).optional(),
  details: z
    .object({ operation: z.string().max(100), repeats: z.int() })
    .partial()
    .optional(),
  /** As typed, which may be a password in the wrong box. Stored sealed to the log's public key. */
  username: z.string().optional(),
});

const attemptFormat = jsonFormat(1, attemptSchema);

export type Attempt = z.infer<typeof attemptSchema>;

/** Until the log is next opened, usernames are dropped. Call it before the log's key changes. */
export function withdrawPublicKey(auditFolder: string): Promise<void> {
  return rm(join(auditFolder, PUBLIC_KEY), { force: true });
}

/** Before the very first sign-in there is no public key, and the username is dropped. */
export async function keepWaiting(auditFolder: string, attempt: Attempt): Promise<void> {
  const folder = join(auditFolder, WAITING_FOLDER);
  const publicKey = await readIfPresent(join(auditFolder, PUBLIC_KEY));
  const username = publicKey && attempt.username && sealTo(publicKey, WAITING_FOLDER, attempt.username);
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
  const pair = keyPairOf(auditKey, WAITING_FOLDER);
  const names = (await namesIn(folder)).filter((name) => name.endsWith('.json'));
  const taken: string[] = [];
  const attempts: (Attempt | undefined)[] = [];
  for (const path of names.sort().map((name) => join(folder, name))) {
    const read = attemptFormat.read((await readIfPresent(path)) ?? Buffer.of(), path);
    // It is left for a newer efcd to read.
    if (!read.ok && read.error.code === 'station.newer-format') continue;
    taken.push(path);
    const username =
      read.ok && read.value.username
        ? unsealWith(pair, WAITING_FOLDER, read.value.username)?.toString()
        : undefined;
    attempts.push(read.ok ? { ...read.value, username } : undefined);
  }
  if (!(await chain(attempts))) return;
  for (const path of taken) await rm(path, { force: true });

  const keyPath = join(auditFolder, PUBLIC_KEY);
  if (!(await readIfPresent(keyPath))?.equals(pair.getPublicKey()))
    await writeAtomically(keyPath, pair.getPublicKey(), PRIVATE_FILE);
}
