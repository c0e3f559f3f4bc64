import type { ConnectionOptions } from 'node:tls';
import type { Configuration } from '../stored-settings.ts';

export function tlsOptions({ settings: { mail }, secrets }: Configuration): ConnectionOptions {
  return {
    // Stated, so that no environment variable can turn verification off.
    rejectUnauthorized: true,
    minVersion: 'TLSv1.2',
    ...(mail.authority && { ca: mail.authority }),
    ...(mail.certificate && { cert: mail.certificate, key: secrets.privateKey }),
  };
}

/** The first match counts. Where Node's OpenSSL and Electron's BoringSSL name a fault differently, both are here. */
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/altname/i, 'wrong-name'],
  [/alert (certificate|(bad|no|unsupported) cert|unknown ca|handshake)/i, 'client-certificate'],
  [/tlsv1 certificate required|handshake failure on client hello/i, 'client-certificate'],
  [/cert(ificate)? (has expired|(is )?not yet valid)/i, 'expired'],
  [/self.signed|unable to (verify|get)|cert(ificate)? signature/i, 'untrusted'],
  [/alert protocol version|unsupported protocol/i, 'old-tls'],
  [/wrong version|packet length|record too large|encrypted length too long/i, 'not-tls'],
];

/** A key under `transport.link`, if TLS is what failed. */
export function tlsFault(error: unknown): string | undefined {
  const { code, message, response } = error as NodeJS.ErrnoException & { response?: unknown };
  // A server's own words, such as "unable to verify sender", are not about TLS.
  if (response) return undefined;
  // BoringSSL writes WRONG_VERSION_NUMBER where OpenSSL writes "wrong version number".
  const words = `${code} ${message}`.replaceAll('_', ' ');
  return FAULTS.find(([pattern]) => pattern.test(words))?.[1];
}
