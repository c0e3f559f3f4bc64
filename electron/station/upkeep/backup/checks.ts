// Whether a file of the data folder is as efcd wrote it.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Damage } from '../../../../core/contract/backups.ts';
import type { SignInMode } from '../../../../core/contract/session.ts';
import { hasCode, isSystemError } from '../../../../services/disk/file-problems.ts';
import { parseJson, versionOf } from '../../../../services/disk/formats.ts';
import { deriveKeys, unsealWithAny, type DataKeys, type Keys } from '../../../../services/disk/sealing.ts';
import { stationSchema } from '../../access/station-file.ts';

/** They outlast the session, so the data key is not among them. */
export type CheckingKeys = Readonly<Record<SignInMode | 'backups' | 'settings' | 'profiles', Keys>>;

export function checkingKeys(keys: DataKeys): CheckingKeys {
  return {
    production: deriveKeys(keys, 'vault/production'),
    test: deriveKeys(keys, 'vault/test'),
    backups: deriveKeys(keys, 'backups'),
    settings: deriveKeys(keys, 'settings'),
    profiles: deriveKeys(keys, 'profiles'),
  };
}

export const IN_MODE = /^(production|test)\/(.+)$/;
/** Folders of empty files, whose names are all that they say. */
const MARKERS = /^(agencies|backed-up|owners|unsettled|post\/(outbox|leaving|register|copied))\//;

/** A file's bytes, or why there are none. */
export async function readOrExplain(dataDir: string, path: string): Promise<Uint8Array | Damage['kind']> {
  try {
    return await readFile(join(dataDir, path));
  } catch (error) {
    return kindOf(error);
  }
}

export function kindOf(error: unknown): Damage['kind'] {
  if (!isSystemError(error)) throw error;
  return hasCode(error, 'ENOENT') ? 'missing' : 'unreadable';
}

/** Each sealed profile has a copy of its account's wrapped key, which nothing else vouches for. */
function isStationFileSound(keys: CheckingKeys, bytes: Uint8Array): boolean {
  const file = stationSchema.safeParse(parseJson(bytes)).data;
  if (!file || !unsealWithAny(keys.settings, file.id, Buffer.from(file.settings, 'base64'), '').ok)
    return false;
  return file.keyring.accounts.every(({ id, profile, wrappedKey = '' }) => {
    const opened = unsealWithAny(keys.profiles, id, Buffer.from(profile, 'base64'), '');
    return opened.ok && Buffer.from(opened.value).includes(wrappedKey);
  });
}

/** For any file but a case's. The audit log is checked apart, by its chain. */
export function isSound(keys: CheckingKeys, path: string, bytes: Uint8Array): boolean {
  if (path === 'station.json') return isStationFileSound(keys, bytes);
  if (path.endsWith('.json')) return versionOf(bytes) !== undefined;
  if (path === 'backups') return unsealWithAny(keys.backups, path, bytes, '').ok;
  const [, mode, place = ''] = IN_MODE.exec(path) ?? [];
  // Windows Explorer and the Finder leave files of their own.
  if (!mode || MARKERS.test(place) || /(^|\/)(\.DS_Store|desktop\.ini|Thumbs\.db)$/.test(place)) return true;
  return unsealWithAny(keys[mode as SignInMode], place, bytes, '').ok;
}
