import { z } from 'zod';
import type { AuditAction } from '../../../core/audit/actions.ts';
import { fingerSchema, type Flat } from '../../../core/cases/draft.ts';
import type { Progress } from '../../../core/contract/progress.ts';
import { FINGERS, FLAT_POSITIONS } from '../../../core/fingers/positions.ts';
import type { AnswerOf, Operation, Operations, RequestOf } from '../../../core/host.ts';
import type { Result } from '../../../core/result.ts';
import type { AccessRule } from '../access/rights.ts';
import type { AuditedAct } from '../audit/case-acts.ts';
import type { Context, HostSession, TaskKind } from './context.ts';

type Answer<T> = Result<T> | Promise<Result<T>>;

/** A call that fails is always recorded, and never described, since its request may hold anything. */
export type AuditRule<Request, Value> =
  /** Only a call that fails is recorded. */
  | 'none'
  /** One record, also when the call fails. Its case is taken from the request. */
  | AuditAction
  | {
      readonly action: AuditAction;
      readonly describe?: (request: Request, answer: Value) => Omit<AuditedAct, 'action' | 'refusal'>;
      /** For the ways into a station, which are recorded although nobody is signed in yet. */
      readonly whileSignedOut?: true;
    }
  /** Any number of records for a call that succeeds. */
  | ((request: Request, answer: Value) => AuditedAct[]);

export type Handler<Request, Value> = (
  context: Context,
  session: HostSession,
  request: Request,
) => Answer<Value>;

/** The handler of one operation, which takes its types from the contract. */
export type HandlerOf<O extends Operation, Scope = HostSession> = (
  context: Context,
  scope: Scope,
  ...request: Parameters<Operations[O]>
) => Answer<AnswerOf<O>>;

/** The same for an operation that anyone may call. */
export type OpenHandlerOf<O extends Operation> = (
  context: Context,
  ...request: Parameters<Operations[O]>
) => Answer<AnswerOf<O>>;

interface Common<Request, Value> {
  readonly request: z.ZodType<Request>;
  readonly audit: AuditRule<Request, Value>;
  /** For a slow call, which must not make others wait. Its handler takes any turn that it needs. */
  readonly outOfTurn?: true;
  /** For a call that replaces the session's keys. It waits until no other is under way, and holds up later ones. */
  readonly alone?: true;
}

/** Only a handler that demands an operator is handed the session, and with it the keys. */
export type Entry<Request, Value> = Common<Request, Value> &
  (
    | { readonly access: 'anyone'; readonly handle: (context: Context, request: Request) => Answer<Value> }
    | (AccessRule & { readonly handle: Handler<Request, Value> })
  );

/** For each of a feature's operations: who may ask, what they may send, what is audited, and what answers. */
export type Entries<Feature> = {
  readonly [O in keyof Feature & Operation]: Entry<RequestOf<O>, AnswerOf<O>>;
};

export const TO_READ = { access: 'view-cases', onCase: 'read' } as const;
export const TO_HANDLE = { access: ['enrol', 'verify', 'purge', 'disclose'], onCase: 'handle' } as const;
export const TO_ADVANCE = { ...TO_HANDLE, onCase: 'advance' } as const;
export const TO_CAPTURE = { access: ['enrol', 'verify'], onCase: 'advance' } as const;

/** A case's prints and documents are asked for piece by piece, and recorded as one view. */
export const partOfView = ({ caseId }: { caseId: string }): AuditedAct[] => [
  { action: 'view-case', once: caseId },
];

/** For a handler that takes a flat: work in the background waits for it. */
export function asCapture<Request>(handle: Handler<Request, Flat>): Handler<Request, Flat> {
  return (context, session, request) =>
    session.earlierPrints.givingWayTo(async () => handle(context, session, request));
}

// Parts of requests that many operations share.

/** Ids become file names, which some file systems compare without regard to case. */
export const id = z.uuid().lowercase();
export const text = z.string().max(1000);
export const credentials = z.object({ username: text, password: text });
export const nothing = z.undefined();
export const aCase = z.object({ caseId: id });
/** The RCMP's TCN, or a partner's. */
export const aPacket = aCase.extend({ tcn: z.string().regex(/^(\d{13}|\d{10}[A-Z])$/) });
export const aFile = z.object({ file: z.instanceof(Uint8Array) });
export const aFlat = z.object({
  position: z.literal(FLAT_POSITIONS),
  missing: z.array(fingerSchema).max(FINGERS.length),
});

type TaskEntry<Value> = Common<undefined, Value> & { readonly handle: (context: Context) => Result<Value> };

const AT_ONCE = { outOfTurn: true, request: nothing, audit: 'none' } as const;

/** All of an entry but its rights, for the calls that follow and cancel a long task. */
export const progressOf = (kind: TaskKind): TaskEntry<Progress> => ({
  ...AT_ONCE,
  handle: ({ tasks }) => tasks[kind].progress(),
});
export const cancelling = (kind: TaskKind): TaskEntry<null> => ({
  ...AT_ONCE,
  handle: ({ tasks }) => tasks[kind].cancel(),
});
