import { randomUUID } from 'node:crypto';
import type { Language } from '../../../core/language.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';
import { isOutage, until } from '../../../services/central/client.ts';
import { readCentralConfiguration, takeConfiguration } from '../../../services/central/configuration.ts';
import { readMembership } from '../../../services/central/membership.ts';
import { putInEscrow, WAIT_MS } from '../access/central-sign-in.ts';
import { emptyKeyring } from '../access/keyring.ts';
import { findStationFile, writeStationFile } from '../access/station-file.ts';
import type { DataFolder } from '../vault/data-folder.ts';

/**
 * Gives a data folder that has joined, but was never set up, its data key. Only the server keeps that key until
 * someone signs in, so it goes into escrow before anything is sealed with it. Call it in the station's turn.
 */
export async function setUpFromServer(
  data: DataFolder,
  language: Language,
  passwordCost: number,
): Promise<Result<null>> {
  const file = await findStationFile(data);
  if (!file.ok || file.value) return file.ok ? ok(null) : file;
  const [membership, connected] = [await readMembership(data.dataDir), await data.central.client()];
  if (!membership.ok || !membership.value || !connected.ok || !connected.value)
    return fail(
      (await readCentralConfiguration(data.dataDir)) ? 'central.no-certificate' : 'host.not-set-up',
    );

  const client = until(AbortSignal.timeout(WAIT_MS.needed), connected.value);
  const stored = await readCentralConfiguration(data.dataDir);
  const taken = stored ? ok(stored) : await takeConfiguration(data, client, membership.value);
  if (!taken.ok) return taken;
  const [id, { keyring, dataKey }] = [randomUUID(), emptyKeyring(passwordCost)];
  const kept = await putInEscrow(client, id, dataKey);
  const settings = { ...DEFAULT_SETTINGS, language, agency: taken.value.agency.identifier };
  if (kept.ok) await writeStationFile(data.dataDir, { id, keyring }, settings, dataKey);
  return kept;
}

/** Call it before a new data key takes effect, since central accounts can get it nowhere else. */
export async function escrowNewKey(
  { central }: DataFolder,
  keyId: string,
  dataKey: Uint8Array,
): Promise<Result<null>> {
  const connected = await central.client();
  if (!connected.ok) return connected;
  if (!connected.value) return ok(null);
  const kept = await putInEscrow(until(AbortSignal.timeout(WAIT_MS.needed), connected.value), keyId, dataKey);
  return !kept.ok && isOutage(kept.error) ? fail('accounts.data-key.needs-server') : kept;
}
