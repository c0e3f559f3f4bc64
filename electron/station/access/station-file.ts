import { join } from 'node:path';
import { z } from 'zod';
import { SIGN_IN_MODES } from '../../../core/contract/session.ts';
import { LANGUAGES } from '../../../core/language.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { agencySchema, firstAgency, type AgencyProfile } from '../../../core/station/agencies.ts';
import { settingsSchema, type Settings } from '../../../core/station/settings.ts';
import { PRIVATE_FILE, readIfPresent, writeAtomically } from '../../../services/disk/files.ts';
import { jsonFormat, versionOf } from '../../../services/disk/formats.ts';
import { deriveKey, seal, unseal } from '../../../services/disk/sealing.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import { keyringSchema } from './keyring.ts';

export const stationSchema = z.object({
  id: z.uuid(),
  /** The one setting in clear, since the sign-in screen needs it. */
  language: z.enum(LANGUAGES),
  keyring: keyringSchema,
  settings: z.base64(),
});

/** Accounts and settings share one file, so that a station is either wholly set up or not at all. */
export type StationFile = z.infer<typeof stationSchema>;

/** Raised with any other format, so that an older efcd refuses the whole folder before it touches anything. */
const STATION_VERSION = 2;
const stationFormat = jsonFormat(STATION_VERSION, stationSchema);

const configurationSchema = z.object({
  settings: settingsSchema,
  agencies: z.array(agencySchema).readonly(),
});
type Configuration = z.infer<typeof configurationSchema>;
const configurationFormat = jsonFormat(1, configurationSchema);

export function stationFilePath(dataDir: string): string {
  return join(dataDir, 'station.json');
}

/** Undefined before set-up. */
export async function readStationFile(dataDir: string): Promise<Result<StationFile | undefined>> {
  const path = stationFilePath(dataDir);
  const bytes = await readIfPresent(path);
  return bytes ? stationFormat.read(bytes, path) : ok(undefined);
}

/** Call it before anything is written in a newer format. */
export async function raiseStationVersion(dataDir: string): Promise<void> {
  const path = stationFilePath(dataDir);
  const bytes = await readIfPresent(path);
  const file = bytes && stationFormat.read(bytes, path);
  if (file?.ok && versionOf(bytes!) !== STATION_VERSION)
    await writeAtomically(path, stationFormat.write(file.value), PRIVATE_FILE);
}

export async function findStationFile({
  dataDir,
  caseIndexes,
}: DataFolder): Promise<Result<StationFile | undefined>> {
  const file = await readStationFile(dataDir);
  // Setting up again would make a new key, and hide the loss of the one that opens these cases.
  const lost = file.ok && !file.value && SIGN_IN_MODES.some((mode) => caseIndexes[mode].size > 0);
  return lost ? fail('station.keys-missing', { path: stationFilePath(dataDir) }) : file;
}

export async function requireStationFile(data: DataFolder): Promise<Result<StationFile>> {
  const file = await findStationFile(data);
  if (!file.ok) return file;
  return file.value ? ok(file.value) : fail('host.not-set-up');
}

export function writeStationFile(
  dataDir: string,
  { id, keyring }: Pick<StationFile, 'id' | 'keyring'>,
  settings: Settings,
  dataKey: Uint8Array,
  agencies: readonly AgencyProfile[] = [firstAgency(settings)],
): Promise<void> {
  const sealed = seal(deriveKey(dataKey, 'settings'), id, configurationFormat.write({ settings, agencies }));
  const file = { id, language: settings.language, keyring, settings: sealed.toString('base64') };
  return writeAtomically(stationFilePath(dataDir), stationFormat.write(file), PRIVATE_FILE);
}

export function configurationIn(file: StationFile, dataKey: Uint8Array, path: string): Result<Configuration> {
  const bytes = unseal(deriveKey(dataKey, 'settings'), file.id, Buffer.from(file.settings, 'base64'), path);
  return bytes.ok ? configurationFormat.read(bytes.value, path) : bytes;
}

export function isCurrentKey(file: StationFile, dataKey: Uint8Array): boolean {
  return configurationIn(file, dataKey, '').ok;
}

/** What a central server knows the current data key by. */
export function keyIdOf({ id, keyring }: StationFile): string {
  return keyring.change?.keyId ?? id;
}
