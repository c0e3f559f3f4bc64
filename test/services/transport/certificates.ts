import {
  generateKeyPairSync,
  randomBytes,
  randomInt,
  sign,
  X509Certificate,
  type KeyObject,
} from 'node:crypto';

function der(tag: number, ...parts: Uint8Array[]) {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const hex = (digits: string) => Buffer.from(digits, 'hex');
const sequence = (...parts: Uint8Array[]) => der(0x30, ...parts);
const named = (name: string) =>
  sequence(der(0x31, sequence(hex('0603550403'), der(0x0c, Buffer.from(name)))));
const inDays = (days: number) =>
  der(
    0x17,
    Buffer.from(`${new Date(Date.now() + days * 864e5).toISOString().replaceAll(/\D/g, '').slice(2, 14)}Z`),
  );

const ECDSA_SHA256 = sequence(hex('06082a8648ce3d040302'));
const RSA_SHA256 = sequence(hex('06092a864886f70d01010b0500'));
const IS_AUTHORITY = sequence(hex('0603551d13'), der(4, sequence(hex('0101ff'))));
const forAddress = (address: number[]) =>
  sequence(hex('0603551d11'), der(4, sequence(der(0x87, Buffer.from(address)))));

/** An X.509 certificate (RFC 5280 4.1), signed by itself if it has no issuer. */
function issue(
  name: string,
  extension: Buffer,
  issuer?: { name: string; privateKey: KeyObject },
  days = 2,
  rsaBits?: number,
) {
  const { publicKey, privateKey } = rsaBits
    ? generateKeyPairSync('rsa', { modulusLength: rsaBits })
    : generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const algorithm = rsaBits ? RSA_SHA256 : ECDSA_SHA256;
  const signed = sequence(
    hex('a003020102'),
    der(2, Buffer.from([1, randomInt(256), randomInt(256)])),
    algorithm,
    named(issuer?.name ?? name),
    sequence(inDays(-2), inDays(days)),
    named(name),
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(extension)),
  );
  const signature = der(3, hex('00'), sign('sha256', signed, issuer?.privateKey ?? privateKey));
  const cert = new X509Certificate(sequence(signed, algorithm, signature)).toString();
  return {
    name,
    privateKey,
    pem: { cert, key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString() },
  };
}

/** Self-signed, for S/MIME. */
export function rsaIdentity(name: string, bits: number, days = 2) {
  const keyIdentifier = sequence(hex('0603551d0e'), der(4, der(4, randomBytes(20))));
  const { cert, key } = issue(name, keyIdentifier, undefined, days, bits).pem;
  return { certificate: cert, privateKey: key };
}

const agency = issue('Example Agency CA', IS_AUTHORITY);
const LOOPBACK = forAddress([127, 0, 0, 1]);

export const authority = agency.pem.cert;
export const identities = {
  server: issue('Mail server', LOOPBACK, agency).pem,
  station: issue('Station', LOOPBACK, agency).pem,
  untrusted: issue('Stranger', LOOPBACK).pem,
  expired: issue('Old server', LOOPBACK, agency, -1).pem,
  'wrong-name': issue('Other server', forAddress([127, 0, 0, 2]), agency).pem,
};
