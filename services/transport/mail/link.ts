import type { ConnectionOptions } from 'node:tls';
import { problem, ProblemError, type Problem } from '../../../core/result.ts';
import type { Server, ServerName } from '../../../core/station/transport/settings.ts';
import { PATIENCE_MS } from '../limits.ts';
import type { Configuration } from '../stored-settings.ts';
import { explainError } from './explanation.ts';
import { signInFault, type Account } from './sign-in.ts';
import { tlsFault, tlsOptions } from './tls.ts';
import { tokenCache } from './tokens.ts';

/** All that it takes to reach one server. */
export interface Link extends Server, Account {
  readonly username: string;
  /** For EHLO. */
  readonly clientName?: string;
  readonly tls: ConnectionOptions;
  readonly patienceMs: number;
  /** Hangs up. Only a connection test has one: a send is never cut short. */
  readonly signal?: AbortSignal;
}

export function linkTo(
  name: ServerName,
  configuration: Configuration,
  tokens = tokenCache(configuration),
): Link {
  const { mail } = configuration.settings;
  return {
    ...mail[name],
    password: configuration.secrets[name],
    ...(mail[name].signIn === 'oauth' && { tokens }),
    clientName: mail.clientName,
    tls: tlsOptions(configuration),
    patienceMs: PATIENCE_MS,
  };
}

/** By the first match in an error's code and message. The libraries do not all keep Node's codes. */
const STEPS: readonly (readonly [RegExp, string])[] = [
  [/ENOTFOUND|EAI_AGAIN|EDNS/, 'no-host'],
  [/ECONNREFUSED|EHOSTUNREACH|ENETUNREACH/, 'unreachable'],
  [/TIMEDOUT|timeout/i, 'silent'],
  [/STARTTLS|STLS/, 'no-starttls'],
  [/^EENVELOPE/, 'address'],
];

/** Names the step that failed. */
export function linkProblem(error: unknown, link: Link): Problem {
  if (error instanceof ProblemError) return error.problem;
  const { host, port } = link;
  const refusal = signInFault(error, link);
  // A refusal to sign in may repeat what was sent, so it is not quoted.
  if (refusal) return problem(`transport.link.${refusal}`, { host, port });
  const { code, message } = error as NodeJS.ErrnoException;
  const step =
    tlsFault(error) ?? STEPS.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ?? 'broken';
  return problem(`transport.link.${step}`, { host, port, ...explainError(error) });
}
