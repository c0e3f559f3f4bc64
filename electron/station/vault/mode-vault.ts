import { join } from 'node:path';
import type { Mode } from '../../../core/station/modes.ts';
import { sealedFolder, type SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { deriveKeys, type DataKeys } from '../../../services/disk/sealing.ts';

/** Each mode has a folder and a key of its own. */
export function vaultOf(dataDir: string, mode: Mode, keys: DataKeys): SealedFolder {
  return sealedFolder(join(dataDir, mode), ...deriveKeys(keys, `vault/${mode}`));
}
