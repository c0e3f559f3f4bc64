import { fail, ok, type Result } from '../../../core/result.ts';
import { plainUsername, type Operator, type OperatorNames } from '../../../core/station/accounts.ts';
import { CENTRAL_AGENCY_ID, identifiersOf, type AgencyProfile } from '../../../core/station/agencies.ts';
import type { Mode } from '../../../core/station/modes.ts';
import type { Settings } from '../../../core/station/settings.ts';
import {
  readCentralConfiguration,
  type CentralConfiguration,
} from '../../../services/central/configuration.ts';
import type { DataKeys } from '../../../services/disk/sealing.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import { namesIn, readCentralAccounts } from './central-accounts.ts';
import { earlierKeysIn } from './earlier-keys.ts';
import { accountIn, operatorOf, slotOf, wrapFor, type StoredAccount, type Unlocked } from './keyring.ts';
import { endLockout } from './lockout.ts';
import {
  configurationIn,
  requireStationFile,
  stationFilePath,
  writeStationFile,
  type StationFile,
} from './station-file.ts';

/** The station file, unsealed. Read it and write it in one of the station's turns. */
export interface StationData extends DataKeys {
  readonly file: StationFile;
  readonly accounts: readonly StoredAccount[];
  readonly agencies: readonly AgencyProfile[];
  readonly settings: Settings;
  /** Once a server has given one. It is already applied to `agencies` and `settings`. */
  readonly central?: CentralConfiguration & { readonly agencyId: string };
}

/** Someone who has been let in. An administrator's changes reach the last three at once. */
export interface Login extends DataKeys {
  readonly mode: Mode;
  readonly stationId: string;
  /** After a restore, until the accounts are reviewed. */
  mustReviewAccounts?: true;
  operator: Operator;
  agency: AgencyProfile;
  settings: Settings;
}

export async function readStationData(data: DataFolder, dataKey: Uint8Array): Promise<Result<StationData>> {
  const path = stationFilePath(data.dataDir);
  const file = await requireStationFile(data);
  if (!file.ok) return file;
  const configuration = configurationIn(file.value, dataKey, path);
  if (!configuration.ok) return configuration;
  const earlier = earlierKeysIn(file.value.keyring, dataKey, path);
  if (!earlier.ok) return earlier;
  const accounts: StoredAccount[] = [];
  for (const slot of file.value.keyring.accounts) {
    const account = accountIn(slot, dataKey, path);
    if (!account.ok) return account;
    accounts.push(account.value);
  }
  const station = { file: file.value, dataKey, earlierKeys: earlier.value, accounts, ...configuration.value };
  const central = await readCentralConfiguration(data.dataDir);
  return ok(central ? asServerDecides(station, central) : station);
}

/** The server's agency takes over the profile that has its identifier, and with it that profile's cases. */
function asServerDecides(station: StationData, central: CentralConfiguration): StationData {
  const { identifier, destination, testDestination: _forTestMode, ...decided } = central.agency;
  const { offlineDays: _forSigningIn, ...policy } = central.policy;
  const own = station.agencies.find(({ agency }) => agency === identifier);
  const agency = {
    ...decided,
    id: own?.id ?? CENTRAL_AGENCY_ID,
    agency: identifier,
    destination: destination || (own?.destination ?? ''),
    location: central.station.location,
  };
  return {
    ...station,
    agencies: including(station.agencies, agency),
    settings: { ...station.settings, ...policy },
    central: { ...central, agencyId: agency.id },
  };
}

/** No account of the station's own, and no agency, is ever removed, so both are found. */
export function operatorDetails(
  { accounts, agencies, settings }: StationData,
  known: Operator,
): Pick<Login, 'operator' | 'agency' | 'settings'> {
  const operator = known.isCentral ? known : operatorOf(accounts.find(({ id }) => id === known.id)!);
  const agency = agencies.find(({ id }) => id === operator.agencyId)!;
  return { operator, agency, settings: { ...settings, ...identifiersOf(agency) } };
}

export async function writeStationData(data: DataFolder, station: StationData): Promise<void> {
  const { file, dataKey, accounts, agencies, settings } = station;
  const keyring = { ...file.keyring, accounts: accounts.map((account) => slotOf(account, dataKey)) };
  await writeStationFile(data.dataDir, { id: file.id, keyring }, settings, dataKey, agencies);
}

/** Replaces the item that has this id, or adds it. */
export function including<T extends { id: string }>(items: readonly T[], item: T): T[] {
  const isNew = items.every(({ id }) => id !== item.id);
  return isNew ? [...items, item] : items.map((each) => (each.id === item.id ? item : each));
}

export function findAccount({ accounts }: StationData, accountId: string): Result<StoredAccount> {
  const account = accounts.find(({ id }) => id === accountId);
  return account ? ok(account) : fail('access.no-such-account');
}

/** Also ends the account's lockout. */
export async function setPassword(
  data: DataFolder,
  station: StationData,
  account: StoredAccount,
  { password, mustChangePassword }: { password: string; mustChangePassword: boolean },
): Promise<StationData> {
  const wrapping = await wrapFor(account, password, station.dataKey, station.file.keyring);
  const changed = {
    ...station,
    accounts: including(station.accounts, {
      ...account,
      ...wrapping,
      lacksKey: undefined,
      mustChangePassword,
    }),
  };
  await writeStationData(data, changed);
  await endLockout(data, account.tag);
  return changed;
}

/** For an account of 0.1.0, at its first sign-in since. A full disk only puts this off until the next. */
export async function keepPublicKey(
  data: DataFolder,
  station: StationData,
  { operator, publicKey }: Unlocked,
): Promise<void> {
  const account = station.accounts.find(({ id }) => id === operator.id);
  if (!account || account.publicKey || account.mustChangePassword) return;
  const accounts = including(station.accounts, { ...account, publicKey });
  await writeStationData(data, { ...station, accounts }).catch((error: unknown) => data.log('signIn', error));
}

export function isAdministrator({ roles, isDisabled }: StoredAccount): boolean {
  return roles.includes('administrator') && !isDisabled;
}

export function named({ accounts }: StationData, username: string): StoredAccount | undefined {
  return accounts.find((account) => plainUsername(account.username) === plainUsername(username));
}

export async function readOperatorNames(
  data: DataFolder,
  dataKey: Uint8Array,
): Promise<Result<OperatorNames>> {
  const station = await readStationData(data, dataKey);
  if (!station.ok) return station;
  const central = (await readCentralAccounts(data)).accounts.flatMap((account) => {
    const names = namesIn(account, station.value);
    return names ? [{ id: account.id, ...names }] : [];
  });
  return ok(Object.fromEntries([...station.value.accounts, ...central].map(({ id, name }) => [id, name])));
}
