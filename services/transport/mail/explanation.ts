import { errorCode } from '../../../core/error-code.ts';

/** The blanks that say why mail failed. */
type Explanation = {
  /** A key under `transport.causes`. */
  readonly cause: string;
  /** A key under `transport.evidence`: whether `reason` is a server's own words, or a code. */
  readonly evidence: 'words' | 'code';
  readonly reason: string;
};

/** What nodemailer, imapflow and our POP3 client add to an error. */
interface MailError {
  readonly originalCode?: string;
  readonly response?: unknown;
  readonly responseText?: string;
}

/** By the subject and detail of an enhanced status code (RFC 3463 3). The first match counts. */
const BY_STATUS: readonly (readonly [RegExp, string])[] = [
  [/^1\.[78]$/, 'sender'],
  [/^(1\.\d+|2\.1)$/, 'recipient'],
  [/^(2\.2|3\.1)$/, 'full'],
  [/^(2\.3|3\.4)$/, 'too-large'],
  [/^(3\.2|4\.5)$/, 'busy'],
  [/^4\./, 'no-route'],
  [/^6\./, 'content'],
  [/^7\./, 'policy'],
];

/** RFC 5321 4.2.3 and RFC 4954 6. 550 and 554 are used for too many things to mean any. */
const BY_REPLY: Readonly<Record<string, string>> = {
  421: 'busy',
  450: 'busy',
  451: 'server-fault',
  452: 'full',
  530: 'policy',
  551: 'recipient',
  552: 'too-large',
};

/** In characters. */
const LONGEST_QUOTATION = 300;

function causeIn(words: string): string {
  // The lookarounds keep an IP address from passing for a status.
  const status = /(?<![\d.])[45]\.(\d{1,3}\.\d{1,3})(?!\.?\d)/.exec(words)?.[1] ?? '';
  const reply = /^(?:smtp; ?)?([45]\d\d)\b/i.exec(words)?.[1] ?? '';
  return BY_STATUS.find(([pattern]) => pattern.test(status))?.[1] ?? BY_REPLY[reply] ?? 'unknown';
}

/** A server's words may be in any language, so they are quoted, and their codes are put into our own. */
export function explainWords(said: string): Explanation {
  const reason = said
    .slice(0, 10 * LONGEST_QUOTATION)
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, LONGEST_QUOTATION)
    // The quotation is nested in a message, where i18next would act on `$t(` or `$&`. A word joiner does not show.
    .replaceAll('$', '$\u2060');
  return { cause: causeIn(reason), evidence: 'words', reason };
}

/** What the server said, or else the error's code. Never the library's own sentence. */
export function explainError(error: unknown): Explanation {
  const { originalCode, response, responseText } = error as MailError;
  const said = responseText ?? response;
  if (typeof said === 'string' && said.trim()) return explainWords(said);
  const reason = originalCode ?? errorCode(error);
  return { cause: causeOfCode(reason), evidence: 'code', reason };
}

function causeOfCode(code: string): string {
  // With no word from the server, nodemailer refuses only a message past the size that the server announced.
  if (code === 'EMESSAGE' || code === 'EMSGSIZE') return 'too-large';
  return /^(ECONNRESET|ECONNECTION|EPIPE|NoConnection|EConnectionClosed|ClosedAfterConnect)/.test(code)
    ? 'closed'
    : 'unknown';
}
