import { createPrivateKey, X509Certificate } from 'node:crypto';
import { problem, type Problem } from '../../core/result.ts';
import {
  isCurrent,
  MIN_KEY_BITS,
  type CertificateSummary,
  type Suite,
} from '../../core/station/partners/partner.ts';
import { parsed } from './pem.ts';

export function summarise(pem: string): CertificateSummary {
  const { subject, fingerprint256, publicKey, validFrom, validTo } = new X509Certificate(pem);
  return {
    // Node gives none where a certificate names its holder only by mail address.
    subject: (subject || '').replaceAll('\n', ', '),
    fingerprint: fingerprint256,
    keyBits: publicKey.asymmetricKeyDetails?.modulusLength ?? 0,
    validFrom: new Date(validFrom).toISOString(),
    validTo: new Date(validTo).toISOString(),
  };
}

export function checkCertificate(pem: string, suite: Suite): Problem | undefined {
  const key = parsed(() => new X509Certificate(pem).publicKey);
  if (!key) return problem('partners.faults.certificate');
  if (key.asymmetricKeyType !== 'rsa') return problem('partners.faults.not-rsa');
  const [bits, least] = [summarise(pem).keyBits, MIN_KEY_BITS[suite]];
  return bits < least ? problem('partners.faults.short-key', { bits, least }) : undefined;
}

export function checkPrivateKey(certificate: string, privateKey: string): Problem | undefined {
  const key = parsed(() => createPrivateKey({ key: privateKey, passphrase: '' }));
  const isItsOwn = key && new X509Certificate(certificate).checkPrivateKey(key);
  return isItsOwn ? undefined : problem('partners.faults.private-key');
}

export function isInDate(pem: string, now: Date): boolean {
  return isCurrent(summarise(pem), now);
}
