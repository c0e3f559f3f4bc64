import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { errorCode } from '../../core/error-code.ts';
import { languageOf } from '../../core/language.ts';
import type { Problem } from '../../core/result.ts';
import { createTranslator } from '../../locales/index.ts';
import type { Log } from '../database/store.ts';
import { withServerMessages } from '../messages.ts';
import { Refusal } from './api.ts';

const translator = withServerMessages(createTranslator('en'));

export function explained({ headers }: FastifyRequest, problem: Problem): Problem & { message: string } {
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
): (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => void {
  return (error, request, reply) => {
    const { status, problem } = refusalFor(error, request);
    if (status >= 500)
      log('error', 'request-failed', { route: request.routeOptions.url, code: errorCode(error) });
    void reply
      .code(status)
      .type('application/json')
      .send(JSON.stringify(explained(request, problem)));
  };
}
