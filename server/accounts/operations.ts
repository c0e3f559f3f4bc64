import { z } from 'zod';
import type { Details } from '../../core/audit/entries.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { ROLES } from '../../core/station/roles.ts';
import { atomically } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { applyEdit, editOf, shown } from '../http/edit.ts';
import { operation } from '../http/operation.ts';
import {
  createAccount,
  editAccount,
  listAccounts,
  namesIn,
  resetPassword,
  unlockAccount,
} from './accounts.ts';

const text = z.string().max(1000);
const fields = z.object({
  name: text.trim(),
  roles: z.array(z.enum(ROLES)).max(ROLES.length).readonly(),
  isDisabled: z.boolean(),
});
const anAccount = z.object({ id: z.uuid() });

/** Holds the account while `change` runs, and gives what the audit log is to say of it. */
function changeAccount(
  store: Store,
  id: string,
  change: (within: Store, current: z.infer<typeof fields>) => Promise<Result<Details | null>>,
): Promise<Result<Details>> {
  return atomically(store.db, async (db) => {
    const row = await db
      .selectFrom('accounts')
      .selectAll()
      .where('id', '=', id)
      .forUpdate()
      .executeTakeFirst();
    if (!row) return fail('access.no-such-account');
    const { name, username } = namesIn(store.keys, row);
    const changed = await change({ ...store, db }, { name, roles: row.roles, isDisabled: row.isDisabled });
    return changed.ok ? ok({ agency: row.agency, username, ...changed.value }) : changed;
  });
}

const asAnswered = (_request: unknown, details?: Details): Details => ({ ...details });

export const ACCOUNT_OPERATIONS = {
  listAccounts: operation({
    right: 'administer',
    request: z.object({ agency: text }),
    handle: async (store, { agency }) => ok(await listAccounts(store, agency)),
  }),

  addAccount: operation({
    right: 'administer',
    request: fields.omit({ isDisabled: true }).extend({ agency: text, username: text, password: text }),
    audit: ({ agency, username, name, roles }) => ({ agency, username, name, roles: shown(roles) }),
    handle: (store, account) => createAccount(store, account),
  }),

  editAccount: operation({
    right: 'administer',
    request: editOf(fields).extend(anAccount.shape),
    audit: asAnswered,
    handle: (store, { id, ...edit }) =>
      changeAccount(store, id, async (within, current) => {
        const edited = applyEdit(current, edit);
        if (!edited.ok) return edited;
        const saved = await editAccount(within, id, edited.value.value);
        return saved.ok ? ok(edited.value.changes) : saved;
      }),
  }),

  resetAccountPassword: operation({
    right: 'administer',
    request: anAccount.extend({ password: text }),
    audit: asAnswered,
    handle: (store, { id, password }) =>
      changeAccount(store, id, (within) => resetPassword(within, id, password)),
  }),

  unlockAccount: operation({
    right: 'administer',
    request: anAccount,
    audit: asAnswered,
    handle: (store, { id }) => changeAccount(store, id, (within) => unlockAccount(within, id)),
  }),
};
