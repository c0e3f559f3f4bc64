// The client credentials grant of OAuth 2 (RFC 6749 4.4).

import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { request, type RequestOptions } from 'node:https';
import { z } from 'zod';
import { errorCode } from '../../../core/error-code.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { oauthOf, tokenEndpoint } from '../../../core/station/transport/oauth.ts';
import { parseJson } from '../../disk/formats.ts';
import { failWhenSilent, readWhole } from '../https.ts';
import { PATIENCE_MS } from '../limits.ts';
import type { Configuration } from '../stored-settings.ts';
import { clientAssertion } from './client-assertion.ts';
import { tlsFault, tlsOptions } from './tls.ts';

export interface Token {
  readonly value: string;
  readonly lifetimeMs: number;
}

/** In seconds, for a server that states none. */
const ASSUMED_LIFETIME = 300;

const grantSchema = z.object({
  access_token: z.string().regex(/^[!-~]+$/),
  expires_in: z.coerce.number().catch(ASSUMED_LIFETIME),
});

/** RFC 6749 5.2, with Microsoft's own numbers. The description may repeat what was sent, so it is not read. */
const refusalSchema = z.object({
  error: z.string().regex(/^[a-z_]{1,40}$/),
  error_codes: z.array(z.int()).catch([]),
});

const PASSING_ERRORS = ['temporarily_unavailable', 'server_error'];

/** Keys under `transport.oauth.advice`. */
const ADVICE: Readonly<Record<string, string>> = {
  AADSTS7000215: 'secret',
  AADSTS7000222: 'expired-secret',
  AADSTS700016: 'application',
  AADSTS90002: 'application',
  AADSTS700027: 'certificate',
  AADSTS700024: 'clock',
  invalid_scope: 'scope',
};

function formOf({ settings, secrets }: Configuration): URLSearchParams {
  const oauth = oauthOf(settings.mail);
  const { url, scope } = tokenEndpoint(oauth);
  const form = new URLSearchParams({ grant_type: 'client_credentials', client_id: oauth.clientId });
  if (scope) form.set('scope', scope);
  if (oauth.credential === 'secret') {
    form.set('client_secret', secrets.clientSecret ?? '');
  } else {
    form.set('client_assertion_type', 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer');
    form.set('client_assertion', clientAssertion({ ...oauth, privateKey: secrets.clientKey ?? '' }, url));
  }
  return form;
}

/** No redirection is followed: it would take the secret to another address. */
async function post(
  url: string,
  form: URLSearchParams,
  options: RequestOptions,
): Promise<{ status: number; json: unknown }> {
  const headers = { 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' };
  const asking = request(url, { ...options, method: 'POST', headers, agent: false, timeout: PATIENCE_MS });
  failWhenSilent(asking);
  const [response] = (await once(asking.end(String(form)), 'response')) as [IncomingMessage];
  return { status: response.statusCode!, json: parseJson(await readWhole(response)) };
}

function tokenIn(status: number, json: unknown, host: string): Result<Token> {
  const grant = grantSchema.safeParse(json).data;
  if (status === 200 && grant) return ok({ value: grant.access_token, lifetimeMs: grant.expires_in * 1000 });
  const refusal = refusalSchema.safeParse(json).data;
  if (![400, 401, 403].includes(status) || !refusal || PASSING_ERRORS.includes(refusal.error))
    return fail('transport.oauth.unavailable', { host, reason: `HTTP ${status}` });
  const codes = [...refusal.error_codes.slice(0, 1).map((number) => `AADSTS${number}`), refusal.error];
  const advice = Object.entries(ADVICE).find(([code]) => codes.includes(code))?.[1] ?? 'general';
  return fail('transport.oauth.refused', { host, advice, reason: codes.join(' ') });
}

export async function requestToken(
  configuration: Configuration,
  signal?: AbortSignal,
): Promise<Result<Token>> {
  const { url } = tokenEndpoint(oauthOf(configuration.settings.mail));
  const [, host = '', port = 443] = /\/\/([^:/]+)(?::(\d+))?/.exec(url) ?? [];
  try {
    const { status, json } = await post(url, formOf(configuration), { ...tlsOptions(configuration), signal });
    return tokenIn(status, json, host);
  } catch (error) {
    const fault = tlsFault(error);
    // The advice for a port without TLS is about mail.
    return fault && fault !== 'not-tls'
      ? fail(`transport.link.${fault}`, { host, port })
      : fail('transport.oauth.unavailable', { host, reason: errorCode(error) });
  }
}
