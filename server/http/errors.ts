import { STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { errorCode } from '../../core/error-code.ts';
import { languageOf } from '../../core/language.ts';
import type { Problem } from '../../core/result.ts';
import { createTranslator } from '../../locales/index.ts';
import type { Log } from '../database/store.ts';
import { withServerMessages } from '../messages.ts';
import { Refusal } from './api.ts';

const DRAIN_MS = 5000;

const translator = withServerMessages(createTranslator('en'));

export function explained(
  { headers }: Pick<FastifyRequest, 'headers'>,
  problem: Problem,
): Problem & { message: string } {
  const lng = languageOf(headers['accept-language'] ?? '');
  return { ...problem, message: translator.t(problem.code, { ...problem.params, lng }) };
}

/** The framework's own messages are in English, and may quote the request. */
function refusalFor(error: FastifyError, request: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error;
  const { statusCode: status = 500, validation, validationContext = '' } = error;
  if (status === 413) return new Refusal(413, 'central.too-large', { limit: request.routeOptions.bodyLimit });
  if (status === 429) return new Refusal(429, 'central.too-many-requests');
  if (status >= 500) return new Refusal(503, 'central.unavailable');
  const place = validation ? validationContext + (validation[0]?.instancePath ?? '') : errorCode(error);
  return new Refusal(status, 'central.bad-request', { place });
}

export function answerErrors(
  log: Log,
): (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => Promise<void> {
  return async (error, request, reply) => {
    const { status, problem } = refusalFor(error, request);
    request.refusal = problem.code;
    if (status >= 500)
      log('error', 'request-failed', { route: request.routeOptions.url, code: errorCode(error) });
    // Closing on a caller that is still sending would reset the connection, and lose it the answer.
    if (!request.raw.complete)
      await finished(request.raw.resume(), { signal: AbortSignal.timeout(DRAIN_MS) }).catch(() => undefined);
    await reply
      .code(status)
      .type('application/json')
      .send(JSON.stringify(explained(request, problem)));
  };
}

/** For what never became a request: it was not HTTP, its headers were too long, or it came too slowly. */
export function answerUnreadable(error: Error, socket: Duplex): void {
  const place = errorCode(error);
  const { status, problem } =
    place === 'ERR_HTTP_REQUEST_TIMEOUT'
      ? new Refusal(408, 'central.unreachable', { reason: 'ETIMEDOUT' })
      : new Refusal(place === 'HPE_HEADER_OVERFLOW' ? 431 : 400, 'central.bad-request', { place });
  const body = JSON.stringify(explained({ headers: {} }, problem));
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  if (socket.writable) socket.write([...head, 'Connection: close', '', body].join('\r\n'));
  socket.destroy();
}
