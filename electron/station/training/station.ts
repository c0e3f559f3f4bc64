import { randomBytes, randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { Language } from '../../../core/language.ts';
import { ok, type Result } from '../../../core/result.ts';
import { DUPLICATE_DCN } from '../../../core/rtid/rejections.ts';
import { firstAgency } from '../../../core/station/agencies.ts';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../../core/station/settings.ts';
import { makeFolder, PRIVATE_FILE, readIfPresent, writeAtomically } from '../../../services/disk/files.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { KEY_BYTES } from '../../../services/disk/sealing.ts';
import type { Login } from '../access/station-data.ts';

/** Training has no password, so its key lies in clear beside what it seals. */
const stationSchema = z.object({ id: z.uuid(), key: z.base64(), settings: settingsSchema });
type TrainingStation = z.infer<typeof stationSchema>;
const stationFormat = jsonFormat(1, stationSchema);

export const TRAINING_FILE = 'training.json';

const TRAINEE_NAMES: Readonly<Record<Language, string>> = { en: 'Trainee', fr: 'Stagiaire' };

/** An invented agency. */
const SETTINGS: Settings = {
  ...DEFAULT_SETTINGS,
  agency: 'ON99999',
  destination: 'ON00000',
  location: 'TRAINING - FORMATION',
  equipment: ['EFCD', 'SIMULATION', '0001'],
  duplicateDcnCodes: [DUPLICATE_DCN.errorCode],
};

function pathIn(dataDir: string): string {
  return join(dataDir, 'training', TRAINING_FILE);
}

async function write(path: string, station: TrainingStation): Promise<TrainingStation> {
  await makeFolder(dirname(path));
  await writeAtomically(path, stationFormat.write(station), PRIVATE_FILE);
  return station;
}

function newStation(): TrainingStation {
  return { id: randomUUID(), key: randomBytes(KEY_BYTES).toString('base64'), settings: SETTINGS };
}

/** Lets anyone into training, which is made on first use. The station's own file is never read. */
export async function admitTrainee(dataDir: string, language: Language): Promise<Result<Login>> {
  const path = pathIn(dataDir);
  const bytes = await readIfPresent(path);
  const station = bytes ? stationFormat.read(bytes, path) : ok(await write(path, newStation()));
  if (!station.ok) return station;

  const { id, key, settings } = station.value;
  const agency = firstAgency(settings);
  return ok({
    mode: 'training',
    operator: {
      id,
      username: 'trainee',
      name: TRAINEE_NAMES[language],
      roles: ['trainer'],
      agencyId: agency.id,
    },
    agency,
    dataKey: new Uint8Array(Buffer.from(key, 'base64')),
    earlierKeys: [],
    stationId: id,
    settings: { ...settings, language },
  });
}

export async function keepTrainingSettings(
  dataDir: string,
  { stationId, dataKey }: Login,
  settings: Settings,
): Promise<void> {
  await write(pathIn(dataDir), { id: stationId, key: Buffer.from(dataKey).toString('base64'), settings });
}
