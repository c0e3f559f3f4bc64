import { z } from 'zod';
import { fail, ok, type Result } from '../../core/result.ts';

/** All that a station needs in order to join: where the server is, how to know it, and the proof of being invited. */
export interface Invitation {
  readonly url: string;
  /** The SHA-256 of the authority's certificate, in Base64url. */
  readonly fingerprint: string;
  readonly secret: string;
}

export const MAX_CODE_LENGTH = 2000;

const PREFIX = 'efcd1';
const CODE = new RegExp(`${PREFIX}\\.([\\w-]+)\\.([\\w-]{43})\\.([\\w-]{32})`);

export function codeOf({ url, fingerprint, secret }: Invitation): string {
  return [PREFIX, Buffer.from(url).toString('base64url'), fingerprint, secret].join('.');
}

/** A code is pasted from a message, so it may be broken over lines and have quotation marks around it. */
export function invitationIn(pasted: string): Result<Invitation> {
  const text = pasted.slice(0, MAX_CODE_LENGTH).replaceAll(/[\s\p{Cf}>]/gu, '');
  const [, address = '', fingerprint = '', secret = ''] = CODE.exec(text) ?? [];
  const url = z.url({ protocol: /^https$/ }).safeParse(Buffer.from(address, 'base64url').toString());
  return url.success ? ok({ url: url.data, fingerprint, secret }) : fail('central.not-a-code');
}
