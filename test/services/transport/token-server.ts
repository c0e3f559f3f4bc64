import { constants, randomBytes, verify, X509Certificate } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { createServer } from 'node:https';
import { text } from 'node:stream/consumers';
import type { OAuthSettings } from '../../../core/station/transport/settings.ts';
import { identities } from './certificates.ts';
import { ACCOUNT, listen } from './servers.ts';

export const APPLICATION = { clientId: 'efcd-station', scope: 'https://mail.agency.test/.default' };
export const CLIENT_SECRET = 'a~secret with & and =';

const decode = (part = '') => JSON.parse(Buffer.from(part, 'base64url').toString());

/** Holds an assertion to what Microsoft's "certificate credentials" page asks for. */
function isAsserted(form: URLSearchParams, certificate: string, url: string, seen: Set<string>) {
  const [header, claims, signature = ''] = form.get('client_assertion')!.split('.');
  const { publicKey, fingerprint256 } = new X509Certificate(certificate);
  const { alg, typ, 'x5t#S256': thumbprint } = decode(header);
  const { aud, iss, sub, jti, nbf, exp } = decode(claims);
  const key = { key: publicKey, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };
  const now = Date.now() / 1000;
  return [
    form.get('client_assertion_type') === 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    alg === 'PS256' && typ === 'JWT',
    thumbprint === Buffer.from(fingerprint256.replaceAll(':', ''), 'hex').toString('base64url'),
    aud === url && iss === APPLICATION.clientId && sub === iss,
    nbf <= now && now < exp && exp - nbf <= 600,
    !seen.has(jti) && seen.add(jti),
    verify('sha256', Buffer.from(`${header}.${claims}`), key, Buffer.from(signature, 'base64url')),
  ].every(Boolean);
}

type Answer = [status: number, body: unknown];

/** Gives tokens as long as Microsoft's at /token, and tells a mail server at /introspect whether one is good (RFC 7662). */
export async function startTokenServer(certificate = '', identity = identities.server) {
  const state = { valid: new Set<string>(), requests: 0, answer: undefined as Answer | undefined };
  const assertions = new Set<string>();

  function grant(form: URLSearchParams): Answer {
    state.requests++;
    if (state.answer) return state.answer;
    if (form.get('grant_type') !== 'client_credentials') return [400, { error: 'unsupported_grant_type' }];
    if (form.get('scope') !== APPLICATION.scope) return [400, { error: 'invalid_scope' }];
    const isProved = form.has('client_assertion')
      ? isAsserted(form, certificate, oauth.tokenUrl, assertions)
      : form.get('client_secret') === CLIENT_SECRET;
    if (!isProved || form.get('client_id') !== APPLICATION.clientId)
      return [401, { error: 'invalid_client', error_description: `Not ${form.get('client_secret')}` }];
    const token = randomBytes(1500).toString('base64url');
    state.valid.add(token);
    return [200, { token_type: 'Bearer', expires_in: 3599, access_token: token }];
  }

  async function answer(request: IncomingMessage): Promise<Answer> {
    const form = new URLSearchParams(await text(request));
    if (request.url === '/token') return grant(form);
    return [200, { active: state.valid.has(form.get('token')!), username: ACCOUNT.username }];
  }

  const server = await listen(
    createServer(identity, (request, response) => {
      void answer(request).then(([status, body]) =>
        response
          .writeHead(status, { 'content-type': 'application/json', location: '/token' })
          .end(JSON.stringify(body)),
      );
    }),
  );
  const oauth: OAuthSettings = {
    ...APPLICATION,
    provider: 'other',
    tenant: '',
    tokenUrl: `https://127.0.0.1:${server.port}/token`,
    credential: certificate ? 'certificate' : 'secret',
    certificate,
  };
  return { ...server, state, oauth };
}
