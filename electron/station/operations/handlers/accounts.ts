import { z } from 'zod';
import type { AccountOperations, Directory } from '../../../../core/contract/accounts.ts';
import type { RequestOf } from '../../../../core/host.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { agencySchema, identifiersOf, type AgencyProfile } from '../../../../core/station/agencies.ts';
import { acceptSettings, checkAccount, checkNewPassword } from '../../../../core/station/checks.ts';
import { ROLES } from '../../../../core/station/roles.ts';
import { createMember, operatorOf, type Member } from '../../access/keyring.ts';
import { endLockout, lockedOutTags } from '../../access/lockout.ts';
import {
  findMember,
  including,
  isAdministrator,
  named,
  readRoster,
  setPassword,
  writeRoster,
  type Roster,
} from '../../access/station-data.ts';
import type { Context } from '../context.ts';
import { credentials, id, nothing, text, type Entries, type Entry } from '../entry.ts';
import { changePassword, recoverAccount, renewRecoveryKey } from './passwords.ts';

type Outcome = Promise<Result<Roster>>;

async function keepMember(context: Context, roster: Roster, member: Member): Outcome {
  const members = including(roster.members, member);
  if (member.roles.length === 0) return fail('access.no-role');
  if (roster.agencies.every((agency) => agency.id !== member.agencyId)) return fail('access.no-such-agency');
  if (!members.some(isAdministrator)) return fail('access.last-administrator');
  if (member.isDisabled && member.id === context.shift?.operator.id) return fail('access.own-account');
  await writeRoster(context, { ...roster, members });
  return ok({ ...roster, members });
}

async function createAccount(context: Context, roster: Roster, account: RequestOf<'createAccount'>): Outcome {
  const [fault] = Object.values(checkAccount(account));
  if (fault) return { ok: false, error: fault };
  if (named(roster, account.username)) return fail('access.username-taken');
  return keepMember(context, roster, await createMember(account, roster.dataKey, roster.file.keyring));
}

async function editAccount(
  context: Context,
  roster: Roster,
  { accountId, name, ...changes }: RequestOf<'editAccount'>,
): Outcome {
  const member = findMember(roster, accountId);
  if (!member.ok) return member;
  const fault = checkAccount({ name, username: '', password: '' }).name;
  if (fault) return { ok: false, error: fault };
  return keepMember(context, roster, { ...member.value, ...changes, name: name.trim() });
}

async function unlockAccount(
  context: Context,
  roster: Roster,
  { accountId }: RequestOf<'unlockAccount'>,
): Outcome {
  const member = findMember(roster, accountId);
  if (!member.ok) return member;
  await endLockout(context, member.value.tag);
  return ok(roster);
}

async function resetPassword(
  context: Context,
  roster: Roster,
  { accountId, password }: RequestOf<'resetPassword'>,
): Outcome {
  const member = findMember(roster, accountId);
  if (!member.ok) return member;
  const checked = checkNewPassword(password);
  if (!checked.ok) return checked;
  return ok(await setPassword(context, roster, member.value, { password, mustChangePassword: true }));
}

async function saveAgency(context: Context, roster: Roster, profile: AgencyProfile): Outcome {
  const name = profile.name.trim();
  if (name === '') return fail('access.agency-name');
  const sent = acceptSettings({ ...roster.settings, ...identifiersOf(profile) });
  if (!sent.ok) return sent;
  const agencies = including(roster.agencies, { ...profile, name, ...identifiersOf(sent.value) });
  await writeRoster(context, { ...roster, agencies });
  return ok({ ...roster, agencies });
}

/** An administrator's change to the roster, answered with the directory as it then stands. */
function onRoster<Request>(
  request: z.ZodType<Request>,
  change: (context: Context, roster: Roster, request: Request) => Outcome,
): Entry<Request, Directory> {
  return {
    access: 'administer',
    request,
    async handle(context, { dataKey }, asked) {
      const before = await readRoster(context, dataKey);
      const after = before.ok ? await change(context, before.value, asked) : before;
      if (!after.ok) return after;
      const lockedOut = await lockedOutTags(context);
      const accounts = after.value.members.map((member) => ({
        ...operatorOf(member),
        isDisabled: member.isDisabled,
        mustChangePassword: member.mustChangePassword,
        isLockedOut: lockedOut.includes(member.tag),
      }));
      return ok({ accounts, agencies: after.value.agencies });
    },
  };
}

const anAccount = z.object({ accountId: id });
const aPassword = z.object({ password: text });
const appointment = { name: text, roles: z.array(z.enum(ROLES)).max(ROLES.length).readonly(), agencyId: id };
const aRecovery = z.object({ recoveryKey: text, username: text, newPassword: text });

export const ACCOUNT_ENTRIES: Entries<AccountOperations> = {
  readDirectory: onRoster(nothing, (_context, roster) => Promise.resolve(ok(roster))),
  createAccount: onRoster(credentials.extend(appointment), createAccount),
  editAccount: onRoster(anAccount.extend({ ...appointment, isDisabled: z.boolean() }), editAccount),
  unlockAccount: onRoster(anAccount, unlockAccount),
  resetPassword: onRoster(anAccount.extend(aPassword.shape), resetPassword),
  saveAgency: onRoster(agencySchema, saveAgency),
  changePassword: {
    access: 'operator',
    request: aPassword.extend({ newPassword: text }),
    handle: changePassword,
  },
  renewRecoveryKey: { access: 'administer', request: aPassword, handle: renewRecoveryKey },
  recoverAccount: { access: 'anyone', request: aRecovery, handle: recoverAccount },
};
