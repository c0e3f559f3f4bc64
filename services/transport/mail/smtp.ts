import { isIPv4 } from 'node:net';
import { Readable } from 'node:stream';
import type SMTPConnection from 'nodemailer/lib/smtp-connection';
import { problem, type Problem } from '../../../core/result.ts';
import type { SendOutcome } from '../transport.ts';
import { explainError } from './explanation.ts';
import { linkProblem, type Link } from './link.ts';
import { notOffered, withCredential, xoauth2 } from './sign-in.ts';

export interface RawMessage {
  readonly from: string;
  readonly to: string;
  readonly bytes: Uint8Array;
}

type Step = (connection: SMTPConnection, done: (error?: Error | null) => void) => void;

const GO_ON = '334';
const SIGNED_IN = '235';

/** Under the name XOAUTH2, nodemailer would use its own exchange, or a password's. */
const TOKEN_METHOD = 'TOKEN';

/** RFC 5321 4.1.3. */
export function addressLiteral(address: string): string {
  const bare = address.replace(/^::ffff:(?=\d+\.)/i, '').replace(/%.*/, '');
  return isIPv4(bare) ? `[${bare}]` : `[IPv6:${bare}]`;
}

/**
 * A computer is often named after the person who uses it, so EHLO gives its address (RFC 5321 4.1.4), which the
 * server sees anyway. That is known only once connected, so nodemailer is made to look it up as it greets.
 */
function greetWithAddress(connection: SMTPConnection): void {
  Object.defineProperty(connection, 'name', {
    get: () => addressLiteral((connection._socket && connection._socket.localAddress) || '127.0.0.1'),
  });
}

/** The token has a line to itself, being too long for the command's (RFC 4954 4). */
async function sendToken(exchange: SMTPConnection.CustomAuthenticationContext): Promise<void> {
  const { user, pass } = exchange.auth.credentials;
  let answer = await exchange.sendCommand('AUTH XOAUTH2');
  if (answer.response.startsWith(GO_ON)) answer = await exchange.sendCommand(xoauth2(user, pass));
  // A server may give its reasons first, and its refusal after an empty line.
  if (answer.response.startsWith(GO_ON)) answer = await exchange.sendCommand('');
  if (!answer.response.startsWith(SIGNED_IN)) throw new Error('Token refused');
}

/** Follows EHLO, whose answer lists the ways to sign in. A server that lists none may still take a password. */
function signIn({ username, tokens }: Link, credential: string): Step {
  const wanted = tokens ? /\bXOAUTH2\b/i : /\b(PLAIN|LOGIN|CRAM-MD5)\b/i;
  return (connection, done) => {
    const offers = String(connection.lastServerResponse).match(/^250[ -]AUTH[ =].*/gim) ?? [];
    const mayTry = offers.length > 0 ? offers.some((offer) => wanted.test(offer)) : !tokens;
    if (!mayTry) return done(notOffered());
    connection.login({ user: username, pass: credential, ...(tokens && { method: TOKEN_METHOD }) }, done);
  };
}

/** Connects, secures and signs in, then takes any further steps. */
function converse(link: Link, ...further: Step[]): Promise<void> {
  return withCredential(link, (credential) =>
    takeSteps(link, link.username ? [signIn(link, credential), ...further] : further),
  );
}

async function takeSteps(link: Link, steps: Step[]): Promise<void> {
  const { default: Connection } = await import('nodemailer/lib/smtp-connection');
  const connection = new Connection({
    host: link.host,
    port: link.port,
    secure: link.security === 'tls',
    requireTLS: link.security === 'starttls',
    ignoreTLS: link.security === 'none',
    tls: link.tls,
    name: link.clientName,
    customAuth: { [TOKEN_METHOD]: sendToken },
    connectionTimeout: link.patienceMs,
    greetingTimeout: link.patienceMs,
    socketTimeout: link.patienceMs,
  });
  if (!link.clientName) greetWithAddress(connection);
  const take = (step: Step): Promise<void> =>
    new Promise((resolve, reject) => {
      link.signal?.throwIfAborted();
      link.signal?.addEventListener('abort', () => reject(new Error('Cancelled')));
      connection.on('error', reject);
      step(connection, (error) => (error ? reject(error) : resolve()));
    });
  try {
    await take((_, done) => connection.connect(done));
    for (const step of steps) await take(step);
    connection.quit();
  } catch (error) {
    connection.close();
    throw error;
  }
}

/** A refused account or address would stop every message alike, so this one waits for better settings. */
function outcomeOf(error: unknown, link: Link, isCommitted: boolean): SendOutcome {
  const { code, responseCode } = error as { code?: string; responseCode?: number };
  const params = { host: link.host, ...explainError(error) };
  const isAboutMessage = code === 'EMESSAGE' || (responseCode === 552 && code !== 'EAUTH');
  const verdict = Math.floor((responseCode ?? (isCommitted ? 0 : 500)) / 100);
  if (isAboutMessage && verdict === 5)
    return { kind: 'refused', problem: problem('transport.refused', params) };
  if (verdict === 4 && (isAboutMessage || code === 'EENVELOPE')) {
    return { kind: 'not-sent', problem: problem('transport.deferred', params) };
  }
  if (isCommitted) return { kind: 'unknown', problem: problem('transport.unconfirmed', params) };
  return { kind: 'not-sent', problem: linkProblem(error, link) };
}

/** Sends any message, as it is. */
export async function sendRaw(
  link: Link,
  message: RawMessage,
  onCommit: () => Promise<void>,
): Promise<SendOutcome> {
  const { from, to, bytes } = message;
  let committing: Promise<void> | undefined;
  let isCommitted = false;

  /** A server keeps nothing before the closing full stop, which follows the end of this (RFC 5321 4.1.1.4). */
  async function* body(): AsyncGenerator<Uint8Array> {
    yield bytes;
    committing = onCommit();
    await committing;
    isCommitted = true;
  }

  try {
    await converse(link, (connection, done) =>
      connection.send(
        { from, to: [to], size: bytes.length },
        Readable.from(body(), { objectMode: false }),
        done,
      ),
    );
    return { kind: 'sent' };
  } catch (error) {
    const outcome = outcomeOf(error, link, isCommitted);
    await committing?.catch(() => undefined);
    return outcome;
  }
}

export function testSmtp(link: Link): Promise<Problem | undefined> {
  return converse(link).then(
    () => undefined,
    (error: unknown) => linkProblem(error, link),
  );
}
