// Sign-in through the agency's OpenID Connect provider: the code flow, with PKCE, a state and a nonce.

import * as oidc from 'openid-client';
import { z } from 'zod';
import { errorCode } from '../../core/error-code.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { plainUsername } from '../../core/station/accounts.ts';
import { document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { isLoopback } from './addresses.ts';
import { amended, USERS, type User } from './users.ts';

export const CALLBACK_PATH = '/oidc/callback';

const ANSWER_SECONDS = 10;
const ATTEMPT_MS = 10 * 60_000;

export const providerSchema = z.object({
  issuer: z.string().trim().max(1000),
  clientId: z.string().trim().min(1).max(1000),
  clientSecret: z.string().max(1000),
  /** What a listed user's username is compared with. */
  claim: z.enum(['email', 'preferred_username']),
});

type Provider = z.infer<typeof providerSchema>;

export const PROVIDER = document('identity-provider', providerSchema.nullable(), null);

/** What the browser keeps, sealed, while it is away at the provider. */
interface Attempt {
  readonly verifier: string;
  readonly state: string;
  readonly nonce: string;
  readonly callback: string;
  readonly expiresAt: number;
}

export async function discover({
  issuer,
  clientId,
  clientSecret,
}: Provider): Promise<Result<oidc.Configuration>> {
  const url = URL.parse(issuer);
  const isLocal = url?.protocol === 'http:' && isLoopback(url.hostname);
  if (!url || !(isLocal || url.protocol === 'https:')) return fail('console.provider.not-https');
  try {
    const proof = clientSecret ? oidc.ClientSecretBasic(clientSecret) : oidc.None();
    // oxlint-disable-next-line typescript/no-deprecated -- so marked only to stand out, and used only on loopback
    const execute = [oidc.enableNonRepudiationChecks, ...(isLocal ? [oidc.allowInsecureRequests] : [])];
    return ok(await oidc.discovery(url, clientId, undefined, proof, { execute, timeout: ANSWER_SECONDS }));
  } catch (error) {
    return fail('console.provider.unreachable', { reason: errorCode((error as Error).cause ?? error) });
  }
}

export async function beginAttempt(
  store: Store,
  origin: string,
): Promise<Result<{ url: string; sealed: string }>> {
  const provider = await PROVIDER.read(store);
  if (!provider) return fail('console.provider.failed');
  const configuration = await discover(provider);
  if (!configuration.ok) return configuration;
  const attempt: Attempt = {
    verifier: oidc.randomPKCECodeVerifier(),
    state: oidc.randomState(),
    nonce: oidc.randomNonce(),
    callback: origin + CALLBACK_PATH,
    expiresAt: store.now().getTime() + ATTEMPT_MS,
  };
  const { href } = oidc.buildAuthorizationUrl(configuration.value, {
    redirect_uri: attempt.callback,
    scope: provider.claim === 'email' ? 'openid email' : 'openid profile',
    code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
    code_challenge_method: 'S256',
    state: attempt.state,
    nonce: attempt.nonce,
    // Otherwise the provider's own session would let anyone at this desk straight back in after a sign-out.
    prompt: 'login',
  });
  return ok({ url: href, sealed: store.keys.seal('oidc', JSON.stringify(attempt)).toString('base64url') });
}

/** Throws unless the provider vouches for someone, in answer to this browser's attempt. */
async function identify(
  store: Store,
  sealed: string,
  query: string,
): Promise<{ subject: string; username: string }> {
  const attempt = JSON.parse(
    store.keys.unseal('oidc', Buffer.from(sealed, 'base64url')).toString(),
  ) as Attempt;
  const provider = await PROVIDER.read(store);
  const configuration = provider && (await discover(provider));
  if (!configuration?.ok || attempt.expiresAt < store.now().getTime()) throw new Error('No such attempt');
  const tokens = await oidc.authorizationCodeGrant(configuration.value, new URL(query, attempt.callback), {
    pkceCodeVerifier: attempt.verifier,
    expectedState: attempt.state,
    expectedNonce: attempt.nonce,
  });
  const { claim } = provider!;
  const token = tokens.claims()!;
  const claims = token[claim]
    ? token
    : await oidc.fetchUserInfo(configuration.value, tokens.access_token, token.sub);
  const name = claims[claim];
  const isVouched = typeof name === 'string' && (claim !== 'email' || claims.email_verified === true);
  return { subject: token.sub, username: isVouched ? plainUsername(name) : '' };
}

/** Only someone whom an administrator has listed, without a password, gets in. */
export async function endAttempt(store: Store, sealed: string, query: string): Promise<Result<User>> {
  const identity = await identify(store, sealed, query).catch((error: unknown) => {
    store.log('warn', 'provider-failed', { code: errorCode(error) });
  });
  if (!identity) return fail('console.provider.failed');
  const { subject, username } = identity;
  const isThem = (user: User): boolean =>
    !user.password && user.username === username && (user.subject ?? subject) === subject;
  const users = await USERS.change(store, (all) => amended(all, all.find(isThem)?.id ?? '', { subject }));
  const user = users.find(isThem);
  return user ? ok(user) : fail('console.provider.not-listed');
}
