// What people do about their own password, and the way back in when it is lost.

import type { AnswerOf, RequestOf } from '../../../../core/host.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { checkNewPassword } from '../../../../core/station/checks.ts';
import { authenticate } from '../../access/lockout.ts';
import { createRecoveryKey, recoverDataKey } from '../../access/recovery-key.ts';
import {
  isAdministrator,
  named,
  readRoster,
  setPassword,
  writeRoster,
  type Roster,
} from '../../access/station-data.ts';
import { requireStationFile } from '../../access/station-file.ts';
import type { Context, Shift } from '../context.ts';

/** The roster, for an operator who has just typed their own password again. */
async function confirmed(
  context: Context,
  { mode, operator }: Shift,
  password: string,
): Promise<Result<Roster>> {
  if (mode === 'training') return fail('host.forbidden');
  const unlocked = await authenticate(context, { username: operator.username, password });
  return unlocked.ok ? readRoster(context, unlocked.value.dataKey) : unlocked;
}

export async function changePassword(
  context: Context,
  shift: Shift,
  { password, newPassword }: RequestOf<'changePassword'>,
): Promise<Result<null>> {
  const roster = await confirmed(context, shift, password);
  if (!roster.ok) return roster;
  const checked = checkNewPassword(newPassword, password);
  if (!checked.ok) return checked;
  const member = named(roster.value, shift.operator.username)!;
  await setPassword(context, roster.value, member, { password: newPassword, mustChangePassword: false });
  return ok(null);
}

export async function renewRecoveryKey(
  context: Context,
  shift: Shift,
  { password }: RequestOf<'renewRecoveryKey'>,
): Promise<Result<AnswerOf<'renewRecoveryKey'>>> {
  const roster = await confirmed(context, shift, password);
  if (!roster.ok) return roster;
  const { file, dataKey } = roster.value;
  const { recoveryKey, recovery } = createRecoveryKey(dataKey);
  await writeRoster(context, { ...roster.value, file: { ...file, keyring: { ...file.keyring, recovery } } });
  return ok({ recoveryKey });
}

export async function recoverAccount(
  context: Context,
  { recoveryKey, username, newPassword }: RequestOf<'recoverAccount'>,
): Promise<Result<null>> {
  const file = await requireStationFile(context);
  if (!file.ok) return file;
  const dataKey = recoverDataKey(file.value.keyring.recovery, recoveryKey);
  const roster = dataKey.ok ? await readRoster(context, dataKey.value) : dataKey;
  if (!roster.ok) return roster;
  const member = named(roster.value, username);
  if (!member || !isAdministrator(member)) {
    // Whoever holds the key may be a successor who knows no username.
    const usernames = roster.value.members.filter(isAdministrator).map((each) => each.username);
    return fail('access.not-an-administrator', { usernames: usernames.join(', ') });
  }
  const checked = checkNewPassword(newPassword);
  if (!checked.ok) return checked;
  await setPassword(context, roster.value, member, { password: newPassword, mustChangePassword: false });
  return ok(null);
}
