// What the page asks of the server. The answer is a `Result`, or else an error as stations get one.

import cookies, { type CookieSerializeOptions } from '@fastify/cookie';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { plainUsername } from '../../core/station/accounts.ts';
import { record } from '../audit/record.ts';
import type { Store } from '../database/store.ts';
import { Refusal } from '../http/api.ts';
import type { ConsoleUser } from '../http/operation.ts';
import { IS_TRIAL } from '../settings/documents.ts';
import { OPERATIONS } from './operations.ts';
import { authenticate } from './passwords.ts';
import { perform, type OperationName } from './perform.ts';
import { beginAttempt, CALLBACK_PATH, endAttempt, PROVIDER } from './provider.ts';
import { beginSession, endSession, resumeSession, type Session } from './sessions.ts';
import { hasAdministrator, setUp } from './set-up.ts';
import { actor, nameSchema, typedText, usernameSchema, USERS, withRights, type User } from './users.ts';

/** From one address, in a minute, at one server process: sign-ins, and whatever is refused for want of a session. */
const MAX_ATTEMPTS = 30;

const SESSION_COOKIE = 'efcd-console';
const ATTEMPT_COOKIE = 'efcd-console-attempt';

const credentialsSchema = z.object({
  username: typedText,
  password: typedText,
  newPassword: typedText.optional(),
});
const setUpSchema = z.object({
  token: typedText,
  username: usernameSchema,
  name: nameSchema,
  password: typedText,
});

export interface SessionState {
  readonly isTrial: boolean;
  readonly hasProvider: boolean;
  readonly hasAdministrator: boolean;
  readonly user?: ConsoleUser & Pick<User, 'username' | 'roles'> & { readonly hasPassword: boolean };
  readonly idleLeftMs?: number;
}

/** What needs no right, with the request and the answer of each. */
export interface SessionCalls {
  session: [null, SessionState];
  signIn: [z.input<typeof credentialsSchema>, null];
  setUp: [z.input<typeof setUpSchema>, null];
  providerUrl: [null, string];
  signOut: [null, null];
}

function bodyOf<T>({ body }: FastifyRequest, request: z.ZodType<T>): T {
  const parsed = z.object({ request }).safeParse(body);
  if (!parsed.success)
    throw new Refusal(400, 'central.bad-request', { place: parsed.error.issues[0]!.path.join('/') });
  return parsed.data.request as T;
}

/** Behind a proxy that ends TLS, only the headers tell that the page is secure. */
function cookieOptions({ protocol, headers }: FastifyRequest): CookieSerializeOptions {
  const secure =
    protocol === 'https' || headers['x-forwarded-proto'] === 'https' || headers.origin?.startsWith('https:');
  return { path: '/', httpOnly: true, sameSite: 'strict', secure };
}

export async function consoleRoutes(
  service: FastifyInstance,
  store: Store,
  isOwnAddress: (headers: FastifyRequest['headers']) => boolean,
): Promise<void> {
  await service.register(cookies).register(rateLimit, { global: false });
  const limiter = service.createRateLimit({ max: MAX_ATTEMPTS, timeWindow: 60_000 });

  /** So that a stranger can neither guess quickly nor fill the audit log. */
  async function limit(request: FastifyRequest): Promise<void> {
    const count = await limiter(request);
    if (!count.isAllowed && count.isExceeded) throw new Refusal(429, 'central.too-many-requests');
  }

  async function turnAway(request: FastifyRequest, action: string, refusal: Refusal): Promise<never> {
    await limit(request);
    await record(store, { action, refusal: refusal.problem.code });
    throw refusal;
  }

  function sessionOf({
    cookies: { [SESSION_COOKIE]: token },
    headers,
  }: FastifyRequest): Promise<Session | undefined> {
    const idleMs = Math.max(Number(headers['efcd-idle-ms']) || 0, 0);
    return token ? resumeSession(store, token, idleMs) : Promise.resolve(undefined);
  }

  /** `attempted` names a refusal. A change that succeeded has been recorded with the change itself. */
  async function admit(
    reply: FastifyReply,
    attempted: string,
    user: Result<User>,
    claimed?: User,
  ): Promise<Result<null>> {
    const known = user.ok ? user.value : claimed;
    await record(store, {
      action: user.ok ? 'signIn' : attempted,
      by: known && actor(known),
      refusal: user.ok ? undefined : user.error.code,
    });
    if (!user.ok) return user;
    void reply.setCookie(
      SESSION_COOKIE,
      await beginSession(store, user.value.id),
      cookieOptions(reply.request),
    );
    return ok(null);
  }

  service.addHook('onRequest', async (request) => {
    if (!isOwnAddress(request.headers))
      await turnAway(request, 'openConsole', new Refusal(403, 'console.wrong-address'));
  });

  service.post('/api/session', async (request) => {
    const session = await sessionOf(request);
    const { username = '', roles = [], password } = session?.user ?? {};
    return ok<SessionState>({
      isTrial: await IS_TRIAL.read(store),
      hasProvider: (await PROVIDER.read(store)) !== null,
      hasAdministrator: session !== undefined || (await hasAdministrator(store)),
      user: session && { ...withRights(session.user), username, roles, hasPassword: password !== undefined },
      idleLeftMs: session?.idleLeftMs,
    });
  });

  service.post('/api/signIn', { onRequest: limit }, async (request, reply) => {
    const typed = bodyOf(request, credentialsSchema);
    // What was typed is never recorded, as it may be a password in the wrong box.
    const claimed = (await USERS.read(store)).find(
      ({ username }) => username === plainUsername(typed.username),
    );
    const action = typed.newPassword === undefined ? 'signIn' : 'changePassword';
    return admit(reply, action, await authenticate(store, typed), claimed);
  });

  service.post('/api/setUp', { onRequest: limit }, async (request, reply) =>
    admit(reply, 'setUpConsole', await setUp(store, bodyOf(request, setUpSchema))),
  );

  service.post('/api/providerUrl', { onRequest: limit }, async (request, reply) => {
    const attempt = await beginAttempt(
      store,
      request.headers.origin ?? `${request.protocol}://${request.host}`,
    );
    if (!attempt.ok) return attempt;
    // A strict cookie would not come back with the browser from the provider's site.
    void reply.setCookie(ATTEMPT_COOKIE, attempt.value.sealed, {
      ...cookieOptions(request),
      sameSite: 'lax',
    });
    return ok(attempt.value.url);
  });

  service.get(CALLBACK_PATH, { onRequest: limit }, async (request, reply) => {
    const query = request.url.replace(/^[^?]*/, '');
    const user = await endAttempt(store, request.cookies[ATTEMPT_COOKIE] ?? '', query);
    const admitted = await admit(reply.clearCookie(ATTEMPT_COOKIE), 'signIn', user);
    return reply.redirect(admitted.ok ? '/' : `/#/refused/${admitted.error.code}`);
  });

  service.post('/api/signOut', async (request, reply) => {
    const session = await sessionOf(request);
    await endSession(store, request.cookies[SESSION_COOKIE] ?? '');
    if (session) await record(store, { action: 'signOut', by: actor(session.user) });
    void reply.clearCookie(SESSION_COOKIE);
    return ok(null);
  });

  for (const name of Object.keys(OPERATIONS) as OperationName[])
    service.post(`/api/${name}`, async (request) => {
      const session =
        (await sessionOf(request)) ?? (await turnAway(request, name, new Refusal(401, 'console.signed-out')));
      return perform(store, withRights(session.user), name, bodyOf(request, z.unknown().optional()));
    });
}
