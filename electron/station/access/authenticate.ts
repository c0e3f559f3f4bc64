import { fail, type Result } from '../../../core/result.ts';
import type { Operator } from '../../../core/station/accounts.ts';
import { readIdentity } from '../../../services/central/join.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import { unlockCentral, type PasswordAttempt } from './central-sign-in.ts';
import { tagOf, unlockKeyring, wrappingKey, type Unlocked } from './keyring.ts';
import { countingFailures } from './lockout.ts';
import { requireStationFile, stationFilePath } from './station-file.ts';

/**
 * Every password that the station is given is checked here, so that every wrong one counts. A central account also
 * takes its `newPassword` here.
 *
 * A central account may have the username of one of the station's own. The password then says which is meant, unless
 * `again` names an operator who is proving themselves once more.
 */
export async function authenticate(
  data: DataFolder,
  typed: PasswordAttempt,
  again?: Pick<Operator, 'isCentral'>,
): Promise<Result<Unlocked>> {
  const file = await requireStationFile(data);
  if (!file.ok) return file;
  const { keyring } = file.value;
  const { username, newPassword } = typed;
  const unlockOwn = (key: Uint8Array): Result<Unlocked> =>
    unlockKeyring(keyring, key, stationFilePath(data.dataDir));
  const mayBeCentral = again ? again.isCentral : (await readIdentity(data.dataDir)) !== undefined;

  return countingFailures(data, await tagOf(username, keyring), async (lockout) => {
    // The server has a lockout of its own, which an administrator there can end.
    if (lockout) return mayBeCentral ? unlockCentral(data, file.value, typed, undefined) : lockout;
    const key = await wrappingKey(typed, keyring);
    const own = unlockOwn(key);
    const isOwn = own.ok || own.error.code !== 'host.wrong-credentials';
    if (!mayBeCentral || (isOwn && !again)) return own;
    if (
      newPassword &&
      keyring.accounts.length > 0 &&
      unlockOwn(await wrappingKey({ username, password: newPassword }, keyring)).ok
    )
      return fail('access.same-as-own-account');
    return unlockCentral(data, file.value, typed, key);
  });
}
