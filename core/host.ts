import type { Case } from './cases/case.ts';
import type { Draft, Flat } from './cases/draft.ts';
import type { Box } from './fingers/box.ts';
import type { Finger, FlatPosition, ImpressionSource } from './fingers/positions.ts';
import type { GreyImage } from './imaging/image.ts';
import type { NfiqScore } from './imaging/nfiq/nfiq.ts';
import type { Language } from './language.ts';
import type { Result } from './result.ts';
import type { Credentials, NewAccount, Operator } from './station/accounts.ts';
import type { Settings } from './station/settings.ts';

/** Each mode has its own vault and control numbers. */
export type Mode = 'production';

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

export interface FlatImport {
  readonly caseId: string;
  readonly file: Uint8Array;
  readonly position: FlatPosition;
  readonly source: ImpressionSource;
  readonly missing: readonly Finger[];
}

export interface ImageRef {
  readonly caseId: string;
  readonly imageId: string;
}

/** Everything the renderer can ask of the host. Requests and answers are plain data. */
export interface Operations {
  readState(): StationState;
  /** First run only. Nobody is signed in afterwards. */
  setUp(request: { administrator: NewAccount; settings: Settings }): null;
  signIn(request: Credentials): Session;
  signOut(): null;
  saveSettings(request: Settings): Settings;

  /** The revision of every case in the vault, by id, for checking the working set against. */
  listCases(): Record<string, number>;
  /** A case that cannot be read is named in `damaged`, and does not hide the others. */
  readCases(request: { ids: readonly string[] }): { cases: Case[]; damaged: string[] };
  /** Opens the case if it is new. Answers once it is on disk. Refused once a packet is built. */
  saveDraft(request: { caseId: string; draft: Draft }): Case;
  /** Removes a case that has no packet, images included. */
  discardDraft(request: { caseId: string }): null;

  /** Reads, segments, compresses and scores an image, and keeps it in the vault. */
  importFlat(request: FlatImport): Flat;
  /** The image as it will be sent, and the pixels that the RCMP will get from it. */
  readImage(request: ImageRef): { wsq: Uint8Array; image: GreyImage };
  scoreBox(request: ImageRef & { box: Box }): NfiqScore;

  /** Numbers, validates and keeps the saved draft's packet. Asking twice gives one packet. */
  buildPacket(request: { caseId: string }): Case;
  readPacket(request: { caseId: string; tcn: string }): Uint8Array;
}

export type Operation = keyof Operations;
export type RequestOf<O extends Operation> = Parameters<Operations[O]>[0];
export type AnswerOf<O extends Operation> = ReturnType<Operations[O]>;

const operationNames = {
  readState: true,
  setUp: true,
  signIn: true,
  signOut: true,
  saveSettings: true,
  listCases: true,
  readCases: true,
  saveDraft: true,
  discardDraft: true,
  importFlat: true,
  readImage: true,
  scoreBox: true,
  buildPacket: true,
  readPacket: true,
} satisfies Record<Operation, true>;

export const OPERATIONS = Object.keys(operationNames) as readonly Operation[];

/** What the renderer hears without asking. */
export type HostEvent =
  /** The host is out of reach. Calls fail with `host.disconnected`. */
  | { readonly kind: 'disconnected' }
  /** Another tab holds the station, and this one must yield. */
  | { readonly kind: 'already-open' };

/** Both shells give the renderer one of these. Its calls never reject. */
export type Host = {
  readonly [O in Operation]: (...request: Parameters<Operations[O]>) => Promise<Result<AnswerOf<O>>>;
} & {
  /** Returns the way to stop listening. */
  readonly subscribe: (listener: (event: HostEvent) => void) => () => void;
};
