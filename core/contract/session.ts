import type { Language } from '../language.ts';
import type { Credentials, NewAccount, Operator } from '../station/accounts.ts';
import type { Mode } from '../station/modes.ts';
import type { Settings } from '../station/settings.ts';
import { namesOf } from './names.ts';

/** The modes that an account opens. Training needs none. */
export const SIGN_IN_MODES = ['production', 'test'] as const satisfies Mode[];
export type SignInMode = (typeof SIGN_IN_MODES)[number];

export interface Session {
  readonly operator: Operator;
  readonly mode: Mode;
  readonly settings: Settings;
  /** Names the vault, so that the working sets of two stations in one browser stay apart. */
  readonly vaultId: string;
  /** An AES-256 key for the working set in IndexedDB, derived from the data key. */
  readonly workingSetKey: Uint8Array;
}

export type StationState =
  | { readonly phase: 'new' }
  | { readonly phase: 'signed-out'; readonly language: Language }
  | { readonly phase: 'signed-in'; readonly session: Session };

export interface SessionOperations {
  readState(): StationState;
  /** First run only. Nobody is signed in afterwards. */
  setUp(request: { administrator: NewAccount; settings: Settings }): null;
  /** In production, unless another mode is asked for. */
  signIn(request: Credentials & { mode?: SignInMode }): Session;
  /** Needs no account and no set-up. Refused while an officer is signed in. */
  startTraining(request: { language: Language }): Session;
  signOut(): null;
  saveSettings(request: Settings): Settings;
}

export const SESSION_OPERATIONS = namesOf<SessionOperations>({
  readState: true,
  setUp: true,
  signIn: true,
  startTraining: true,
  signOut: true,
  saveSettings: true,
});
