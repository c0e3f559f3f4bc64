import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { RequestOf, Session, StationState } from '../../../core/host.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Credentials } from '../../../core/station/accounts.ts';
import { checkAccount, checkSettings, withIdentifiersAsSent } from '../../../core/station/checks.ts';
import type { Settings } from '../../../core/station/settings.ts';
import { createKeyring, unlockKeyring } from '../accounts.ts';
import type { Context, Shift } from '../context.ts';
import { deriveKey } from '../sealing.ts';
import {
  readStationFile,
  settingsIn,
  stationFilePath,
  writeStationFile,
  type StationFile,
} from '../station-file.ts';
import { attachmentStore } from '../vault/attachment-store.ts';
import { caseStore } from '../vault/case-store.ts';
import { rememberingDecoder } from '../vault/decoded-images.ts';
import { sealedFolder } from '../vault/sealed-folder.ts';
import { sweepAttachments } from './tidying.ts';

function sessionOf({ mode }: Context, { operator, settings, file, dataKey }: Shift): Session {
  const workingSetKey = deriveKey(dataKey, `working-set/${mode}`);
  return { operator, mode, settings, vaultId: `${file.id}-${mode}`, workingSetKey };
}

async function findStationFile({ dataDir, caseIndex }: Context): Promise<Result<StationFile | undefined>> {
  const file = await readStationFile(dataDir);
  // Setting up again would make a new key, and hide the loss of the one that opens these cases.
  const lost = file.ok && !file.value && caseIndex.size > 0;
  return lost ? fail('station.keys-missing', { path: stationFilePath(dataDir) }) : file;
}

function accepted(settings: Settings): Result<Settings> {
  const count = checkSettings(settings).filter(({ severity }) => severity === 'error').length;
  return count > 0 ? fail('host.settings-refused', { count }) : ok(withIdentifiersAsSent(settings));
}

export async function readState(context: Context): Promise<Result<StationState>> {
  if (context.shift) return ok({ phase: 'signed-in', session: sessionOf(context, context.shift) });
  const file = await findStationFile(context);
  if (!file.ok) return file;
  return ok(file.value ? { phase: 'signed-out', language: file.value.language } : { phase: 'new' });
}

export async function setUp(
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

export async function signIn(context: Context, credentials: Credentials): Promise<Result<Session>> {
  const { dataDir, mode } = context;
  const path = stationFilePath(dataDir);
  const file = await findStationFile(context);
  if (!file.ok) return file;
  if (!file.value) return fail('host.not-set-up');
  const unlocked = await unlockKeyring(file.value.keyring, credentials, path);
  if (!unlocked.ok) return unlocked;
  const settings = settingsIn(file.value, unlocked.value.dataKey, path);
  if (!settings.ok) return settings;

  const vault = sealedFolder(join(dataDir, mode), deriveKey(unlocked.value.dataKey, `vault/${mode}`));
  const shift: Shift = {
    ...unlocked.value,
    file: file.value,
    settings: settings.value,
    cases: caseStore(vault, context.caseIndex),
    attachments: attachmentStore(vault),
    decodeStored: rememberingDecoder(context.decodeWsq),
  };
  await sweepAttachments(context, shift);
  context.shift = shift;
  return ok(sessionOf(context, shift));
}

export function signOut(context: Context): Result<null> {
  delete context.shift;
  return ok(null);
}

export async function saveSettings(
  { dataDir }: Context,
  shift: Shift,
  settings: Settings,
): Promise<Result<Settings>> {
  const kept = accepted(settings);
  if (!kept.ok) return kept;
  await writeStationFile(dataDir, shift.file, kept.value, shift.dataKey);
  shift.settings = kept.value;
  return kept;
}
