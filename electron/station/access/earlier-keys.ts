// A change of the data key rewrites no other file. The new key opens the earlier ones, and never the reverse.

import { ok, type Result } from '../../../core/result.ts';
import { deriveKey, KEY_BYTES, seal, unseal, type DataKeys } from '../../../services/disk/sealing.ts';
import type { Keyring } from './keyring.ts';

const LABEL = 'earlier-keys';

export function sealEarlierKeys({ dataKey, earlierKeys }: DataKeys): string {
  return seal(deriveKey(dataKey, LABEL), LABEL, Buffer.concat(earlierKeys)).toString('base64');
}

export function earlierKeysIn({ change }: Keyring, dataKey: Uint8Array, path: string): Result<Uint8Array[]> {
  if (!change) return ok([]);
  const joined = unseal(deriveKey(dataKey, LABEL), LABEL, Buffer.from(change.earlierKeys, 'base64'), path);
  if (!joined.ok) return joined;
  const keyAt = (index: number): Uint8Array => joined.value.slice(index * KEY_BYTES, (index + 1) * KEY_BYTES);
  return ok(Array.from({ length: joined.value.length / KEY_BYTES }, (_, index) => keyAt(index)));
}
