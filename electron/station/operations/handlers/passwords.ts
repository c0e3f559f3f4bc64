// What people do about their own password, and the way back in when it is lost.

import { fail, ok, type Result } from '../../../../core/result.ts';
import { checkChosenPassword } from '../../../../services/passwords/strength.ts';
import { authenticate } from '../../access/authenticate.ts';
import { createRecoveryKey, recoverDataKey } from '../../access/recovery-key.ts';
import {
  isAdministrator,
  named,
  readStationData,
  setPassword,
  writeStationData,
  type StationData,
} from '../../access/station-data.ts';
import { requireStationFile } from '../../access/station-file.ts';
import type { Context, HostSession } from '../context.ts';
import type { HandlerOf, OpenHandlerOf } from '../entry.ts';

/** The station's data, for an operator who has just typed their own password again. */
export async function confirmed(
  context: Context,
  { mode, operator }: HostSession,
  typed: { password: string; newPassword?: string },
): Promise<Result<StationData>> {
  if (mode === 'training') return fail('host.forbidden');
  const unlocked = await authenticate(context, { username: operator.username, ...typed }, operator);
  return unlocked.ok ? readStationData(context, unlocked.value.dataKey) : unlocked;
}

export const changePassword: HandlerOf<'changePassword'> = async (
  context,
  session,
  { password, newPassword },
) => {
  const station = await confirmed(context, session, { password, newPassword });
  if (!station.ok) return station;
  // The server has changed it already.
  if (session.operator.isCentral) return ok(null);
  const checked = await checkChosenPassword(newPassword, session.operator, password);
  if (!checked.ok) return checked;
  const account = named(station.value, session.operator.username)!;
  await setPassword(context, station.value, account, { password: newPassword, mustChangePassword: false });
  return ok(null);
};

export const renewRecoveryKey: HandlerOf<'renewRecoveryKey'> = async (context, session, { password }) => {
  const station = await confirmed(context, session, { password });
  if (!station.ok) return station;
  const { file, dataKey } = station.value;
  const { recoveryKey, recovery } = createRecoveryKey(dataKey);
  await writeStationData(context, {
    ...station.value,
    file: { ...file, keyring: { ...file.keyring, recovery, unconfirmedRecovery: recovery } },
  });
  return ok({ recoveryKey });
};

/** The station's data, for whoever has its recovery key. Having it also shows that it was kept. */
async function openedBy(context: Context, recoveryKey: string): Promise<Result<StationData>> {
  const file = await requireStationFile(context);
  if (!file.ok) return file;
  const { unconfirmedRecovery: _confirmedNow, ...keyring } = file.value.keyring;
  const dataKey = recoverDataKey(keyring.recovery, recoveryKey);
  const station = dataKey.ok ? await readStationData(context, dataKey.value) : dataKey;
  return station.ok ? ok({ ...station.value, file: { ...file.value, keyring } }) : station;
}

export const confirmRecoveryKey: OpenHandlerOf<'confirmRecoveryKey'> = async (context, { recoveryKey }) => {
  const station = await openedBy(context, recoveryKey);
  if (!station.ok) return station;
  await writeStationData(context, station.value);
  return ok(null);
};

export const recoverAccount: OpenHandlerOf<'recoverAccount'> = async (
  context,
  { recoveryKey, username, newPassword },
) => {
  const station = await openedBy(context, recoveryKey);
  if (!station.ok) return station;
  const account = named(station.value, username);
  if (!account || !isAdministrator(account)) {
    // Whoever holds the key may be a successor who knows no username.
    const usernames = station.value.accounts.filter(isAdministrator).map((each) => each.username);
    return fail('access.not-an-administrator', { usernames: usernames.join(', ') });
  }
  const checked = await checkChosenPassword(newPassword, account);
  if (!checked.ok) return checked;
  await setPassword(context, station.value, account, { password: newPassword, mustChangePassword: false });
  return ok(null);
};
