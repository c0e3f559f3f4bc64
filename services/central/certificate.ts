// A station's key never leaves it. The server only signs a request for a certificate.

import { createHash, generateKeyPairSync, sign, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { connect } from 'node:tls';
import { DAY_MS } from '../../core/dates.ts';
import { errorCode } from '../../core/error-code.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { PATIENCE_MS } from '../transport/limits.ts';
import { centralClient, type CentralClient } from './client.ts';
import { codeOf, invitationIn, type Invitation } from './invitation.ts';
import type { Membership } from './membership.ts';
import { certifiedSchema } from './protocol/stations.ts';

const ECDSA_WITH_SHA256 = '1.2.840.10045.4.3.2';

/** Long before it expires, so that a station can then be switched off for months. */
const RENEW_AFTER_DAYS = 30;

export const fingerprintOf = (der: Uint8Array): string =>
  createHash('sha256').update(der).digest('base64url');

/** RFC 2986. It names no subject, as the server chooses that. */
async function newKey(): Promise<{ key: string; csr: string }> {
  const [{ BitString }, pki] = await Promise.all([import('asn1js'), import('pkijs')]);
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const request = new pki.CertificationRequest({
    subjectPublicKeyInfo: pki.PublicKeyInfo.fromBER(
      new Uint8Array(publicKey.export({ type: 'spki', format: 'der' })),
    ),
    signatureAlgorithm: new pki.AlgorithmIdentifier({ algorithmId: ECDSA_WITH_SHA256 }),
    attributes: [],
  });
  const signed = request.toSchema(true).valueBlock.value[0]!.toBER();
  request.signatureValue = new BitString({ valueHex: sign('sha256', new Uint8Array(signed), privateKey) });
  const der = Buffer.from(request.toSchema(true).toBER()).toString('base64');
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
    csr: `-----BEGIN CERTIFICATE REQUEST-----\n${der}\n-----END CERTIFICATE REQUEST-----\n`,
  };
}

/** Takes the authority's certificate from the server's handshake. Nothing is sent on this unverified connection. */
async function fetchAuthority({ url, fingerprint }: Invitation): Promise<Result<string>> {
  const { hostname, port } = new URL(url);
  const host = hostname.replace(/^\[|]$/g, '');
  const servername = isIP(host) ? undefined : host;
  const socket = connect({ host, servername, port: Number(port || 443), rejectUnauthorized: false });
  try {
    await once(socket, 'secureConnect', { signal: AbortSignal.timeout(PATIENCE_MS) });
    const der = socket.getPeerCertificate(true).issuerCertificate?.raw as Buffer | undefined;
    const isExpected = der && fingerprintOf(der) === fingerprint;
    return isExpected ? ok(new X509Certificate(der).toString()) : fail('central.other-server', { url });
  } catch (error) {
    return fail('central.unreachable', { reason: errorCode(error) });
  } finally {
    socket.destroy();
  }
}

/** Uses the code up, unless it is for another station or agency than `expected`. */
export async function redeem(
  code: string,
  expected: { stationId?: string; agencies?: readonly string[] } = {},
): Promise<Result<Membership>> {
  const invitation = invitationIn(code);
  if (!invitation.ok) return invitation;
  const ca = await fetchAuthority(invitation.value);
  if (!ca.ok) return ca;
  const server = { url: invitation.value.url, ca: ca.value };
  const { key, csr } = await newKey();
  const client = centralClient(server);
  const joined = await client.ask('POST', '/v1/join', certifiedSchema, {
    body: { code: codeOf(invitation.value), csr, ...expected },
  });
  client.close();
  return joined.ok ? ok({ ...server, key, cert: joined.value.certificate }) : joined;
}

export const expiryOf = ({ cert }: Membership): Date => new Date(new X509Certificate(cert).validTo);

export function isRenewalDue({ cert }: Membership, now: Date): boolean {
  return now.getTime() > Date.parse(new X509Certificate(cert).validFrom) + RENEW_AFTER_DAYS * DAY_MS;
}

/** The old certificate stays good until it expires, so an answer that is lost does no harm. */
export async function renew(client: CentralClient, membership: Membership): Promise<Result<Membership>> {
  const { key, csr } = await newKey();
  const renewed = await client.ask('POST', '/v1/certificate', certifiedSchema, { body: { csr } });
  return renewed.ok ? ok({ ...membership, key, cert: renewed.value.certificate }) : renewed;
}
