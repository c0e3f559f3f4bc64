import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import {
  SIGN_IN_MODES,
  type Session,
  type SESSION_OPERATIONS,
  type SignInMode,
} from '../../../../core/contract/session.ts';
import { LANGUAGES } from '../../../../core/language.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { Operator } from '../../../../core/station/accounts.ts';
import { identifiersOf } from '../../../../core/station/agencies.ts';
import { acceptSettings, checkAccount } from '../../../../core/station/checks.ts';
import { CENTRAL_SETTINGS } from '../../../../core/station/policy.ts';
import { settingsSchema } from '../../../../core/station/settings.ts';
import { readIdentity } from '../../../../services/central/join.ts';
import { checkChosenPassword, checkStrength } from '../../../../services/passwords/strength.ts';
import { authenticate } from '../../access/authenticate.ts';
import type { PasswordAttempt } from '../../access/central-sign-in.ts';
import { createKeyring } from '../../access/keyring.ts';
import {
  findAccount,
  including,
  keepPublicKey,
  operatorDetails,
  readStationData,
  setPassword,
  type StationData,
} from '../../access/station-data.ts';
import { findStationFile, writeStationFile } from '../../access/station-file.ts';
import { setUpFromServer } from '../../central/escrow.ts';
import { admitTrainee, keepTrainingSettings } from '../../training/station.ts';
import { isReviewPending } from '../../upkeep/backup/account-review.ts';
import type { Context } from '../context.ts';
import { credentials, nothing, text, type Entries, type HandlerOf, type OpenHandlerOf } from '../entry.ts';
import {
  applyStationData,
  beginSession,
  endSession,
  lockSession,
  noteActivity,
  sessionForPage,
} from '../lifecycle.ts';
import { readReminders } from './reminders.ts';

const readState: OpenHandlerOf<'readState'> = async (context) => {
  if (context.session) return ok({ phase: 'signed-in', session: sessionForPage(context.session) });
  if (context.locked) {
    const { operator, ...locked } = context.locked;
    return ok({ phase: 'locked', username: operator.username, ...locked });
  }
  const file = await findStationFile(context);
  if (!file.ok) return file;
  const isNew = !file.value && !(await readIdentity(context.dataDir));
  return ok(isNew ? { phase: 'new' } : { phase: 'signed-out', language: file.value?.language });
};

const setUp: OpenHandlerOf<'setUp'> = async (context, { administrator, settings }) => {
  const existing = await findStationFile(context);
  if (!existing.ok) return existing;
  if (existing.value || (await readIdentity(context.dataDir))) return fail('host.already-set-up');
  const [fault] = Object.values(checkAccount(administrator));
  if (fault) return { ok: false, error: fault };
  const strong = await checkStrength(administrator.password, administrator);
  if (!strong.ok) return strong;
  const kept = acceptSettings(settings);
  if (!kept.ok) return kept;

  const { keyring, dataKey, recoveryKey } = await createKeyring(administrator, context.passwordCost);
  await writeStationFile(
    context.dataDir,
    { id: randomUUID(), keyring: { ...keyring, unconfirmedRecovery: keyring.recovery } },
    kept.value,
    dataKey,
  );
  return ok({ recoveryKey });
};

/** An account of the station's own. The server sees to a central one's. */
async function changeTemporaryPassword(
  context: Context,
  station: StationData,
  operatorId: string,
  { password, newPassword }: PasswordAttempt,
): Promise<Result<unknown>> {
  const account = findAccount(station, operatorId);
  if (!account.ok || !account.value.mustChangePassword) return account;
  if (newPassword === undefined) return fail('access.must-change-password');
  const checked = await checkChosenPassword(newPassword, account.value, password);
  if (checked.ok)
    await setPassword(context, station, account.value, { password: newPassword, mustChangePassword: false });
  return checked;
}

async function letIn(
  context: Context,
  mode: SignInMode,
  typed: PasswordAttempt,
  again?: Operator,
): Promise<Result<Session>> {
  const unlocked = await authenticate(context, typed, again);
  if (!unlocked.ok) return unlocked;
  const { operator, dataKey } = unlocked.value;
  const station = await readStationData(context, dataKey);
  if (!station.ok) return station;
  const mustReviewAccounts = isReviewPending(context.dataDir) || undefined;
  if (mustReviewAccounts && !operator.roles.includes('administrator')) return fail('access.review-pending');
  await keepPublicKey(context, station.value, unlocked.value);
  const changed = operator.isCentral
    ? ok(null)
    : await changeTemporaryPassword(context, station.value, operator.id, typed);
  if (!changed.ok) return changed;
  const { file, earlierKeys } = station.value;
  return ok(
    await beginSession(context, {
      ...operatorDetails(station.value, operator),
      mustReviewAccounts,
      mode,
      dataKey,
      earlierKeys,
      stationId: file.id,
    }),
  );
}

const signIn: OpenHandlerOf<'signIn'> = async (
  context,
  { mode = 'production', language = 'en', ...typed },
) => {
  const ready = await setUpFromServer(context, language, context.passwordCost);
  return ready.ok ? letIn(context, mode, typed) : ready;
};

const unlock: OpenHandlerOf<'unlock'> = async (context, { password }) => {
  const { locked } = context;
  if (!locked || locked.mode === 'training') return fail('access.not-locked');
  return letIn(context, locked.mode, { username: locked.operator.username, password }, locked.operator);
};

const startTraining: OpenHandlerOf<'startTraining'> = async (context, { language }) => {
  const { session, locked } = context;
  if (session?.mode === 'training') return ok(sessionForPage(session));
  if (session || locked) return fail('training.officer-signed-in');
  const login = await admitTrainee(context.dataDir, language);
  return login.ok ? ok(await beginSession(context, login.value)) : login;
};

const saveSettings: HandlerOf<'saveSettings'> = async (context, session, typed) => {
  const isJoined = session.mode !== 'training' && (await readIdentity(context.dataDir)) !== undefined;
  if (isJoined && CENTRAL_SETTINGS.some((key) => !isDeepStrictEqual(typed[key], session.settings[key])))
    return fail('central.decides');
  const kept = acceptSettings(typed, isJoined);
  if (!kept.ok) return kept;
  const settings = kept.value;
  const agency = { ...session.agency, ...identifiersOf(settings) };
  if (session.mode === 'training') {
    await keepTrainingSettings(context.dataDir, session, settings);
    Object.assign(session, { settings, agency });
    return kept;
  }
  const station = await readStationData(context, session.dataKey);
  if (!station.ok) return station;
  await applyStationData(context, {
    ...station.value,
    settings,
    agencies: including(station.value.agencies, agency),
  });
  noteActivity(context);
  return kept;
};

function doing(act: (context: Context) => void): (context: Context) => Result<null> {
  return (context) => {
    act(context);
    return ok(null);
  };
}

const firstRun = z.object({ administrator: credentials.extend({ name: text }), settings: settingsSchema });

export const SESSION_ENTRIES: Entries<typeof SESSION_OPERATIONS> = {
  readState: { access: 'anyone', request: nothing, audit: 'none', handle: readState },
  readReminders: {
    access: 'anyone',
    outOfTurn: true,
    request: nothing,
    audit: 'none',
    handle: readReminders,
  },
  setUp: {
    access: 'anyone',
    request: firstRun,
    audit: { action: 'set-up', whileSignedOut: true },
    handle: setUp,
  },
  signIn: {
    access: 'anyone',
    request: credentials.extend({
      mode: z.enum(SIGN_IN_MODES).optional(),
      newPassword: text.optional(),
      language: z.enum(LANGUAGES).optional(),
    }),
    audit: { action: 'sign-in', whileSignedOut: true },
    handle: signIn,
  },
  startTraining: {
    access: 'anyone',
    request: z.object({ language: z.enum(LANGUAGES) }),
    audit: 'none',
    handle: startTraining,
  },
  signOut: { access: 'anyone', request: nothing, audit: 'sign-out', handle: doing(endSession) },
  noteActivity: {
    access: 'operator',
    outOfTurn: true,
    request: nothing,
    audit: 'none',
    handle: doing(noteActivity),
  },
  lock: { access: 'anyone', outOfTurn: true, request: nothing, audit: 'lock', handle: doing(lockSession) },
  unlock: {
    access: 'anyone',
    request: z.object({ password: text }),
    audit: { action: 'unlock', whileSignedOut: true },
    handle: unlock,
  },
  saveSettings: {
    access: 'administer',
    alsoInTraining: true,
    request: settingsSchema,
    audit: {
      action: 'save-settings',
      describe: (_request, { agency }) => ({ details: { agency } }),
    },
    handle: saveSettings,
  },
};
