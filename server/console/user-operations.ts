import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Snapshot } from '../../core/audit/changes.ts';
import type { Details } from '../../core/audit/entries.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { LOCKOUT } from '../../core/station/accounts.ts';
import { checkChosenPassword } from '../../services/passwords/strength.ts';
import { endLockout, lockoutStart } from '../accounts/lockout.ts';
import type { Store } from '../database/store.ts';
import { CONSOLE_ROLES, operation } from '../http/operation.ts';
import { lockoutKey, setPassword, storedPassword } from './passwords.ts';
import { CALLBACK_PATH, discover, PROVIDER, providerSchema } from './provider.ts';
import {
  amended,
  changeUsers,
  isAdministrator,
  nameSchema,
  typedText,
  usernameSchema,
  USERS,
  type User,
} from './users.ts';

const appointment = z.object({
  name: nameSchema,
  roles: z.array(z.enum(CONSOLE_ROLES)).min(1).max(CONSOLE_ROLES.length),
  agency: z
    .string()
    .regex(/^\w{1,20}$/)
    .optional(),
});

const oneUser = z.object({ userId: z.uuid() });

const whom = ({ userId }: z.infer<typeof oneUser>, username?: string): Details =>
  username ? { username } : { userId };

export interface ListedUser extends Omit<User, 'password' | 'subject'> {
  readonly signIn: 'password' | 'temporary' | 'locked-out' | 'provider';
}

async function listed(store: Store, { password, subject: _subject, ...user }: User): Promise<ListedUser> {
  if (!password) return { ...user, signIn: 'provider' };
  const lockout = await store.db
    .selectFrom('accountFailures')
    .select('failures')
    .where('usernameHash', '=', lockoutKey(store, user.username))
    .where('failures', '>=', LOCKOUT.attempts)
    .where('lastAt', '>', lockoutStart(store.now()))
    .executeTakeFirst();
  return { ...user, signIn: lockout ? 'locked-out' : password.isTemporary ? 'temporary' : 'password' };
}

/** Only a supervisor has an agency, and it must be a known one. */
async function appointed<T extends z.infer<typeof appointment>>({ db }: Store, typed: T): Promise<Result<T>> {
  if (!typed.roles.includes('supervisor')) return ok({ ...typed, agency: undefined });
  const known = db
    .selectFrom('agencies')
    .select('name')
    .where('identifier', '=', typed.agency ?? '');
  return (await known.executeTakeFirst()) ? ok(typed) : fail('console.users.no-agency');
}

/** Gives their username, for the audit log. */
async function changeOne(
  store: Store,
  userId: string,
  change: (users: User[]) => User[],
): Promise<Result<string>> {
  const user = (await USERS.read(store)).find(({ id }) => id === userId);
  if (!user) return fail('console.users.gone');
  const outcome = await changeUsers(store, (users) => {
    const changed = change(users);
    return changed.some(isAdministrator) ? ok(changed) : fail('console.users.last-administrator');
  });
  return outcome.ok ? ok(user.username) : outcome;
}

async function withLocalUser(
  store: Store,
  userId: string,
  work: (user: User) => Promise<void>,
): Promise<Result<string>> {
  const user = (await USERS.read(store)).find(({ id, password }) => id === userId && password);
  return user ? work(user).then(() => ok(user.username)) : fail('console.users.gone');
}

async function userSnapshot(store: Store, { userId }: z.infer<typeof oneUser>): Promise<Snapshot> {
  const user = (await USERS.read(store)).find(({ id }) => id === userId);
  return { values: user && { name: user.name, roles: [...user.roles].sort(), agency: user.agency } };
}

async function providerSnapshot(store: Store): Promise<Snapshot> {
  const { clientSecret, ...values } = (await PROVIDER.read(store)) ?? {};
  return { values, secrets: { clientSecret } };
}

export const USER_OPERATIONS = {
  listUsers: operation({
    right: 'administer',
    request: z.object({}),
    async handle(store) {
      const users = await Promise.all((await USERS.read(store)).map((user) => listed(store, user)));
      const kept = await PROVIDER.read(store);
      const provider = kept && { issuer: kept.issuer, clientId: kept.clientId, claim: kept.claim };
      return ok({
        users: users.sort((a, b) => a.name.localeCompare(b.name)),
        provider,
        callbackPath: CALLBACK_PATH,
      });
    },
  }),
  addUser: operation({
    right: 'administer',
    /** Without a password, they sign in through the identity provider. */
    request: appointment.extend({ username: usernameSchema, password: typedText.optional() }),
    audit: ({ username, roles, agency }) => ({
      username,
      roles: roles.join(', '),
      agency,
    }),
    async handle(store, { password: typed, ...request }) {
      const user = await appointed(store, { ...request, id: randomUUID() });
      if (!user.ok) return user;
      const checked = typed === undefined ? ok(null) : await checkChosenPassword(typed, request);
      if (!checked.ok) return checked;
      const password = typed === undefined ? undefined : await storedPassword(store, typed, true);
      const added = await changeUsers(store, (users) =>
        users.some(({ username }) => username === request.username)
          ? fail('access.username-taken')
          : ok([...users, { ...user.value, password }]),
      );
      return added.ok ? ok<string>(user.value.id) : added;
    },
  }),
  editUser: operation({
    right: 'administer',
    request: appointment.extend(oneUser.shape),
    audit: whom,
    snapshot: userSnapshot,
    async handle(store, { userId, ...request }) {
      const changes = await appointed(store, request);
      return changes.ok
        ? changeOne(store, userId, (users) => amended(users, userId, changes.value))
        : changes;
    },
  }),
  removeUser: operation({
    right: 'administer',
    request: oneUser,
    audit: whom,
    snapshot: userSnapshot,
    handle: (store, { userId }) =>
      changeOne(store, userId, (users) => users.filter(({ id }) => id !== userId)),
  }),
  resetUserPassword: operation({
    right: 'administer',
    request: oneUser.extend({ password: typedText }),
    audit: whom,
    async handle(store, { userId, password }) {
      const owner = (await USERS.read(store)).find(({ id }) => id === userId);
      const checked = await checkChosenPassword(password, owner ?? {});
      if (!checked.ok) return checked;
      const stored = await storedPassword(store, password, true);
      return withLocalUser(store, userId, (user) => setPassword(store, user, stored));
    },
  }),
  unlockUser: operation({
    right: 'administer',
    request: oneUser,
    audit: whom,
    handle: (store, { userId }) =>
      withLocalUser(store, userId, ({ username }) => endLockout(store, lockoutKey(store, username))),
  }),
  setProvider: operation({
    right: 'administer',
    /** An empty secret keeps the one that this client has at this issuer. */
    request: providerSchema.nullable(),
    audit: (provider) => ({ issuer: provider?.issuer, claim: provider?.claim }),
    snapshot: providerSnapshot,
    async handle(store, typed) {
      const kept = await PROVIDER.read(store);
      const isSameIssuer = typed?.issuer === kept?.issuer;
      const keptSecret = isSameIssuer && typed?.clientId === kept?.clientId ? kept?.clientSecret : undefined;
      const provider = typed && { ...typed, clientSecret: typed.clientSecret || (keptSecret ?? '') };
      const found = provider && (await discover(provider));
      if (found?.ok === false) return found;
      const changed = await changeUsers(store, (users) => {
        if (isSameIssuer) return ok(users);
        // Nobody can yet be known to get in through another provider, and its subjects are not this one's.
        return users.some((user) => user.password && isAdministrator(user))
          ? ok(users.map((user) => ({ ...user, subject: undefined })))
          : fail('console.provider.needs-local');
      });
      if (changed.ok) await PROVIDER.change(store, () => provider);
      return changed;
    },
  }),
};
