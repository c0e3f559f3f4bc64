import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  SIGN_IN_MODES,
  type Session,
  type SessionOperations,
  type StationState,
} from '../../../../core/contract/session.ts';
import type { AnswerOf, RequestOf } from '../../../../core/host.ts';
import { LANGUAGES } from '../../../../core/language.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { identifiersOf } from '../../../../core/station/agencies.ts';
import { acceptSettings, checkAccount, checkNewPassword } from '../../../../core/station/checks.ts';
import { settingsSchema, type Settings } from '../../../../core/station/settings.ts';
import { createKeyring } from '../../access/keyring.ts';
import { authenticate } from '../../access/lockout.ts';
import {
  findMember,
  including,
  readRoster,
  setPassword,
  standingOf,
  writeRoster,
} from '../../access/station-data.ts';
import { findStationFile, writeStationFile } from '../../access/station-file.ts';
import { admitTrainee, keepTrainingSettings } from '../../training/station.ts';
import type { Context, Shift } from '../context.ts';
import { credentials, nothing, text, type Entries } from '../entry.ts';
import { beginShift, endShift, lockShift, noteActivity, sessionOf } from '../lifecycle.ts';

async function readState(context: Context): Promise<Result<StationState>> {
  if (context.shift) return ok({ phase: 'signed-in', session: sessionOf(context.shift) });
  if (context.locked) return ok({ phase: 'locked', ...context.locked });
  const file = await findStationFile(context);
  if (!file.ok) return file;
  return ok(file.value ? { phase: 'signed-out', language: file.value.language } : { phase: 'new' });
}

async function setUp(
  context: Context,
  { administrator, settings }: RequestOf<'setUp'>,
): Promise<Result<AnswerOf<'setUp'>>> {
  const existing = await findStationFile(context);
  if (!existing.ok) return existing;
  if (existing.value) return fail('host.already-set-up');
  const [fault] = Object.values(checkAccount(administrator));
  if (fault) return { ok: false, error: fault };
  const kept = acceptSettings(settings);
  if (!kept.ok) return kept;

  const { keyring, dataKey, recoveryKey } = await createKeyring(administrator, context.passwordCost);
  await writeStationFile(context.dataDir, { id: randomUUID(), keyring }, kept.value, dataKey);
  return ok({ recoveryKey });
}

async function signIn(
  context: Context,
  { mode = 'production', newPassword, ...typed }: RequestOf<'signIn'>,
): Promise<Result<Session>> {
  const unlocked = await authenticate(context, typed);
  if (!unlocked.ok) return unlocked;
  const { operator, dataKey } = unlocked.value;
  const roster = await readRoster(context, dataKey);
  if (!roster.ok) return roster;
  const member = findMember(roster.value, operator.id);
  if (!member.ok) return member;

  if (member.value.mustChangePassword) {
    if (newPassword === undefined) return fail('access.must-change-password');
    const checked = checkNewPassword(newPassword, typed.password);
    if (!checked.ok) return checked;
    await setPassword(context, roster.value, member.value, {
      password: newPassword,
      mustChangePassword: false,
    });
  }
  const stationId = roster.value.file.id;
  return ok(
    await beginShift(context, { ...standingOf(roster.value, operator.id), mode, dataKey, stationId }),
  );
}

async function unlock(context: Context, { password }: RequestOf<'unlock'>): Promise<Result<Session>> {
  const { locked } = context;
  if (!locked || locked.mode === 'training') return fail('access.not-locked');
  return signIn(context, { username: locked.username, password, mode: locked.mode });
}

async function startTraining(
  context: Context,
  { language }: RequestOf<'startTraining'>,
): Promise<Result<Session>> {
  const { shift, locked } = context;
  if (shift?.mode === 'training') return ok(sessionOf(shift));
  if (shift || locked) return fail('training.officer-signed-in');
  const admission = await admitTrainee(context.dataDir, language);
  return admission.ok ? ok(await beginShift(context, admission.value)) : admission;
}

async function saveSettings(context: Context, shift: Shift, typed: Settings): Promise<Result<Settings>> {
  const kept = acceptSettings(typed);
  if (!kept.ok) return kept;
  const settings = kept.value;
  const agency = { ...shift.agency, ...identifiersOf(settings) };
  if (shift.mode === 'training') {
    await keepTrainingSettings(context.dataDir, shift, settings);
    Object.assign(shift, { settings, agency });
    return kept;
  }
  const roster = await readRoster(context, shift.dataKey);
  if (!roster.ok) return roster;
  await writeRoster(context, {
    ...roster.value,
    settings,
    agencies: including(roster.value.agencies, agency),
  });
  noteActivity(context);
  return kept;
}

function doing(act: (context: Context) => void): (context: Context) => Result<null> {
  return (context) => {
    act(context);
    return ok(null);
  };
}

const firstRun = z.object({ administrator: credentials.extend({ name: text }), settings: settingsSchema });

export const SESSION_ENTRIES: Entries<SessionOperations> = {
  readState: { access: 'anyone', request: nothing, handle: readState },
  setUp: { access: 'anyone', request: firstRun, handle: setUp },
  signIn: {
    access: 'anyone',
    request: credentials.extend({ mode: z.enum(SIGN_IN_MODES).optional(), newPassword: text.optional() }),
    handle: signIn,
  },
  startTraining: {
    access: 'anyone',
    request: z.object({ language: z.enum(LANGUAGES) }),
    handle: startTraining,
  },
  signOut: { access: 'anyone', request: nothing, handle: doing(endShift) },
  noteActivity: { access: 'operator', outOfTurn: true, request: nothing, handle: doing(noteActivity) },
  lock: { access: 'anyone', outOfTurn: true, request: nothing, handle: doing(lockShift) },
  unlock: { access: 'anyone', request: z.object({ password: text }), handle: unlock },
  saveSettings: { access: 'administer', alsoInTraining: true, request: settingsSchema, handle: saveSettings },
};
