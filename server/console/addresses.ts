import { X509Certificate } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export const isLoopback = (address = ''): boolean =>
  /^(localhost|\[?::1]?|(::ffff:)?127(\.\d+){3})$/.test(address);

/**
 * Keeps out other sites in a user's browser. One can point its own name at this server, but the browser then sends
 * that name as Host. Ours are `hosts`, and any that the certificate bears.
 */
export function addressCheck(
  hosts: readonly string[],
  cert?: string,
): (headers: IncomingHttpHeaders) => boolean {
  const certificate = cert === undefined ? undefined : new X509Certificate(cert);
  const isOurs = (name: string): boolean =>
    isLoopback(name) ||
    hosts.some((host) => [host.toLowerCase(), `[${host}]`].includes(name)) ||
    certificate?.checkHost(name) !== undefined;
  return ({ host = '', origin }) => {
    const name = URL.parse(`https://${host}`)?.hostname;
    return name !== undefined && isOurs(name) && (origin === undefined || URL.parse(origin)?.host === host);
  };
}
