import type { Language } from '../language.ts';
import type { Credentials, NewAccount, Operator } from '../station/accounts.ts';
import type { AgencyProfile } from '../station/agencies.ts';
import type { Mode } from '../station/modes.ts';
import type { Right } from '../station/roles.ts';
import type { Settings } from '../station/settings.ts';
import { operation } from './operation.ts';

/** The modes that an account opens. Training needs none. */
export const SIGN_IN_MODES = ['production', 'test'] as const satisfies Mode[];
export type SignInMode = (typeof SIGN_IN_MODES)[number];

export interface Session {
  readonly operator: Operator;
  readonly mode: Mode;
  /** What the operator may do in this mode. `maySend` also minds the agency. */
  readonly rights: readonly Right[];
  /** After a restore. There are no rights until `confirmAccounts`. */
  readonly mustReviewAccounts?: true;
  readonly agency: AgencyProfile;
  /** The station's, with the identifiers of the operator's agency. */
  readonly settings: Settings;
  /** Test mode's own 1.007, if it has one. See `packetSettings`. */
  readonly testDestination?: string;
  /** Keeps apart the working sets of stations, modes and agencies that share a browser. */
  readonly vaultId: string;
  /** An AES-256 key for the working set in IndexedDB, derived from the data key. */
  readonly workingSetKey: Uint8Array;
}

/** The settings that packets are previewed and built by. */
export function packetSettings({
  settings,
  testDestination,
}: Pick<Session, 'settings' | 'testDestination'>): Settings {
  return testDestination ? { ...settings, destination: testDestination } : settings;
}

export type StationState =
  | { readonly phase: 'new' }
  /** A folder that joined by the command has no language until its first sign-in. */
  | { readonly phase: 'signed-out'; readonly language?: Language }
  | { readonly phase: 'locked'; readonly language: Language; readonly mode: Mode; readonly username: string }
  | { readonly phase: 'signed-in'; readonly session: Session };

/** One mode's outbox, for all agencies, as far as it can be known without a key. */
export interface WaitingPackets {
  readonly mode: SignInMode;
  readonly queued: number;
  /** They were being sent when the station stopped, so they may have left. */
  readonly inDoubt: number;
  /** False from a start until someone signs in to the mode. */
  readonly isSending: boolean;
}

/** What is left undone, which anyone at the station may know. */
export interface Reminders {
  /** Only the modes that have any. */
  readonly waiting: readonly WaitingPackets[];
  readonly isRecoveryKeyUnconfirmed: boolean;
}

export type SessionEvent =
  /** The station locks in `seconds`, unless `noteActivity` is called. Save what is unsaved. */
  | { readonly kind: 'lock-warning'; readonly seconds: number }
  /** Hide everything and drop the session's key. Calls fail with `access.locked`. */
  | { readonly kind: 'locked' };

export const SESSION_OPERATIONS = {
  readState: operation<void, StationState>(),
  readReminders: operation<void, Reminders>(),
  /** First run only. The account holds every role. Nobody is signed in afterwards. */
  setUp: operation<{ administrator: NewAccount; settings: Settings }, { recoveryKey: string }>(),
  /**
   * In production, unless another mode is asked for. After `access.must-change-password`, ask again
   * with `newPassword`. `language` is for a station that has none yet.
   */
  signIn: operation<
    Credentials & { mode?: SignInMode; newPassword?: string; language?: Language },
    Session
  >(),
  /** Needs no account and no set-up. Refused while an officer is signed in. */
  startTraining: operation<{ language: Language }, Session>(),
  /** Also while locked, to make way for someone else. */
  signOut: operation<void, null>(),
  /** The operator is at the station. No other call puts off the idle lock. */
  noteActivity: operation<void, null>(),
  /** Does nothing in training. */
  lock: operation<void, null>(),
  /** With the password of the operator who was signed in. */
  unlock: operation<{ password: string }, Session>(),
  /** The identifiers and location go to the caller's own agency. */
  saveSettings: operation<Settings, Settings>(),
};
