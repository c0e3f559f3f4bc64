// A backup does not know who has left since. After a restore, one file keeps the station shut until its accounts are
// reviewed. The administrator may be among those who left, so the review also takes the backup's password.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { lockSchema, passwordLock } from '../../../../services/backup/header.ts';
import { PRIVATE_FILE, readIfPresent, writeAtomically } from '../../../../services/disk/files.ts';
import { jsonFormat } from '../../../../services/disk/formats.ts';
import { markersIn } from '../../../../services/disk/markers.ts';
import { changeCentralAccounts, UNVOUCHED_MS } from '../../access/central-accounts.ts';
import type { Keyring } from '../../access/keyring.ts';
import { recoverDataKey } from '../../access/recovery-key.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import { isPasswordOf } from './password.ts';

export const UNREVIEWED = 'accounts-unreviewed.json';

/** `proof` has a salt of its own, so it does not open the backup. */
const reviewSchema = z.object({ backupAt: z.iso.datetime(), proof: lockSchema });
const reviewFormat = jsonFormat(1, reviewSchema);

/** Also while the file is damaged. */
export const isReviewPending = (dataDir: string): boolean => existsSync(join(dataDir, UNREVIEWED));

export async function readReview(dataDir: string): Promise<z.infer<typeof reviewSchema> | undefined> {
  const read = reviewFormat.read((await readIfPresent(join(dataDir, UNREVIEWED))) ?? Buffer.of(), '');
  return read.ok ? read.value : undefined;
}

/** A central account is reviewed by its server: it cannot sign in offline until the server has vouched for it. */
export async function requireReview(
  staged: DataFolder,
  { accounts, cost }: Keyring,
  backupAt: string,
  password: string,
): Promise<void> {
  if (existsSync(join(staged.dataDir, 'central')))
    await changeCentralAccounts(staged, (central) => ({
      accounts: central.accounts.map((each) => ({ ...each, offlineMs: UNVOUCHED_MS })),
    }));
  if (!accounts.some(({ wrappedKey }) => wrappedKey)) return;
  const review = reviewFormat.write({ backupAt, proof: await passwordLock(password, cost) });
  await writeAtomically(join(staged.dataDir, UNREVIEWED), review, PRIVATE_FILE);
}

/** Whether `secret` is the backup's password, or the recovery key. */
export async function provesRestorer(dataDir: string, keyring: Keyring, secret: string): Promise<boolean> {
  if (recoverDataKey(keyring.recovery, secret).ok) return true;
  const { proof } = (await readReview(dataDir)) ?? {};
  return proof !== undefined && isPasswordOf(proof, secret);
}

export const endReview = (dataDir: string): Promise<void> => markersIn(dataDir).remove(UNREVIEWED);
