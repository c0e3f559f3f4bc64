import { fail, ok, type Result } from '../../core/result.ts';
import type { ServerAccount, SignedIn, SignIn } from '../../services/central/protocol/accounts.ts';
import { PASSWORD_COST } from '../../services/disk/sealing.ts';
import { checkChosenPassword } from '../../services/passwords/strength.ts';
import { record } from '../audit/record.ts';
import { atomically } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import type { Caller } from '../http/api.ts';
import { hashUsername, namesIn, type AccountRow } from './accounts.ts';
import { keyInEscrow } from './escrow.ts';
import { countAttempt, endLockout } from './lockout.ts';
import { hashPassword, isPassword, nobodysPassword } from './passwords.ts';

function forStation({ keys }: Store, row: AccountRow): ServerAccount {
  return { id: row.id, ...namesIn(keys, row), roles: row.roles, passwordStamp: row.passwordStamp };
}

/** Of these accounts, those that may still work at a station. */
export async function activeAccounts(
  store: Store,
  { agency }: Caller,
  ids: string[],
): Promise<ServerAccount[]> {
  if (ids.length === 0) return [];
  const rows = await store.db
    .selectFrom('accounts')
    .selectAll()
    .where('id', 'in', ids)
    .where('agency', '=', agency)
    .where('isDisabled', '=', false)
    .execute();
  return rows.map((row) => forStation(store, row));
}

/** An unknown username takes as long as a known one, and is locked out in the same way. */
async function checkPassword(
  store: Store,
  usernameHash: Buffer,
  password: string,
  row: AccountRow | undefined,
): Promise<Result<AccountRow>> {
  const allowed = await countAttempt(store, usernameHash);
  if (!allowed.ok) return allowed;
  const any = await store.db.selectFrom('accounts').select('passwordCost').limit(1).executeTakeFirst();
  const nobodys = nobodysPassword(any?.passwordCost ?? PASSWORD_COST);
  const isRight = await isPassword(store.keys, password, row ?? nobodys);
  if (!isRight || !row || row.isDisabled) return fail('host.wrong-credentials');
  await endLockout(store, usernameHash);
  return ok(row);
}

/** Fails if the password was reset or changed meanwhile. */
async function changePassword(
  { db, keys }: Store,
  row: AccountRow,
  { password, newPassword }: SignIn,
): Promise<Result<AccountRow>> {
  if (newPassword === undefined)
    return row.mustChangePassword ? fail('access.must-change-password') : ok(row);
  const checked = await checkChosenPassword(newPassword, namesIn(keys, row), password);
  if (!checked.ok) return checked;
  const changed = await db
    .updateTable('accounts')
    .set({ ...(await hashPassword(keys, newPassword, row.passwordCost)), mustChangePassword: false })
    .where('id', '=', row.id)
    .where('passwordStamp', '=', row.passwordStamp)
    .returningAll()
    .executeTakeFirst();
  return changed ? ok(changed) : fail('host.wrong-credentials');
}

async function admit(
  store: Store,
  station: Caller,
  row: AccountRow,
  asked: SignIn,
): Promise<Result<SignedIn>> {
  const key = asked.keyId === undefined ? undefined : await keyInEscrow(store, station, asked.keyId);
  if (asked.keyId && !key) return fail('access.no-key-in-escrow');
  const changed = await changePassword(store, row, asked);
  return changed.ok
    ? ok({ account: forStation(store, changed.value), dataKey: key?.toString('base64') })
    : changed;
}

/** The only way by which a data key leaves the server. It is audited before it does. */
export async function signIn(store: Store, station: Caller, asked: SignIn): Promise<Result<SignedIn>> {
  const usernameHash = hashUsername(store.keys, station.agency, asked.username);
  const row = await store.db
    .selectFrom('accounts')
    .selectAll()
    .where('usernameHash', '=', usernameHash)
    .executeTakeFirst();
  const checked = await checkPassword(store, usernameHash, asked.password, row);
  return atomically(store.db, async (db) => {
    const within = { ...store, db };
    const admitted = checked.ok ? await admit(within, station, checked.value, asked) : checked;

    // What was typed as a username is not recorded, since it may be a password in the wrong box.
    const act = {
      by: row && { id: row.id, name: namesIn(store.keys, row).name },
      stationId: station.id,
      agency: station.agency,
      refusal: admitted.ok ? undefined : admitted.error.code,
    };
    await record(within, { ...act, action: 'station-sign-in' });
    if (admitted.ok && asked.keyId) await record(within, { ...act, action: 'release-key' });
    if (admitted.ok && asked.newPassword) await record(within, { ...act, action: 'change-password' });
    return admitted;
  });
}
