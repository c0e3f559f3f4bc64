// What a feature needs in order to add routes for stations.

import type { Server } from 'node:https';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { CaseType } from '../../core/case-types.ts';
import { problem, ProblemError, type Problem, type Result } from '../../core/result.ts';

export type Api = FastifyInstance<
  Server,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** The station whose certificate a request bore. */
export interface Caller {
  readonly id: string;
  readonly name: string;
  readonly agency: string;
  readonly joins: number;
  /** What its agency may send. */
  readonly transactions: readonly CaseType[];
}

declare module 'fastify' {
  interface FastifyRequest {
    station: Caller;
    /** The code with which it was refused. */
    refusal?: string;
  }
  interface FastifyContextConfig {
    needsNoCertificate?: boolean;
  }
}

/** Thrown in a route, it becomes the answer: JSON with a code, and a message in the caller's language. */
export class Refusal extends ProblemError {
  readonly status: number;

  constructor(status: number, code: string, params?: Problem['params']) {
    super(problem(code, params));
    this.status = status;
  }
}

/** The value, or a refusal with the status that its code has in `statuses`. */
export function orRefuse<T>(result: Result<T>, statuses: Readonly<Record<string, number>> = {}): T {
  if (result.ok) return result.value;
  throw new Refusal(statuses[result.error.code] ?? 400, result.error.code, result.error.params);
}
