import type { Suite } from '../../../core/station/partners/partner.ts';
import { encrypt } from './encryption.ts';
import { attachment, CMS, multipart, SIGNED } from './mime.ts';
import { signDetached, type KeyPair } from './signature.ts';

const HASHES = {
  standard: { digest: 'sha256', micalg: 'sha-256' },
  decision: { digest: 'sha1', micalg: 'sha1' },
} as const;

const SIGNATURE = 'application/pkcs7-signature';

/** Encrypts a MIME entity and then signs it, in the order that Prüm sets (chapter 1, 5.4). */
export function protect(
  entity: string,
  own: KeyPair,
  partner: { readonly certificate: string; readonly suite: Suite },
  now: Date,
): string {
  const { digest, micalg } = HASHES[partner.suite];
  const encrypted = encrypt(Buffer.from(entity), partner.certificate);
  const enveloped = attachment(`${CMS}; smime-type=enveloped-data`, 'smime.p7m', encrypted);
  const signature = signDetached(Buffer.from(enveloped), own, digest, now);
  return multipart(`${SIGNED}; protocol="${SIGNATURE}"; micalg=${micalg}`, 'efcd.signed', [
    enveloped,
    attachment(SIGNATURE, 'smime.p7s', signature),
  ]);
}
