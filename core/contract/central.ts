import type { Language } from '../language.ts';
import type { Problem } from '../result.ts';
import { operation } from './operation.ts';

/** A joined station's link to its central server. What the server has not yet given is absent. */
export interface CentralStatus {
  readonly url?: string;
  readonly stationName?: string;
  readonly agency?: { readonly identifier: string; readonly name: string };
  /** A simulated RTID answers, so no result is real. */
  readonly isTrial: boolean;
  /** It was set up before it joined. */
  readonly hasOwnAccounts: boolean;
  readonly offlineDays?: number;
  readonly lastContactAt?: string;
  readonly certificateExpiresAt?: string;
  /** What went wrong at the last attempt, each once. */
  readonly problems: readonly Problem[];
}

export type CentralEvent =
  | { readonly kind: 'central-changed'; readonly status: CentralStatus }
  /** The server has changed the operator's roles, the agency, the settings or the tables. Read them again. */
  | { readonly kind: 'session-changed' }
  /** The server no longer accepts the operator, who has been signed out. */
  | { readonly kind: 'session-ended' };

export const CENTRAL_OPERATIONS = {
  /** Null at a station that has joined no server. */
  readCentral: operation<void, CentralStatus | null>(),
  /**
   * For anyone at a new station, and otherwise for an administrator. At a station that has joined, anyone may give
   * a new code for that same station, since nobody may be able to sign in without it.
   */
  joinCentral: operation<{ code: string; language: Language }, CentralStatus>(),
  /** Does now what the station does by itself about every minute. */
  contactCentral: operation<void, CentralStatus | null>(),
};
