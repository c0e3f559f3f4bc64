// The server is asked first. Only when it cannot be asked does the station's own wrapping decide.

import { DAY_MS } from '../../../core/dates.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Credentials, Operator } from '../../../core/station/accounts.ts';
import { isOutage, NOTHING, until, type CentralClient } from '../../../services/central/client.ts';
import { signedInSchema, type SignedIn, type SignIn } from '../../../services/central/protocol/accounts.ts';
import { seal, unseal } from '../../../services/disk/sealing.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import {
  changeCentralAccounts,
  namesIn,
  readCentralAccounts,
  sealNames,
  UNVOUCHED_MS,
  withoutWrapping,
  type KnownAccount,
} from './central-accounts.ts';
import { wrappingKey, type Unlocked } from './keyring.ts';
import { including, readStationData } from './station-data.ts';
import { isCurrentKey, keyIdOf, type StationFile } from './station-file.ts';

/** How long to wait for the server when the station could do without it, and when it could not. */
export const WAIT_MS = { optional: 2500, needed: 25_000 };

export type PasswordAttempt = Credentials & { readonly newPassword?: string };

type Opened = KnownAccount & { readonly dataKey: Uint8Array };

const placeOf = (id: string): string => `central/${id}`;

async function openWrapping(data: DataFolder, key: Uint8Array): Promise<Opened | undefined> {
  // A full disk must not keep out the administrator who would make room.
  const { accounts } = await changeCentralAccounts(data).catch(() => readCentralAccounts(data));
  for (const account of accounts) {
    const dataKey = unseal(key, placeOf(account.id), Buffer.from(account.wrappedKey ?? '', 'base64'), '');
    if (dataKey.ok) return { ...account, dataKey: dataKey.value };
  }
  return undefined;
}

async function askServer({ central }: DataFolder, body: SignIn): Promise<Result<SignedIn>> {
  const client = await central.client();
  if (!client.ok || !client.value) return fail('central.no-certificate');
  const waitMs = body.keyId || body.newPassword ? WAIT_MS.needed : WAIT_MS.optional;
  return until(AbortSignal.timeout(waitMs), client.value).ask('POST', '/v1/sign-in', signedInSchema, {
    body,
  });
}

export function putInEscrow(
  client: CentralClient,
  keyId: string,
  dataKey: Uint8Array,
): Promise<Result<null>> {
  const body = { dataKey: Buffer.from(dataKey).toString('base64') };
  return client.ask('PUT', `/v1/escrow/${keyId}`, NOTHING, { body });
}

/** Fails unless the server is now known to hold the key. */
async function renewEscrow(
  { central }: DataFolder,
  keyId: string,
  dataKey: Uint8Array,
): Promise<Result<null>> {
  const client = await central.client();
  if (!client.ok || !client.value) return fail('central.no-certificate');
  return putInEscrow(until(AbortSignal.timeout(WAIT_MS.optional), client.value), keyId, dataKey);
}

/** Also proves that the key is this station's. */
async function admit(
  data: DataFolder,
  { id, username, name, roles }: Omit<Operator, 'agencyId'>,
  dataKey: Uint8Array,
  offlineMs = 0,
): Promise<Result<Unlocked>> {
  const station = await readStationData(data, dataKey);
  if (!station.ok) return station;
  if (!station.value.central) return fail('access.needs-server');
  const { agencyId, policy } = station.value.central;
  if (offlineMs >= UNVOUCHED_MS) return fail('access.restored-needs-server');
  if (offlineMs > policy.offlineDays * DAY_MS)
    return fail('access.offline-too-long', { count: policy.offlineDays });
  return ok({ operator: { id, username, name, roles, agencyId, isCentral: true }, dataKey });
}

async function admitOffline(
  data: DataFolder,
  opened: Opened | undefined,
  { newPassword }: PasswordAttempt,
): Promise<Result<Unlocked>> {
  // The server may have changed it all the same.
  if (newPassword !== undefined) return fail('access.change-needs-server');
  // A wrapping and its names are written together, under one key.
  const names = opened && namesIn(opened, { dataKey: opened.dataKey, earlierKeys: [] });
  if (!names) return fail('access.needs-server');
  return admit(data, { ...opened, ...names }, opened.dataKey, opened.offlineMs);
}

async function keepWrapping(
  data: DataFolder,
  { account }: SignedIn,
  key: Uint8Array,
  dataKey: Uint8Array,
): Promise<void> {
  const { id, roles, passwordStamp } = account;
  const wrappedKey = seal(key, placeOf(id), dataKey).toString('base64');
  const known = { id, roles, passwordStamp, wrappedKey, names: sealNames(account, dataKey), offlineMs: 0 };
  await changeCentralAccounts(data, ({ accounts }) => ({ accounts: including(accounts, known) })).catch(
    (error: unknown) => data.log('signIn', error),
  );
}

/** `key` is the password's wrapping key. Without it, only the server can let the operator in. */
export async function unlockCentral(
  data: DataFolder,
  file: StationFile,
  typed: PasswordAttempt,
  key: Uint8Array | undefined,
): Promise<Result<Unlocked>> {
  const found = key && (await openWrapping(data, key));
  const opened = found && isCurrentKey(file, found.dataKey) ? found : undefined;
  const answer = await askServer(data, { ...typed, keyId: opened ? undefined : keyIdOf(file) });
  if (!answer.ok) {
    const { code } = answer.error;
    if (isOutage(answer.error) || code === 'central.no-certificate')
      return found && !opened ? fail('access.key-changed-offline') : admitOffline(data, opened, typed);
    // A server that was restored may have forgotten the key as well as the password.
    const isStale =
      opened &&
      code === 'host.wrong-credentials' &&
      (await renewEscrow(data, keyIdOf(file), opened.dataKey)).ok;
    if (opened && (isStale || code === 'central.revoked'))
      await changeCentralAccounts(data, ({ accounts }) => ({
        accounts: accounts.map((each) => (each.id === opened.id ? withoutWrapping(each) : each)),
      }));
    return code === 'central.revoked' ? fail('access.station-revoked') : answer;
  }

  const dataKey = opened?.dataKey ?? Buffer.from(answer.value.dataKey ?? '', 'base64');
  const admitted = await admit(data, answer.value.account, dataKey);
  const { username, password, newPassword } = typed;
  const kept =
    key && !newPassword
      ? key
      : await wrappingKey({ username, password: newPassword ?? password }, file.keyring);
  if (admitted.ok) await keepWrapping(data, answer.value, kept, dataKey);
  return admitted;
}
