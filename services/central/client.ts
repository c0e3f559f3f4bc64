import { once } from 'node:events';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { Agent, request } from 'node:https';
import type { Socket } from 'node:net';
import { z } from 'zod';
import { errorCode } from '../../core/error-code.ts';
import { fail, ok, type Problem, type Result } from '../../core/result.ts';
import { parseJson } from '../disk/formats.ts';
import { failWhenSilent, readWhole } from '../transport/https.ts';
import { PATIENCE_MS } from '../transport/limits.ts';
import type { Membership } from './membership.ts';
import { problemSchema } from './protocol/common.ts';

interface Request {
  /** Bytes are sent as they are, and anything else as JSON. */
  readonly body?: object;
  /** How long the server may stay silent. */
  readonly patienceMs?: number;
  readonly signal?: AbortSignal;
  /** Awaited before the first byte is sent. If it was never called, the server cannot have seen the request. */
  readonly onConnected?: () => Promise<void>;
}

type Method = 'GET' | 'PUT' | 'POST' | 'DELETE';

export interface Answer {
  readonly status: number;
  readonly bytes: Buffer;
}

/** No call rejects, and none hangs on a silent server. */
export interface CentralClient {
  /** Fails only if no whole answer came. */
  readonly exchange: (method: Method, path: string, request?: Request) => Promise<Result<Answer>>;
  /** An answer in JSON, or the server's refusal. Give `NOTHING` where the answer has no body. */
  readonly ask: <T>(
    method: Method,
    path: string,
    schema: z.ZodType<T>,
    request?: Request,
  ) => Promise<Result<T>>;
  readonly close: () => void;
}

export const NOTHING = z.unknown().transform(() => null);

/** Whether the same request may work later. The server may have acted on it all the same. */
export const isOutage = ({ code }: Problem): boolean =>
  ['central.unreachable', 'central.unavailable', 'central.too-many-requests'].includes(code);

/** What a refusal says. One that is not the server's own comes from something on the way. */
export function refusalIn({ status, bytes }: Answer): Result<never> {
  const refusal = problemSchema.safeParse(parseJson(bytes));
  return refusal.success
    ? { ok: false, error: refusal.data }
    : fail('central.unreachable', { reason: status });
}

async function untilConnected(asking: ClientRequest): Promise<void> {
  const [socket] = (await once(asking, 'socket')) as [Socket];
  if (!asking.reusedSocket) await once(socket, 'secureConnect');
}

/** It trusts the agency's authority alone. Only joining is done without a key and certificate. */
export function centralClient({
  url,
  ...tls
}: Pick<Membership, 'url' | 'ca'> & Partial<Membership>): CentralClient {
  const agent = new Agent({ ...tls, keepAlive: true, timeout: PATIENCE_MS });

  const exchange: CentralClient['exchange'] = async (method, path, asked = {}) => {
    const { body, patienceMs, signal, onConnected } = asked;
    const isBytes = body instanceof Uint8Array;
    const headers = body && { 'content-type': isBytes ? 'application/octet-stream' : 'application/json' };
    try {
      const timeout = patienceMs ?? PATIENCE_MS;
      const asking = request(new URL(path, url), { agent, method, headers, signal, timeout });
      failWhenSilent(asking);
      const answered = once(asking, 'response') as Promise<[IncomingMessage]>;
      if (onConnected) {
        await Promise.race([untilConnected(asking), answered]);
        await onConnected().catch((error: Error) => asking.destroy(error));
      }
      asking.end(isBytes ? body : body && JSON.stringify(body));
      const [response] = await answered;
      return ok({ status: response.statusCode!, bytes: await readWhole(response) });
    } catch (error) {
      return fail('central.unreachable', { reason: errorCode(error) });
    }
  };

  return {
    exchange,
    async ask(method, path, schema, asked) {
      const answer = await exchange(method, path, asked);
      if (!answer.ok) return answer;
      if (answer.value.status >= 300) return refusalIn(answer.value);
      const parsed = schema.safeParse(parseJson(answer.value.bytes));
      return parsed.success ? ok(parsed.data) : fail('central.not-understood');
    },
    close: () => agent.destroy(),
  };
}

/** The same client, whose calls all fail as an outage once `signal` aborts. */
export function until(signal: AbortSignal, client: CentralClient): CentralClient {
  return {
    ...client,
    exchange: (method, path, asked) => client.exchange(method, path, { ...asked, signal }),
    ask: (method, path, schema, asked) => client.ask(method, path, schema, { ...asked, signal }),
  };
}
