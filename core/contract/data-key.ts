import { operation } from './operation.ts';

/** What changing the data key would do. Accounts are the station's own that are not disabled, by username. */
export interface KeyChangePlan {
  readonly keeping: readonly string[];
  /** These cannot sign in afterwards, until their password is reset. */
  readonly needingReset: readonly string[];
  /** To be kept before the change, so that no crash can lose it. Absent at a station that has none. */
  readonly recoveryKey?: string;
  readonly lastChangedAt?: string;
}

export const DATA_KEY_OPERATIONS = {
  /** Changes nothing. */
  planKeyChange: operation<void, KeyChangePlan>(),
  /** Takes the caller's password and the plan's recovery key. It changes the session: read it again. */
  changeDataKey: operation<{ password: string; recoveryKey?: string }, Pick<KeyChangePlan, 'needingReset'>>(),
};
