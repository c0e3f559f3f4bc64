import type { Account, NewAccount, Operator } from '../station/accounts.ts';
import type { AgencyProfile } from '../station/agencies.ts';
import { operation } from './operation.ts';

export interface Directory {
  readonly accounts: readonly Account[];
  readonly agencies: readonly AgencyProfile[];
}

type Appointment = Pick<Operator, 'roles' | 'agencyId'>;

/** All are refused in training. Changing one's own account or agency changes the session: read it again. */
export const ACCOUNT_OPERATIONS = {
  readDirectory: operation<void, Directory>(),
  /** The password is for one sign-in, at which its owner must choose another. */
  createAccount: operation<NewAccount & Appointment, Directory>(),
  /** A username cannot change. Refused if it would leave no administrator, or disable the caller. */
  editAccount: operation<Appointment & { accountId: string; name: string; isDisabled: boolean }, Directory>(),
  /** Ends a lockout. */
  unlockAccount: operation<{ accountId: string }, Directory>(),
  /** Also ends a lockout. The owner must choose another password at the next sign-in. */
  resetPassword: operation<{ accountId: string; password: string }, Directory>(),
  /** One's own. */
  changePassword: operation<{ password: string; newPassword: string }, null>(),
  /** Adds the profile if its id, a UUID, is new. */
  saveAgency: operation<AgencyProfile, Directory>(),
  /** Asks for the caller's password. The old key stops working, and the new one is never shown again. */
  renewRecoveryKey: operation<{ password: string }, { recoveryKey: string }>(),
  /** Someone has put the new key somewhere safe. Set-up signs nobody in, so the key is the proof. */
  confirmRecoveryKey: operation<{ recoveryKey: string }, null>(),
  /** Gives an administrator a new password and ends any lockout. Nobody is signed in by it. */
  recoverAccount: operation<{ recoveryKey: string; username: string; newPassword: string }, null>(),
};
