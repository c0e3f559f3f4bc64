// What an administrator does with the accounts that work at every station of an agency.

import { randomUUID } from 'node:crypto';
import type { Selectable, Updateable } from 'kysely';
import { fail, ok, type Result } from '../../core/result.ts';
import { LOCKOUT, plainUsername, type Account, type NewAccount } from '../../core/station/accounts.ts';
import { checkAccount } from '../../core/station/checks.ts';
import { PASSWORD_COST } from '../../services/disk/sealing.ts';
import { checkChosenPassword, checkStrength } from '../../services/passwords/strength.ts';
import type { Keys } from '../database/keys.ts';
import type { Store } from '../database/store.ts';
import type { AccountTables } from '../database/tables/accounts.ts';
import { endLockout, lockoutStart } from './lockout.ts';
import { hashPassword } from './passwords.ts';

/** Names are sealed, so an agency's accounts are read whole in order to be sorted. */
const MAX_LISTED = 10_000;

export type AccountRow = Selectable<AccountTables['accounts']>;
type Names = Pick<Account, 'username' | 'name'>;

export interface CentralAccount extends Omit<Account, 'agencyId'> {
  /** Its identifier, such as ON12345. */
  readonly agency: string;
}

export const hashUsername = (keys: Keys, agency: string, username: string): Buffer =>
  keys.hash('account-username', `${agency}/${plainUsername(username)}`);

const sealNames = (keys: Keys, id: string, { username, name }: Names): Buffer =>
  keys.seal(`accounts/${id}`, JSON.stringify({ username: username.trim(), name: name.trim() }));

export const namesIn = (keys: Keys, { id, sealed }: AccountRow): Names =>
  JSON.parse(keys.unseal(`accounts/${id}`, sealed).toString()) as Names;

/** In the order of their names. */
export async function listAccounts({ db, keys, now }: Store, agency: string): Promise<CentralAccount[]> {
  const rows = await db
    .selectFrom('accounts')
    .leftJoin('accountFailures', (join) =>
      join
        .onRef('accountFailures.usernameHash', '=', 'accounts.usernameHash')
        .on('lastAt', '>', lockoutStart(now())),
    )
    .selectAll('accounts')
    .select('failures')
    .where('agency', '=', agency)
    .limit(MAX_LISTED)
    .execute();
  return rows
    .map((row) => {
      const { id, roles, isDisabled, mustChangePassword, failures } = row;
      const isLockedOut = (failures ?? 0) >= LOCKOUT.attempts;
      return { id, agency, ...namesIn(keys, row), roles, isDisabled, mustChangePassword, isLockedOut };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Gives its id. The password is for one sign-in, at which its owner must choose another. */
export async function createAccount(
  { db, keys }: Store,
  account: NewAccount & Pick<CentralAccount, 'agency' | 'roles'>,
  passwordCost = PASSWORD_COST,
): Promise<Result<string>> {
  const { agency, username, password, roles } = account;
  const [fault] = Object.values(checkAccount(account));
  if (fault) return { ok: false, error: fault };
  const strong = await checkStrength(account.password, account);
  if (!strong.ok) return strong;
  if (roles.length === 0) return fail('access.no-role');
  const known = db.selectFrom('agencies').select('identifier').where('identifier', '=', agency);
  if (!(await known.executeTakeFirst())) return fail('access.no-such-agency');
  const id = randomUUID();
  const created = await db
    .insertInto('accounts')
    .values({
      id,
      agency,
      usernameHash: hashUsername(keys, agency, username),
      sealed: sealNames(keys, id, account),
      roles: [...roles],
      mustChangePassword: true,
      ...(await hashPassword(keys, password, passwordCost)),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();
  return created ? ok(id) : fail('access.username-taken');
}

async function findAccount({ db }: Store, id: string): Promise<Result<AccountRow>> {
  const row = await db.selectFrom('accounts').selectAll().where('id', '=', id).executeTakeFirst();
  return row ? ok(row) : fail('access.no-such-account');
}

async function update({ db }: Store, id: string, changes: Updateable<AccountRow>): Promise<Result<null>> {
  await db.updateTable('accounts').set(changes).where('id', '=', id).execute();
  return ok(null);
}

/** A username and an agency cannot change. Stations follow at their next contact. */
export async function editAccount(
  store: Store,
  id: string,
  { name, roles, isDisabled }: Pick<CentralAccount, 'name' | 'roles' | 'isDisabled'>,
): Promise<Result<null>> {
  const row = await findAccount(store, id);
  if (!row.ok) return row;
  const fault = checkAccount({ name, username: '', password: '' }).name;
  if (fault) return { ok: false, error: fault };
  if (roles.length === 0) return fail('access.no-role');
  const sealed = sealNames(store.keys, id, { ...namesIn(store.keys, row.value), name });
  return update(store, id, { sealed, roles: [...roles], isDisabled });
}

/** Also ends a lockout. The owner must choose another password at the next sign-in. */
export async function resetPassword(store: Store, id: string, password: string): Promise<Result<null>> {
  const row = await findAccount(store, id);
  if (!row.ok) return row;
  const checked = await checkChosenPassword(password, namesIn(store.keys, row.value));
  if (!checked.ok) return checked;
  const hashed = await hashPassword(store.keys, password, row.value.passwordCost);
  await endLockout(store, row.value.usernameHash);
  return update(store, id, { ...hashed, mustChangePassword: true });
}

export async function unlockAccount(store: Store, id: string): Promise<Result<null>> {
  const row = await findAccount(store, id);
  if (!row.ok) return row;
  await endLockout(store, row.value.usernameHash);
  return ok(null);
}
