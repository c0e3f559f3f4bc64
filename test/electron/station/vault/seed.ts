import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from '../../../../core/cases/case.ts';
import { unlockKeyring, wrappingKey } from '../../../../electron/station/access/keyring.ts';
import { readStationFile } from '../../../../electron/station/access/station-file.ts';
import { caseStore } from '../../../../electron/station/vault/case-store.ts';
import { sealedFolder, type SealedFolder } from '../../../../services/disk/sealed-folder.ts';
import { deriveKey, seal } from '../../../../services/disk/sealing.ts';
import { valueOf } from '../../../support/results.ts';

/** The one that the browser tests set up. */
export const ACCOUNT = { name: 'Officer 17', username: 'officer17', password: 'a long practice phrase' };

/** Seals cases into the production vault of a station that is not running, without waiting for the disk. */
export async function seedVault(dataDir: string, cases: Iterable<Case>) {
  const { keyring } = valueOf(await readStationFile(dataDir))!;
  const { dataKey } = valueOf(unlockKeyring(keyring, await wrappingKey(ACCOUNT, keyring), dataDir));
  const key = deriveKey(dataKey, 'vault/production');
  const vault = sealedFolder(join(dataDir, 'production'), key);
  const write: SealedFolder['write'] = (place, content) =>
    Promise.resolve(writeFileSync(vault.pathOf(place), seal(key, place, content)));
  mkdirSync(vault.pathOf('cases'), { recursive: true });
  const store = caseStore({ ...vault, write }, new Map());
  for (const record of cases) await store.write(record);
}
