// Who may use the console. They are not the operators of stations, whose accounts are in accounts/.

import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { plainUsername } from '../../core/station/accounts.ts';
import { storedPasswordSchema } from '../accounts/passwords.ts';
import { document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { CONSOLE_ROLES, RIGHTS_OF, type ConsoleUser } from '../http/operation.ts';
import { isName, isUsername } from '../names.ts';

export const typedText = z.string().max(1000);

export const nameSchema = typedText.trim().refine(isName);

export const usernameSchema = typedText.transform(plainUsername).refine(isUsername);

const userSchema = z.object({
  id: z.uuid(),
  username: z.string(),
  name: z.string(),
  roles: z.array(z.enum(CONSOLE_ROLES)),
  /** A supervisor's. */
  agency: z.string().optional(),
  /** Absent for one who signs in through the identity provider. */
  password: storedPasswordSchema.extend({ isTemporary: z.boolean() }).optional(),
  /** The provider's lasting name for them, from their first sign-in. A mail address can pass to someone else. */
  subject: z.string().optional(),
});

export type User = z.infer<typeof userSchema>;

export const USERS = document('console-users', z.array(userSchema), []);

export const isAdministrator = ({ roles }: User): boolean => roles.includes('administrator');

export const actor = ({ id, name }: Pick<User, 'id' | 'name'>): { id: string; name: string } => ({
  id,
  name,
});

export function withRights({ id, name, roles, agency }: User): ConsoleUser {
  return { id, name, agency, rights: [...new Set(roles.flatMap((role) => RIGHTS_OF[role]))] };
}

/** Changes take turns, so what `change` checks still holds when it is stored. */
export async function changeUsers(
  store: Store,
  change: (users: User[]) => Result<User[]>,
): Promise<Result<null>> {
  let outcome: Result<null> = ok(null);
  await USERS.change(store, (users) => {
    const changed = change(users);
    if (!changed.ok) outcome = changed;
    return changed.ok ? changed.value : users;
  });
  return outcome;
}

export const amended = (users: readonly User[], id: string, changes: Partial<User>): User[] =>
  users.map((user) => (user.id === id ? { ...user, ...changes } : user));
