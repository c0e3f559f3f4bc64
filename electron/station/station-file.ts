import { join } from 'node:path';
import { z } from 'zod';
import { LANGUAGES } from '../../core/language.ts';
import { ok, type Result } from '../../core/result.ts';
import { settingsSchema, type Settings } from '../../core/station/settings.ts';
import { keyringSchema } from './accounts.ts';
import { PRIVATE_FILE, readIfPresent, writeAtomically } from './files.ts';
import { jsonFormat } from './formats.ts';
import { deriveKey, seal, unseal } from './sealing.ts';

const stationSchema = z.object({
  id: z.uuid(),
  /** The one setting in clear, since the sign-in screen needs it. */
  language: z.enum(LANGUAGES),
  keyring: keyringSchema,
  settings: z.base64(),
});

/** Accounts and settings share one file, so that a station is either wholly set up or not at all. */
export type StationFile = z.infer<typeof stationSchema>;

const stationFormat = jsonFormat(1, stationSchema);
const settingsFormat = jsonFormat(1, settingsSchema);

export function stationFilePath(dataDir: string): string {
  return join(dataDir, 'station.json');
}

/** Undefined before set-up. */
export async function readStationFile(dataDir: string): Promise<Result<StationFile | undefined>> {
  const path = stationFilePath(dataDir);
  const bytes = await readIfPresent(path);
  return bytes ? stationFormat.read(bytes, path) : ok(undefined);
}

export function writeStationFile(
  dataDir: string,
  { id, keyring }: Pick<StationFile, 'id' | 'keyring'>,
  settings: Settings,
  dataKey: Uint8Array,
): Promise<void> {
  const sealed = seal(deriveKey(dataKey, 'settings'), id, settingsFormat.write(settings));
  const file = { id, language: settings.language, keyring, settings: sealed.toString('base64') };
  return writeAtomically(stationFilePath(dataDir), stationFormat.write(file), PRIVATE_FILE);
}

export function settingsIn(file: StationFile, dataKey: Uint8Array, path: string): Result<Settings> {
  const bytes = unseal(deriveKey(dataKey, 'settings'), file.id, Buffer.from(file.settings, 'base64'), path);
  return bytes.ok ? settingsFormat.read(bytes.value, path) : bytes;
}
