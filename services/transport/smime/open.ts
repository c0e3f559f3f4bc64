import type { OctetString } from 'asn1js';
import { ContentInfo, SignedData, type SignerInfo } from 'pkijs';
import { fail, ok, type Result } from '../../../core/result.ts';
import { isInDate } from '../../partners/certificates.ts';
import type { StoredPartner } from '../../partners/store.ts';
import { bytesOf, identifies, readContentInfo } from './cms.ts';
import { decrypt } from './encryption.ts';
import { canonical, CMS, decodedBody, partsOf, readEntity, SIGNED, type Entity } from './mime.ts';
import { schemeOf } from './scheme.ts';
import { isSignedBy, type KeyPair } from './signature.ts';

interface Signed {
  readonly signers: readonly SignerInfo[];
  readonly content: Buffer;
}

interface Opened {
  readonly partner: StoredPartner;
  /** A MIME entity, or a bare packet. */
  readonly content: Buffer;
}

/** A signature is detached, as the second of two parts, or else holds its content (RFC 8551 3.5). */
function readSigned(message: Entity): Result<Signed> {
  const parts = message.type === SIGNED ? partsOf(message) : undefined;
  if (parts && parts.length !== 2) return fail('partners.mail.damaged');
  const info = readContentInfo(decodedBody(parts ? readEntity(parts[1]!) : message));
  if (info.contentType !== ContentInfo.SIGNED_DATA) return fail('partners.mail.signature-not-outside');
  const { signerInfos, encapContentInfo } = new SignedData({ schema: info.content });
  return ok({ signers: signerInfos, content: parts?.[0] ?? bytesOf(encapContentInfo.eContent!) });
}

function verifyAs(partner: StoredPartner, signer: SignerInfo, content: Buffer, now: Date): Result<Opened> {
  const { name, certificate, suite } = partner;
  const scheme = schemeOf(signer);
  if (!scheme.ok) return scheme;
  if (scheme.value.digest === 'sha1' && suite !== 'decision') return fail('partners.mail.sha-1', { name });
  const holds = (form: Buffer): boolean => isSignedBy(certificate, signer, scheme.value, form);
  if (!holds(content) && !holds(canonical(content))) return fail('partners.mail.bad-signature', { name });
  return isInDate(certificate, now) ? ok({ partner, content }) : fail('partners.mail.expired', { name });
}

function verify({ signers, content }: Signed, senders: readonly StoredPartner[], now: Date): Result<Opened> {
  for (const partner of senders) {
    const signer = signers.find(({ sid }) => identifies(sid as OctetString, partner.certificate));
    if (signer) return verifyAs(partner, signer, content, now);
  }
  return fail('partners.mail.unknown-signer');
}

function decryptEntity(bytes: Buffer, own: KeyPair): Result<Buffer> {
  const entity = readEntity(bytes);
  const info = entity.type === CMS ? readContentInfo(decodedBody(entity)) : undefined;
  if (!info || info.contentType === ContentInfo.SIGNED_DATA) return fail('partners.mail.not-encrypted');
  if (info.contentType === ContentInfo.ENVELOPED_DATA) return decrypt(info, own);
  return fail('partners.mail.algorithm', { algorithm: info.contentType });
}

/** Nothing is decrypted until it is known to be from one of `senders`, so no stranger can probe the key. */
export function openProtected(
  message: Entity,
  own: KeyPair,
  senders: readonly StoredPartner[],
  now: Date,
): Result<Opened> {
  try {
    const signed = readSigned(message);
    const verified = signed.ok ? verify(signed.value, senders, now) : signed;
    if (!verified.ok) return verified;
    const content = decryptEntity(verified.value.content, own);
    return content.ok ? ok({ ...verified.value, content: content.value }) : content;
  } catch {
    // The parser and the ciphers all throw at malformed input.
    return fail('partners.mail.damaged');
  }
}
