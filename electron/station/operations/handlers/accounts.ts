import { z } from 'zod';
import type { Details } from '../../../../core/audit/entries.ts';
import type { ACCOUNT_OPERATIONS, Directory } from '../../../../core/contract/accounts.ts';
import type { RequestOf } from '../../../../core/host.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { agencySchema, identifiersOf, type AgencyProfile } from '../../../../core/station/agencies.ts';
import { acceptSettings, checkAccount } from '../../../../core/station/checks.ts';
import { ROLES } from '../../../../core/station/roles.ts';
import { checkChosenPassword, checkStrength } from '../../../../services/passwords/strength.ts';
import { newStoredAccount, operatorOf, type StoredAccount } from '../../access/keyring.ts';
import { endLockout, lockedOutTags } from '../../access/lockout.ts';
import {
  findAccount,
  including,
  isAdministrator,
  named,
  readStationData,
  setPassword,
  type StationData,
} from '../../access/station-data.ts';
import type { Context } from '../context.ts';
import { credentials, id, nothing, text, type Entries, type Handler } from '../entry.ts';
import { applyStationData } from '../lifecycle.ts';
import { changePassword, confirmRecoveryKey, recoverAccount, renewRecoveryKey } from './passwords.ts';

type Outcome = Promise<Result<StationData>>;
type Change<Request> = (context: Context, station: StationData, request: Request) => Outcome;

async function saveAccount(context: Context, station: StationData, account: StoredAccount): Outcome {
  const accounts = including(station.accounts, account);
  // The server could not disable a new account of its agency.
  const before = station.accounts.find(({ id }) => id === account.id);
  if (account.agencyId === station.central?.agencyId && before?.agencyId !== account.agencyId)
    return fail('central.decides');
  if (account.roles.length === 0) return fail('access.no-role');
  if (station.agencies.every((agency) => agency.id !== account.agencyId))
    return fail('access.no-such-agency');
  if (!accounts.some(isAdministrator) && !context.session?.operator.isCentral)
    return fail('access.last-administrator');
  if (account.isDisabled && account.id === context.session?.operator.id) return fail('access.own-account');
  await applyStationData(context, { ...station, accounts });
  return ok({ ...station, accounts });
}

const createAccount: Change<RequestOf<'createAccount'>> = async (context, station, request) => {
  const [fault] = Object.values(checkAccount(request));
  if (fault) return { ok: false, error: fault };
  const strong = await checkStrength(request.password, request);
  if (!strong.ok) return strong;
  if (named(station, request.username)) return fail('access.username-taken');
  return saveAccount(
    context,
    station,
    await newStoredAccount(request, station.dataKey, station.file.keyring),
  );
};

const editAccount: Change<RequestOf<'editAccount'>> = async (
  context,
  station,
  { accountId, name, ...changes },
) => {
  const account = findAccount(station, accountId);
  if (!account.ok) return account;
  const fault = checkAccount({ name, username: '', password: '' }).name;
  if (fault) return { ok: false, error: fault };
  return saveAccount(context, station, { ...account.value, ...changes, name: name.trim() });
};

const unlockAccount: Change<RequestOf<'unlockAccount'>> = async (context, station, { accountId }) => {
  const account = findAccount(station, accountId);
  if (!account.ok) return account;
  await endLockout(context, account.value.tag);
  return ok(station);
};

const resetPassword: Change<RequestOf<'resetPassword'>> = async (
  context,
  station,
  { accountId, password },
) => {
  const account = findAccount(station, accountId);
  if (!account.ok) return account;
  const checked = await checkChosenPassword(password, account.value);
  if (!checked.ok) return checked;
  return ok(await setPassword(context, station, account.value, { password, mustChangePassword: true }));
};

const saveAgency: Change<AgencyProfile> = async (context, station, profile) => {
  const name = profile.name.trim();
  if (name === '') return fail('access.agency-name');
  const sent = acceptSettings({ ...station.settings, ...identifiersOf(profile) });
  if (!sent.ok) return sent;
  if (profile.id === station.central?.agencyId || sent.value.agency === station.central?.agency.identifier)
    return fail('central.decides');
  const agencies = including(station.agencies, { ...profile, name, ...identifiersOf(sent.value) });
  await applyStationData(context, { ...station, agencies });
  return ok({ ...station, agencies });
};

/** Makes a handler of a change to the station's data, which answers with the directory as it then stands. */
function changing<Request>(change: Change<Request>): Handler<Request, Directory> {
  return async (context, { dataKey }, asked) => {
    const before = await readStationData(context, dataKey);
    const after = before.ok ? await change(context, before.value, asked) : before;
    if (!after.ok) return after;
    const lockedOut = await lockedOutTags(context);
    const accounts = after.value.accounts.map((account) => ({
      ...operatorOf(account),
      isDisabled: account.isDisabled,
      mustChangePassword: account.mustChangePassword,
      lacksKey: account.lacksKey,
      isLockedOut: lockedOut.includes(account.tag),
    }));
    return ok({ accounts, agencies: after.value.agencies });
  };
}

function describeAccount(
  { accountId }: { accountId: string },
  { accounts }: Directory,
): { details: Details } {
  return { details: { name: accounts.find(({ id }) => id === accountId)?.name } };
}

const anAccount = z.object({ accountId: id });
const aPassword = z.object({ password: text });
const appointment = { name: text, roles: z.array(z.enum(ROLES)).max(ROLES.length).readonly(), agencyId: id };
const aRecovery = z.object({ recoveryKey: text, username: text, newPassword: text });

const access = 'administer';

export const ACCOUNT_ENTRIES: Entries<typeof ACCOUNT_OPERATIONS> = {
  readDirectory: {
    access,
    request: nothing,
    audit: 'none',
    handle: changing((_context, station) => Promise.resolve(ok(station))),
  },
  createAccount: {
    access,
    request: credentials.extend(appointment),
    audit: {
      action: 'create-account',
      describe: ({ name }) => ({ details: { name } }),
    },
    handle: changing(createAccount),
  },
  editAccount: {
    access,
    request: anAccount.extend({ ...appointment, isDisabled: z.boolean() }),
    audit: { action: 'edit-account', describe: describeAccount },
    handle: changing(editAccount),
  },
  unlockAccount: {
    access,
    request: anAccount,
    audit: { action: 'unlock-account', describe: describeAccount },
    handle: changing(unlockAccount),
  },
  resetPassword: {
    access,
    request: anAccount.extend(aPassword.shape),
    audit: { action: 'reset-password', describe: describeAccount },
    handle: changing(resetPassword),
  },
  saveAgency: {
    access,
    request: agencySchema,
    audit: { action: 'save-agency', describe: ({ name }) => ({ details: { name } }) },
    handle: changing(saveAgency),
  },
  changePassword: {
    access: 'operator',
    request: aPassword.extend({ newPassword: text }),
    audit: 'change-password',
    handle: changePassword,
  },
  renewRecoveryKey: { access, request: aPassword, audit: 'renew-recovery-key', handle: renewRecoveryKey },
  confirmRecoveryKey: {
    access: 'anyone',
    request: aRecovery.pick({ recoveryKey: true }),
    audit: { action: 'confirm-recovery-key', whileSignedOut: true },
    handle: confirmRecoveryKey,
  },
  recoverAccount: {
    access: 'anyone',
    request: aRecovery,
    audit: { action: 'recover-account', whileSignedOut: true },
    handle: recoverAccount,
  },
};
