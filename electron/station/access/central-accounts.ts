// The central accounts that have signed in here. They are kept apart from the station's own, in a file that can be
// changed without the data key, so that a wrapping can be removed while nobody is signed in.

import { join } from 'node:path';
import { z } from 'zod';
import { ROLES } from '../../../core/station/roles.ts';
import { centralFolder } from '../../../services/central/membership.ts';
import type { ServerAccount } from '../../../services/central/protocol/accounts.ts';
import { PRIVATE_FILE, readIfPresent, writeAtomically } from '../../../services/disk/files.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { deriveKey, deriveKeys, seal, unsealWithAny, type DataKeys } from '../../../services/disk/sealing.ts';
import type { DataFolder } from '../vault/data-folder.ts';

const accountSchema = z.object({
  id: z.uuid(),
  /** Sealed under the data key. It outlasts the wrapping, for the cases that the operator worked on. */
  names: z.base64(),
  roles: z.array(z.enum(ROLES)),
  passwordStamp: z.string(),
  wrappedKey: z.base64().optional(),
  /** How long the clock has run forwards since the server last accepted this account. */
  offlineMs: z.number(),
});

const fileSchema = z.object({
  accounts: z.array(accountSchema),
  /** When `offlineMs` was last brought up to date. */
  countedAt: z.number(),
  lastContactAt: z.iso.datetime().optional(),
});
const fileFormat = jsonFormat(1, fileSchema);

const namesSchema = z.object({ username: z.string(), name: z.string() });
const namesFormat = jsonFormat(1, namesSchema);

/** The `offlineMs` of an account from a backup, which is beyond any policy. */
export const UNVOUCHED_MS = 1e15;

export type KnownAccount = z.infer<typeof accountSchema>;
export type CentralAccounts = z.infer<typeof fileSchema>;

const pathIn = (dataDir: string): string => join(centralFolder(dataDir), 'accounts.json');

/** A damaged file costs only another sign-in online. Setting the clock back takes nothing off the time offline. */
export async function readCentralAccounts({ dataDir, now }: DataFolder): Promise<CentralAccounts> {
  const bytes = await readIfPresent(pathIn(dataDir));
  const read = bytes && fileFormat.read(bytes, pathIn(dataDir));
  const countedAt = now().getTime();
  if (!read?.ok) return { accounts: [], countedAt };
  const passedMs = Math.max(0, countedAt - read.value.countedAt);
  const accounts = read.value.accounts.map((each) => ({ ...each, offlineMs: each.offlineMs + passedMs }));
  return { ...read.value, accounts, countedAt };
}

/** Any change also records the time that has passed. */
export function changeCentralAccounts(
  data: DataFolder,
  change: (current: CentralAccounts) => Partial<CentralAccounts> = () => ({}),
): Promise<CentralAccounts> {
  return data.turns.take('central-accounts', async () => {
    const current = await readCentralAccounts(data);
    const changed = { ...current, ...change(current) };
    await writeAtomically(pathIn(data.dataDir), fileFormat.write(changed), PRIVATE_FILE);
    return changed;
  });
}

export const withoutWrapping = ({ wrappedKey: _removed, ...account }: KnownAccount): KnownAccount => account;

export function sealNames({ id, username, name }: ServerAccount, dataKey: Uint8Array): string {
  return seal(deriveKey(dataKey, 'central-names'), id, namesFormat.write({ username, name })).toString(
    'base64',
  );
}

export function namesIn(
  { id, names }: KnownAccount,
  keys: DataKeys,
): z.infer<typeof namesSchema> | undefined {
  const bytes = unsealWithAny(deriveKeys(keys, 'central-names'), id, Buffer.from(names, 'base64'), '');
  const read = bytes.ok ? namesFormat.read(bytes.value, '') : bytes;
  return read.ok ? read.value : undefined;
}
