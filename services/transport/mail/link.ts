import type { ConnectionOptions } from 'node:tls';
import { problem, type Problem } from '../../../core/result.ts';
import type { Server } from '../../../core/station/transport/settings.ts';
import { PATIENCE_MS } from '../limits.ts';
import type { Configuration } from '../stored-settings.ts';
import { explainError } from './explanation.ts';

/** All that it takes to reach one server. */
export interface Link extends Server {
  readonly password: string;
  readonly tls: ConnectionOptions;
  readonly patienceMs: number;
  /** Hangs up. Only a connection test has one: a send is never cut short. */
  readonly signal?: AbortSignal;
}

export function linkTo(name: 'smtp' | 'mailbox', { settings: { mail }, secrets }: Configuration): Link {
  const tls: ConnectionOptions = {
    // Stated, so that no environment variable can turn verification off.
    rejectUnauthorized: true,
    minVersion: 'TLSv1.2',
    ...(mail.authority && { ca: mail.authority }),
    ...(mail.certificate && { cert: mail.certificate, key: secrets.privateKey }),
  };
  return { ...mail[name], password: secrets[name], tls, patienceMs: PATIENCE_MS };
}

/** By the first match in an error's code and message. The libraries do not all keep Node's codes. */
const STEPS: readonly (readonly [RegExp, string])[] = [
  [/ENOTFOUND|EAI_AGAIN|EDNS/, 'no-host'],
  [/ECONNREFUSED|EHOSTUNREACH|ENETUNREACH/, 'unreachable'],
  [/TIMEDOUT|timeout/i, 'silent'],
  [/^EAUTH/, 'sign-in'],
  [/altname/i, 'wrong-name'],
  [/alert (certificate|bad cert|unknown ca|handshake)/i, 'client-certificate'],
  [/certificate (has expired|is not yet valid)/i, 'expired'],
  [/self.signed|unable to (verify|get)|certificate signature/i, 'untrusted'],
  [/STARTTLS|STLS/, 'no-starttls'],
  [/wrong version|packet length/i, 'not-tls'],
  [/^EENVELOPE/, 'address'],
];

/** Names the step that failed. */
export function linkProblem(error: unknown, { host, port }: Link): Problem {
  const { code, message, authenticationFailed } = error as NodeJS.ErrnoException & {
    authenticationFailed?: true;
  };
  const clues = authenticationFailed ? 'EAUTH' : `${code} ${message}`;
  const step = STEPS.find(([pattern]) => pattern.test(clues))?.[1] ?? 'broken';
  // A refusal to sign in may repeat what was sent, so it is not quoted.
  return problem(`transport.link.${step}`, { host, port, ...(step !== 'sign-in' && explainError(error)) });
}
