import { z } from 'zod';
import { fingerSchema } from '../../../core/cases/draft.ts';
import { FINGERS, FLAT_POSITIONS } from '../../../core/fingers/positions.ts';
import type { AnswerOf, Operation, RequestOf } from '../../../core/host.ts';
import type { Result } from '../../../core/result.ts';
import type { Right } from '../../../core/station/roles.ts';
import type { Context, Shift } from './context.ts';

type Answer<T> = Result<T> | Promise<Result<T>>;

/** What a call asks of its operator. */
export interface Demand {
  /** `operator` is anyone who is signed in. Of several rights, any one will do. */
  readonly access: 'operator' | Right | readonly Right[];
  /** A trainee administers nothing, but for what training keeps a copy of. */
  readonly alsoInTraining?: true;
  /**
   * The request's `caseId` must be of the operator's agency. To `handle` it takes the right to its type,
   * and to `advance` it towards its recipient the agency must also be permitted that type.
   */
  readonly onCase?: 'read' | 'handle' | 'advance';
}

/** Only a handler that demands an operator is handed the shift, and with it the keys. */
export type Entry<Request, Value> = {
  readonly request: z.ZodType<Request>;
  /** For a call that can last, and so must hold up no other. It takes any turn that it needs itself. */
  readonly outOfTurn?: true;
} & (
  | { readonly access: 'anyone'; readonly handle: (context: Context, request: Request) => Answer<Value> }
  | (Demand & { readonly handle: (context: Context, shift: Shift, request: Request) => Answer<Value> })
);

/** For each of a feature's operations: who may ask, what they may send, and what answers. */
export type Entries<Operations> = {
  readonly [O in keyof Operations & Operation]: Entry<RequestOf<O>, AnswerOf<O>>;
};

export const TO_READ = { access: 'view-cases', onCase: 'read' } as const;
export const TO_HANDLE = { access: ['enrol', 'verify', 'purge', 'disclose'], onCase: 'handle' } as const;
export const TO_ADVANCE = { ...TO_HANDLE, onCase: 'advance' } as const;
export const TO_CAPTURE = { access: ['enrol', 'verify'], onCase: 'advance' } as const;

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
