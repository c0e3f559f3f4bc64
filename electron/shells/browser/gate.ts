import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export const LOOPBACK = '127.0.0.1';

export type Refusal = 'wrong-address' | 'no-token';

/** Keeps out other sites in the operator's browser, and anyone without the launch token or its cookie. */
export interface Gate {
  readonly origin: string;
  readonly launchUrl: string;
  /** The Set-Cookie header that a request earns by carrying the launch token. */
  cookieFor(headers: IncomingHttpHeaders, token: string | null): string | undefined;
  refusalOf(headers: IncomingHttpHeaders): Refusal | undefined;
}

function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

export function createGate(port: number): Gate {
  const { host, origin } = new URL(`http://${LOOPBACK}:${port}`);
  const launchToken = newSecret();
  // Cookies ignore the port, and two stations must not overwrite each other's.
  const cookie = `efcd-${port}=${newSecret()}`;

  // Another site can point its own name at 127.0.0.1, but the browser then sends that name as Host.
  const isOwnAddress = (headers: IncomingHttpHeaders): boolean =>
    headers.host === host && (headers.origin ?? origin) === origin;

  return {
    origin,
    launchUrl: `${origin}/?token=${launchToken}`,
    cookieFor: (headers, token) =>
      isOwnAddress(headers) && isSame(token ?? '', launchToken)
        ? `${cookie}; Path=/; HttpOnly; SameSite=Strict`
        : undefined,
    refusalOf(headers) {
      if (!isOwnAddress(headers)) return 'wrong-address';
      return headers.cookie?.split(';').some((each) => isSame(each.trim(), cookie)) ? undefined : 'no-token';
    },
  };
}
