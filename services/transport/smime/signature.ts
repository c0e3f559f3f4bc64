import { createHash, sign, verify } from 'node:crypto';
import { Null, ObjectIdentifier, OctetString, type Sequence } from 'asn1js';
import {
  AlgorithmIdentifier,
  Attribute,
  ContentInfo,
  EncapsulatedContentInfo,
  SignedAndUnsignedAttributes,
  SignedData,
  SignerInfo,
  Time,
} from 'pkijs';
import { bytesOf, certificateOf, identifierOf, octets, RSA, writeContentInfo } from './cms.ts';
import { DIGESTS, type Digest, type Scheme } from './scheme.ts';

/** Both are PEM. */
export interface KeyPair {
  readonly certificate: string;
  readonly privateKey: string;
}

const CONTENT_TYPE = '1.2.840.113549.1.9.3';
const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
const SIGNING_TIME = '1.2.840.113549.1.9.5';
const SET_TAG = 0x31;

/** Attributes are signed as a SET, though they travel under another tag (RFC 5652 5.4). */
function asSigned(attributes: ArrayBuffer): Buffer {
  return Buffer.concat([Buffer.of(SET_TAG), new Uint8Array(attributes, 1)]);
}

export function signDetached(content: Uint8Array, own: KeyPair, digest: Digest, now: Date): Buffer {
  const certificate = certificateOf(own.certificate);
  const digestAlgorithm = new AlgorithmIdentifier({ algorithmId: DIGESTS[digest] });
  const wholeSeconds = new Date(now.getTime() - now.getMilliseconds());
  const time = new Time({ type: now.getUTCFullYear() < 2050 ? 0 : 1, value: wholeSeconds });
  const signedAttrs = new SignedAndUnsignedAttributes({
    type: 0,
    // Shortest first, which is DER's order.
    attributes: [
      new Attribute({ type: CONTENT_TYPE, values: [new ObjectIdentifier({ value: ContentInfo.DATA })] }),
      new Attribute({ type: SIGNING_TIME, values: [time.toSchema()] }),
      new Attribute({ type: MESSAGE_DIGEST, values: [octets(createHash(digest).update(content).digest())] }),
    ],
  });
  const signer = new SignerInfo({
    version: 1,
    sid: identifierOf(certificate),
    digestAlgorithm,
    signedAttrs,
    signatureAlgorithm: new AlgorithmIdentifier({ algorithmId: RSA, algorithmParams: new Null() }),
    signature: octets(sign(digest, asSigned(signedAttrs.toSchema().toBER()), own.privateKey)),
  });
  const signed = new SignedData({
    version: 1,
    digestAlgorithms: [digestAlgorithm],
    encapContentInfo: new EncapsulatedContentInfo({ eContentType: ContentInfo.DATA }),
    certificates: [certificate],
    signerInfos: [signer],
  });
  return writeContentInfo(ContentInfo.SIGNED_DATA, signed.toSchema() as Sequence);
}

/** `certificate` is the one on file. Those that a message carries are never trusted. */
export function isSignedBy(
  certificate: string,
  signer: SignerInfo,
  { digest, padding }: Scheme,
  content: Uint8Array,
): boolean {
  const { signedAttrs, signature } = signer;
  const key = { key: certificate, ...padding };
  if (!signedAttrs) return verify(digest, content, key, bytesOf(signature));
  const valueOf = (id: string): unknown => signedAttrs.attributes.find(({ type }) => type === id)?.values[0];
  const [type, stated] = [valueOf(CONTENT_TYPE), valueOf(MESSAGE_DIGEST)];
  return (
    type instanceof ObjectIdentifier &&
    type.getValue() === ContentInfo.DATA &&
    stated instanceof OctetString &&
    bytesOf(stated).equals(createHash(digest).update(content).digest()) &&
    verify(digest, asSigned(signedAttrs.encodedValue), key, bytesOf(signature))
  );
}
