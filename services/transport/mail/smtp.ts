import { Readable } from 'node:stream';
import type SMTPConnection from 'nodemailer/lib/smtp-connection';
import { problem, type Problem } from '../../../core/result.ts';
import type { SendOutcome } from '../transport.ts';
import { explainError } from './explanation.ts';
import { linkProblem, type Link } from './link.ts';

export interface RawMessage {
  readonly from: string;
  readonly to: string;
  readonly bytes: Uint8Array;
}

type Step = (connection: SMTPConnection, done: (error?: Error | null) => void) => void;

/** Connects, secures and signs in, then takes any further steps. */
async function converse(link: Link, ...further: Step[]): Promise<void> {
  const { default: Connection } = await import('nodemailer/lib/smtp-connection');
  const connection = new Connection({
    host: link.host,
    port: link.port,
    secure: link.security === 'tls',
    requireTLS: link.security === 'starttls',
    ignoreTLS: link.security === 'none',
    tls: link.tls,
    // A computer is often named after the person who uses it.
    name: '[127.0.0.1]',
    connectionTimeout: link.patienceMs,
    greetingTimeout: link.patienceMs,
    socketTimeout: link.patienceMs,
  });
  const take = (step: Step): Promise<void> =>
    new Promise((resolve, reject) => {
      link.signal?.throwIfAborted();
      link.signal?.addEventListener('abort', () => reject(new Error('Cancelled')));
      connection.on('error', reject);
      step(connection, (error) => (error ? reject(error) : resolve()));
    });
  try {
    await take((_, done) => connection.connect(done));
    if (link.username)
      await take((_, done) => connection.login({ user: link.username, pass: link.password }, done));
    for (const step of further) await take(step);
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
  const isAboutMessage = code === 'EMESSAGE' || responseCode === 552;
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
