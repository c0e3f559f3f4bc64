import type { Operator } from '../station/accounts.ts';
import type { Directory } from './accounts.ts';
import { operation } from './operation.ts';

/** The accounts that a restore has brought back, and that could sign in. */
export interface AccountReview extends Pick<Directory, 'agencies'> {
  readonly accounts: readonly Operator[];
  readonly backupAt?: string;
}

export const ACCOUNT_REVIEW_OPERATIONS = {
  /** Null unless the session says `mustReviewAccounts`. */
  readAccountReview: operation<void, AccountReview | null>(),
  /** Disables every account but those to `keep`. `secret` is the backup's password, or the recovery key. */
  confirmAccounts: operation<{ keep: readonly string[]; secret: string }, { disabled: string[] }>(),
};
