// RFC 5652. PKI.js reads and writes the structures. Node does the cryptography, since Web Crypto,
// on which PKI.js relies, has no PKCS #1 v1.5 key transport.

import { X509Certificate } from 'node:crypto';
import { fromBER, OctetString, type AsnType } from 'asn1js';
import { Certificate, ContentInfo, IssuerAndSerialNumber } from 'pkijs';
import { MAX_INCOMING_BYTES } from '../limits.ts';

export const RSA = '1.2.840.113549.1.1.1';
const SUBJECT_KEY_IDENTIFIER = '2.5.29.14';

/** Streaming encoders cut content into pieces of about 1000 bytes, each of them a node. */
const LIMITS = { maxContentLength: MAX_INCOMING_BYTES, maxNodes: 50_000, parseEmbedded: false };

/** Throws if the bytes are no CMS message. */
export function readContentInfo(ber: Uint8Array): ContentInfo {
  return new ContentInfo({ schema: fromBER(ber, LIMITS).result });
}

export function writeContentInfo(contentType: string, content: AsnType): Buffer {
  return Buffer.from(new ContentInfo({ contentType, content }).toSchema().toBER());
}

export function octets(valueHex: Uint8Array): OctetString {
  return new OctetString({ valueHex });
}

/** BER may hold a string in pieces, and pieces of pieces. */
export function bytesOf({ idBlock, valueBlock }: OctetString): Buffer {
  if (!idBlock.isConstructed) return Buffer.from(valueBlock.valueHexView);
  return Buffer.concat(valueBlock.value.filter((piece) => piece instanceof OctetString).map(bytesOf));
}

export function certificateOf(pem: string): Certificate {
  return Certificate.fromBER(new Uint8Array(new X509Certificate(pem).raw));
}

export function identifierOf({ issuer, serialNumber }: Certificate): IssuerAndSerialNumber {
  return new IssuerAndSerialNumber({ issuer, serialNumber });
}

/** A signer or a recipient is named by issuer and serial number, or by key identifier (5.3, 6.2.1). */
export function identifies(identifier: IssuerAndSerialNumber | OctetString, pem: string): boolean {
  const { issuer, serialNumber, extensions } = certificateOf(pem);
  if (identifier instanceof IssuerAndSerialNumber)
    return identifier.issuer.isEqual(issuer) && identifier.serialNumber.isEqual(serialNumber);
  const own: unknown = extensions?.find(({ extnID }) => extnID === SUBJECT_KEY_IDENTIFIER)?.parsedValue;
  return own instanceof OctetString && bytesOf(own).equals(bytesOf(identifier));
}
