// What someone can open with a password and a copy of station.json, using the station's own formats.

import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Host } from '../../../../core/host.ts';
import type { Credentials } from '../../../../core/station/accounts.ts';
import { unlockKeyring, wrappingKey } from '../../../../electron/station/access/keyring.ts';
import type { StationFile } from '../../../../electron/station/access/station-file.ts';
import { chainWith, parseLine } from '../../../../electron/station/audit/chain.ts';
import { deriveKey, unseal } from '../../../../services/disk/sealing.ts';
import { valueOf } from '../../../support/results.ts';

export const stationFileIn = (dataDir: string): StationFile =>
  JSON.parse(readFileSync(join(dataDir, 'station.json'), 'utf8'));

export async function unlockCopy({ keyring }: StationFile, credentials: Credentials) {
  return unlockKeyring(keyring, await wrappingKey(credentials, keyring), '');
}

/** Each sealed file and each entry of the audit log, by its bytes, with whether `dataKey` opens it. */
export function sealedIn(dataDir: string, dataKey: Uint8Array) {
  const auditKey = deriveKey(dataKey, 'audit');
  const keyFor = (top: string) =>
    top === 'audit'
      ? deriveKey(auditKey, 'anchor')
      : deriveKey(dataKey, top === 'backups' ? top : `vault/${top}`);
  return readdirSync(dataDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.tmp'))
    .flatMap((entry) => {
      const bytes = readFileSync(join(entry.parentPath, entry.name));
      const name = relative(dataDir, join(entry.parentPath, entry.name)).replaceAll('\\', '/');
      if (name.startsWith('audit/log/'))
        return String(bytes)
          .split('\n')
          .flatMap((text) => parseLine(text) ?? [])
          .map((line) => ({
            name,
            bytes: line.sealed,
            opens: chainWith([auditKey]).open(line).action !== 'unreadable',
          }));
      if (bytes.toString('latin1', 0, 4) !== 'EFCD') return [];
      const [top, ...rest] = name.split('/');
      return [
        {
          name,
          bytes: bytes.toString('base64'),
          opens: unseal(keyFor(top!), rest.join('/') || name, bytes, '').ok,
        },
      ];
    });
}

export async function changeKey(host: Host, { password }: Credentials) {
  const { recoveryKey } = valueOf(await host.planKeyChange());
  return { recoveryKey, ...valueOf(await host.changeDataKey({ password, recoveryKey })) };
}
