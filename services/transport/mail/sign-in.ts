// What SMTP, IMAP and POP3 share in signing in.

import { ProblemError } from '../../../core/result.ts';
import type { Token } from './token-request.ts';
import type { Tokens } from './tokens.ts';

export interface Account {
  readonly username: string;
  readonly password: string;
  /** If given, they take the place of the password. */
  readonly tokens?: Tokens;
}

/** What nodemailer, imapflow and our POP3 client add to a failed sign-in. */
interface SignInError extends NodeJS.ErrnoException {
  readonly authenticationFailed?: true;
  readonly response?: unknown;
  readonly responseCode?: number;
  readonly serverResponseCode?: string;
}

/** These refusals are no fault of the password or token. A bare "try later" may be said of a locked account. */
const NOT_NOW = [
  // RFC 2449, 3206 and 5530.
  /\[(IN-?USE|LOGIN-DELAY|SYS\/|UNAVAILABLE|SERVERBUG|LIMIT)/i,
  /unable to lock|mail(drop|box) (is )?(already )?(locked|busy|in use)/i,
  /server unavailable|service was unreachable|temporary (problem|authentication failure)/i,
  /is throttled|too many (simultaneous |concurrent )?connections/i,
];

/** Exchange's words for a good sign-in to a mailbox that is busy, or not open to this account. */
const NO_MAILBOX = /authenticated but not connected/i;

/** Microsoft gives 5.7.139 both when passwords are turned off and when one is wrong. */
const NO_PASSWORDS = [
  /\b5\.7\.139\b(?!.*(incorrect|expired|account locked))/i,
  /\b5\.7\.(30|9)\b|^(50[0234]|534)\b/,
  /basic ?auth|plaintext authentication|unsupported authentication mechanism/i,
];

const NOT_OFFERED = 'ENOMECHANISM';

/** For a server that has said beforehand that it will not take what we have. */
export const notOffered = (): Error => Object.assign(new Error(NOT_OFFERED), { code: NOT_OFFERED });

/** A key under `transport.link`, if signing in is what failed. */
export function signInFault(error: unknown, { tokens }: Account): string | undefined {
  const {
    code,
    authenticationFailed,
    response,
    responseCode = 500,
    serverResponseCode,
  } = error as SignInError;
  if (code === NOT_OFFERED) return tokens ? 'no-oauth' : 'no-passwords';
  if (code !== 'EAUTH' && !authenticationFailed) return undefined;
  const words = typeof response === 'string' ? response.slice(0, 1000) : '';
  const isPassing = NOT_NOW.some((pattern) => pattern.test(`[${serverResponseCode}] ${words}`));
  if (responseCode < 500 || isPassing) return 'sign-in-later';
  if (NO_MAILBOX.test(words)) return 'no-mailbox';
  if (tokens) return 'token-refused';
  return NO_PASSWORDS.some((pattern) => pattern.test(words)) ? 'no-passwords' : 'sign-in';
}

export function xoauth2(username: string, token: string): string {
  return Buffer.from(`user=${username}\u0001auth=Bearer ${token}\u0001\u0001`).toString('base64');
}

/** Gives `visit` the password or a token. A refused token may only have run out early, so one new one is tried. */
export async function withCredential<T>(
  account: Account,
  visit: (credential: string) => Promise<T>,
): Promise<T> {
  const { tokens } = account;
  if (!tokens) return visit(account.password);
  const obtain = async (refused?: Token): Promise<Token> => {
    const token = await tokens.get(refused);
    if (!token.ok) throw new ProblemError(token.error);
    return token.value;
  };
  const first = await obtain();
  try {
    return await visit(first.value);
  } catch (error) {
    if (signInFault(error, account) !== 'token-refused') throw error;
    return visit((await obtain(first)).value);
  }
}
