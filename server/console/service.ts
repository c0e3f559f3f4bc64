import Fastify, { type FastifyInstance } from 'fastify';
import type { Store } from '../database/store.ts';
import type { Authority } from '../stations/authority.ts';

export interface ConsoleOptions {
  readonly host: string;
  /** The names under which it is reached. */
  readonly hosts: readonly string[];
}

export function createConsole(
  _store: Store,
  _authority: Authority,
  _options: ConsoleOptions,
): Promise<FastifyInstance> {
  return Promise.resolve(Fastify());
}
