import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  SIGN_IN_MODES,
  type Session,
  type SessionOperations,
  type StationState,
} from '../../../core/contract/session.ts';
import type { RequestOf } from '../../../core/host.ts';
import { LANGUAGES } from '../../../core/language.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { checkAccount, checkSettings, withIdentifiersAsSent } from '../../../core/station/checks.ts';
import { settingsSchema, type Settings } from '../../../core/station/settings.ts';
import { admitTrainee } from '../../training/station.ts';
import { createKeyring, unlockKeyring } from '../accounts.ts';
import type { Context, Shift } from '../context.ts';
import { nothing, text, type Entries } from '../entry.ts';
import { beginShift, endShift, sessionOf } from '../shift.ts';
import {
  readStationFile,
  settingsIn,
  stationFilePath,
  writeStationFile,
  type StationFile,
} from '../station-file.ts';

async function findStationFile({ dataDir, caseIndexes }: Context): Promise<Result<StationFile | undefined>> {
  const file = await readStationFile(dataDir);
  // Setting up again would make a new key, and hide the loss of the one that opens these cases.
  const lost = file.ok && !file.value && SIGN_IN_MODES.some((mode) => caseIndexes[mode].size > 0);
  return lost ? fail('station.keys-missing', { path: stationFilePath(dataDir) }) : file;
}

function accepted(settings: Settings): Result<Settings> {
  const count = checkSettings(settings).filter(({ severity }) => severity === 'error').length;
  return count > 0 ? fail('host.settings-refused', { count }) : ok(withIdentifiersAsSent(settings));
}

async function readState(context: Context): Promise<Result<StationState>> {
  if (context.shift) return ok({ phase: 'signed-in', session: sessionOf(context.shift) });
  const file = await findStationFile(context);
  if (!file.ok) return file;
  return ok(file.value ? { phase: 'signed-out', language: file.value.language } : { phase: 'new' });
}

async function setUp(
  context: Context,
  { administrator, settings }: RequestOf<'setUp'>,
): Promise<Result<null>> {
  const existing = await findStationFile(context);
  if (!existing.ok) return existing;
  if (existing.value) return fail('host.already-set-up');
  const { name, username, password } = checkAccount(administrator);
  const accountProblem = name ?? username ?? password;
  if (accountProblem) return { ok: false, error: accountProblem };
  const kept = accepted(settings);
  if (!kept.ok) return kept;

  const { keyring, dataKey } = await createKeyring(administrator, context.passwordCost);
  await writeStationFile(context.dataDir, { id: randomUUID(), keyring }, kept.value, dataKey);
  return ok(null);
}

async function signIn(
  context: Context,
  { mode = 'production', ...credentials }: RequestOf<'signIn'>,
): Promise<Result<Session>> {
  const { dataDir } = context;
  const path = stationFilePath(dataDir);
  const file = await findStationFile(context);
  if (!file.ok) return file;
  if (!file.value) return fail('host.not-set-up');
  const unlocked = await unlockKeyring(file.value.keyring, credentials, path);
  if (!unlocked.ok) return unlocked;
  const settings = settingsIn(file.value, unlocked.value.dataKey, path);
  if (!settings.ok) return settings;

  const station = file.value;
  const keepSettings = (kept: Settings): Promise<void> =>
    writeStationFile(dataDir, station, kept, unlocked.value.dataKey);
  return ok(
    await beginShift(context, {
      ...unlocked.value,
      mode,
      stationId: station.id,
      settings: settings.value,
      keepSettings,
    }),
  );
}

async function startTraining(
  context: Context,
  { language }: RequestOf<'startTraining'>,
): Promise<Result<Session>> {
  const { shift } = context;
  if (shift) return shift.mode === 'training' ? ok(sessionOf(shift)) : fail('training.officer-signed-in');
  const admission = await admitTrainee(context.dataDir, language);
  return admission.ok ? ok(await beginShift(context, admission.value)) : admission;
}

function signOut(context: Context): Result<null> {
  endShift(context);
  return ok(null);
}

async function saveSettings(_context: Context, shift: Shift, settings: Settings): Promise<Result<Settings>> {
  const kept = accepted(settings);
  if (!kept.ok) return kept;
  await shift.keepSettings(kept.value);
  shift.settings = kept.value;
  return kept;
}

const credentials = z.object({ username: text, password: text });
const firstRun = z.object({ administrator: credentials.extend({ name: text }), settings: settingsSchema });

export const SESSION_ENTRIES: Entries<SessionOperations> = {
  readState: { access: 'anyone', request: nothing, handle: readState },
  setUp: { access: 'anyone', request: firstRun, handle: setUp },
  signIn: {
    access: 'anyone',
    request: credentials.extend({ mode: z.enum(SIGN_IN_MODES).optional() }),
    handle: signIn,
  },
  startTraining: {
    access: 'anyone',
    request: z.object({ language: z.enum(LANGUAGES) }),
    handle: startTraining,
  },
  signOut: { access: 'anyone', request: nothing, handle: signOut },
  saveSettings: { access: 'operator', request: settingsSchema, handle: saveSettings },
};
