import { randomBytes } from 'node:crypto';
import { KEY_BYTES } from '../../../services/disk/sealing.ts';
import { sealEarlierKeys } from './earlier-keys.ts';
import { afterKeyChange, type Keyring } from './keyring.ts';
import { createRecoveryKey } from './recovery-key.ts';
import type { StationData } from './station-data.ts';

/** The station under a new data key, not yet written. Nothing that the old key opens leads to the new one. */
export function withNewDataKey(
  station: StationData,
  change: Omit<NonNullable<Keyring['change']>, 'earlierKeys'>,
  recoveryKey: string | undefined,
): StationData {
  const keys = { dataKey: randomBytes(KEY_BYTES), earlierKeys: [station.dataKey, ...station.earlierKeys] };
  const keyring = {
    ...station.file.keyring,
    recovery: recoveryKey && createRecoveryKey(keys.dataKey, recoveryKey).recovery,
    change: { ...change, earlierKeys: sealEarlierKeys(keys) },
  };
  const accounts = station.accounts.map((account) => afterKeyChange(account, keys.dataKey));
  return { ...station, ...keys, accounts, file: { ...station.file, keyring } };
}
